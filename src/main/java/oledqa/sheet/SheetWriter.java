package oledqa.sheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Turns rows of text into the bytes of a sheet. */
final class SheetWriter {
  private static final Pattern FORMULA = Pattern.compile("^\\s*[-=+@]");

  /** How many rows under the table are formatted as text, ready to be typed in. */
  private static final int READY_ROWS = 500;

  private static final int WIDEST = 70;

  private SheetWriter() {}

  /** The byte-order mark makes Excel read it as UTF-8. */
  static byte[] delimited(List<List<String>> rows, char delimiter) throws IOException {
    StringBuilder text = new StringBuilder("\uFEFF");
    try (CSVPrinter printer =
        new CSVPrinter(text, CSVFormat.DEFAULT.builder().setDelimiter(delimiter).get())) {
      for (List<String> row : rows) {
        printer.printRecord(
            row.stream().map(cell -> FORMULA.matcher(cell).find() ? "'" + cell : cell).toList());
      }
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Every cell is text, so a serial number keeps its zeros and 1.5 never becomes a date. */
  static byte[] workbook(Map<String, List<List<String>>> tabs) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "oledqa", "1.0")) {
      tabs.forEach((name, rows) -> fill(book.newWorksheet(name), rows));
    }
    return bytes.toByteArray();
  }

  private static void fill(Worksheet tab, List<List<String>> rows) {
    int columns = rows.get(0).size();
    for (int column = 0; column < columns; column++) {
      int width = 12;
      for (int row = 0; row < rows.size(); row++) {
        String text = rows.get(row).get(column);
        tab.value(row, column, text);
        width = Math.max(width, text.length() + 2);
      }
      tab.width(column, Math.min(width, WIDEST));
    }
    tab.range(0, 0, 0, columns - 1).style().bold().set();
    tab.range(1, 0, rows.size() + READY_ROWS, columns - 1).style().format("@").set();
    tab.freezePane(0, 1);
  }
}
