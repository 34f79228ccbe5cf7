package oledqa.cosmetic;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import oledqa.criteria.Column;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.sheet.Cell;
import oledqa.sheet.Row;
import oledqa.sheet.Sheets;
import oledqa.sheet.Table;

/** Reads an inspector's sheet into findings. It knows no part, so it judges nothing. */
public final class FindingsSheet {
  private static final Set<String> NOT_APPLICABLE = Set.of("", "-", "--", "–", "—", "n/a", "na");
  private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d+[eE]\\+?\\d+|\\d[eE]\\+\\d+");
  private static final Set<String> USUAL_UNITS = Set.of("", "mm", "pcs");
  private static final Set<String> TOTALS = Set.of("total", "totals", "sum", "grand-total");
  private static final int LONGEST_SERIAL = 64;

  private final Path file;
  private final List<String> headings;
  private final Map<String, String> serials = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private FindingsSheet(Path file, Row header) {
    this.file = file;
    this.headings = headings(header);
    for (int i = 0; i < headings.size(); i++) {
      if (decides(headings.get(i)) && headings.indexOf(headings.get(i)) < i) {
        throw new InputException("a second column with this heading").at(place(header, i));
      }
    }
  }

  /**
   * The rows of a CSV, TSV or XLSX file. Sizes come out in millimetres with a decimal point, and a
   * serial number keeps the letter case in which it first appears.
   */
  public static List<Finding> read(Path file) {
    Table table =
        Sheets.read(file, FindingsSheet::isHeader)
            .orElseThrow(
                () -> new InputException(file + ": no row has the headings 'serial' and 'defect'"));
    FindingsSheet sheet = new FindingsSheet(file, table.header());
    List<Finding> findings =
        table.rows().stream().filter(row -> !sheet.isFurniture(row)).map(sheet::finding).toList();
    if (findings.isEmpty()) {
      throw new InputException(
          file + ": has no findings; give a clean unit a row with the defect 'none'");
    }
    return findings;
  }

  private static boolean isHeader(Row row) {
    return row.cells().size() > 1
        && headings(row).containsAll(List.of(Headings.SERIAL, Headings.DEFECT));
  }

  private static List<String> headings(Row row) {
    return row.cells().stream().map(cell -> Headings.column(cell.text())).toList();
  }

  private static boolean decides(String heading) {
    return heading.equals(Headings.SERIAL)
        || heading.equals(Headings.DEFECT)
        || Column.headed(heading).isPresent();
  }

  /** A repeated header, a row of units or a row of totals. Other units would change the sizes. */
  private boolean isFurniture(Row row) {
    String serial = row.cell(headings.indexOf(Headings.SERIAL)).text();
    String defect = row.cell(headings.indexOf(Headings.DEFECT)).text();
    if (!defect.isEmpty()) {
      return Headings.column(defect).equals(Headings.DEFECT) && headings(row).equals(headings);
    }
    return serial.isEmpty()
        ? row.cells().stream().allMatch(cell -> USUAL_UNITS.contains(Headings.column(cell.text())))
        : TOTALS.contains(Headings.defect(serial));
  }

  private Finding finding(Row row) {
    if (row.cells().size() > headings.size()) {
      throw new InputException(
              "has no heading; if a decimal comma split a number, put the number in quotes")
          .at(place(row, row.cells().size() - 1));
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < headings.size(); i++) {
      try {
        String value = tidy(headings.get(i), row.cell(i));
        if (!value.isEmpty() && !headings.get(i).isEmpty()) {
          values.put(headings.get(i), value);
        }
      } catch (InputException e) {
        throw e.at(place(row, i));
      }
    }
    String serial = Objects.requireNonNull(values.remove(Headings.SERIAL));
    String defect = Objects.requireNonNull(values.remove(Headings.DEFECT));
    return new Finding(serial, defect, values, file + ":" + row.number());
  }

  private String tidy(String heading, Cell cell) {
    if (!decides(heading)) {
      return cell.text();
    }
    Optional<Column> column = Column.headed(heading);
    if (column.isPresent()) {
      return NOT_APPLICABLE.contains(cell.text().toLowerCase(Locale.ROOT))
          ? ""
          : column.get().tidy(cell.certain());
    }
    if (heading.equals(Headings.SERIAL)) {
      return serial(cell.certain());
    }
    if (cell.text().isEmpty()) {
      throw new InputException("is empty; for a clean unit, write 'none'");
    }
    return Headings.defect(cell.certain());
  }

  private String serial(String text) {
    if (text.isEmpty()) {
      throw new InputException("is empty; every row needs its unit's serial number");
    }
    if (ROUNDED.matcher(text).matches()) {
      throw new InputException(
          Names.quote(text)
              + " was rounded by a spreadsheet; retype it in a cell formatted as text");
    }
    if (text.length() > LONGEST_SERIAL || text.chars().anyMatch(Character::isISOControl)) {
      throw new InputException(
          Names.quote(text) + " is not up to " + LONGEST_SERIAL + " printable characters");
    }
    return serials.computeIfAbsent(text, first -> first);
  }

  private String place(Row row, int column) {
    String heading = column < headings.size() ? " (" + headings.get(column) + ")" : "";
    return file + ":" + row.number() + ": cell " + row.address(column) + heading;
  }
}
