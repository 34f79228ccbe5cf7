package oledqa.cosmetic;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import oledqa.criteria.Column;
import oledqa.criteria.Criterion;
import oledqa.part.Profile;
import oledqa.sheet.Sheets;

/** Writes an empty findings sheet with the columns that a part's criteria can need. */
public final class BlankSheet {
  private BlankSheet() {}

  /** The optional and required columns for this part, apart from serial, defect and note. */
  public static List<Column> columns(Profile part) {
    Set<Column> columns = EnumSet.of(Column.LENGTH_MM, Column.WIDTH_MM, Column.ZONE, Column.COUNT);
    if (!part.inspection().densities().isEmpty()) {
      columns.addAll(List.of(Column.X_MM, Column.Y_MM));
    }
    Cosmetics.criteria(part).forEach(criterion -> columns.addAll(criterion.columns()));
    return List.copyOf(columns);
  }

  /** A workbook also gets worksheets that explain the criteria and the columns. */
  public static void write(Profile part, Path file) {
    List<String> header = new ArrayList<>(List.of(Headings.SERIAL, Headings.DEFECT));
    List<List<String>> meanings = new ArrayList<>(List.of(List.of("column", "meaning")));
    for (Column column : columns(part)) {
      header.add(column.heading());
      meanings.add(List.of(column.heading(), column.meaning()));
    }
    header.add("note");
    List<List<String>> criteria = new ArrayList<>();
    criteria.add(List.of("defect", "item of " + part.part(), "columns", "limits"));
    criteria.add(List.of(Criterion.NONE, "Inspected and found clean", "", ""));
    for (Criterion criterion : Cosmetics.criteria(part)) {
      criteria.add(
          List.of(
              criterion.name(),
              criterion.item(),
              criterion.columns().stream().map(Column::heading).collect(Collectors.joining(", ")),
              String.join("; ", criterion.describe())));
    }
    Map<String, List<List<String>>> tabs = new LinkedHashMap<>();
    tabs.put("Findings", List.of(header));
    tabs.put("Criteria", criteria);
    tabs.put("Columns", meanings);
    Sheets.create(file, tabs);
  }
}
