package oledqa.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oledqa.input.Decimals;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Gives a workbook's cell the text that its author meant. */
final class XlsxCells {
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DATE = Pattern.compile("(?i)[dmyhs]");
  private static final Pattern ZEROS = Pattern.compile("0{2,40}");
  private static final Pattern NUMBER =
      Pattern.compile("-?\\d{1,20}(\\.\\d{1,30})?([eE][-+]?\\d{1,2})?");
  private static final MathContext KEPT_DIGITS = new MathContext(15);

  private XlsxCells() {}

  static Cell shown(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
    if (cell == null) {
      return Cell.EMPTY;
    }
    String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
    if (cell.getType() == CellType.ERROR || (cell.getFormula() != null && raw.startsWith("#"))) {
      return new Cell(raw.isEmpty() ? "#ERROR" : raw, "is a spreadsheet error");
    }
    if (cell.getFormula() != null && cell.getValue() == null) {
      return new Cell(
          "=" + cell.getFormula(), "is a formula with no saved result; open the file and save it");
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return NUMBER.matcher(raw).matches()
          ? number(number, Objects.requireNonNullElse(cell.getDataFormatString(), ""))
          : new Cell(raw, "is not a usable number");
    }
    return new Cell(cell.getText(), "");
  }

  private static Cell number(BigDecimal number, String format) {
    String text = Decimals.plain(number.round(KEPT_DIGITS));
    String codes = LITERAL.matcher(format).replaceAll("");
    if (DATE.matcher(codes).find()) {
      return new Cell(
          text, "was turned into a date or time; format the cell as text and retype it");
    }
    if (codes.contains("%")) {
      return new Cell(Decimals.plain(number.round(KEPT_DIGITS).movePointRight(2)) + "%", "");
    }
    if (text.matches("\\d{16,}")) {
      return new Cell(text, "has more digits than a number cell keeps; retype it as text");
    }
    if (ZEROS.matcher(format).matches() && text.matches("\\d+")) {
      return new Cell("0".repeat(Math.max(0, format.length() - text.length())) + text, "");
    }
    // A format can show a unit that the value lacks, as 0 "µm" does.
    Matcher unit = Pattern.compile("\" ?([µμu]m|cm)\"").matcher(format);
    return new Cell(unit.find() ? text + " " + unit.group(1) : text, "");
  }
}
