package oledqa.station;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import oledqa.criteria.Column;
import oledqa.criteria.Criterion;
import oledqa.criteria.Specification;
import oledqa.desk.Published;
import oledqa.part.Profile;
import oledqa.verdict.Defect;

/**
 * A part's criteria, each with the fields that a finding under it needs.
 *
 * @param conditions the printed conditions of inspection, in words
 */
record Checklist(List<Item> items, String conditions) implements Published {
  record Item(
      String defect,
      List<String> also,
      String item,
      String aqlClass,
      List<String> limits,
      List<Field> fields)
      implements Published {}

  /** A field with no {@code choices} takes a number. */
  record Field(String name, String meaning, List<String> choices) implements Published {}

  static Checklist of(Profile part) {
    Specification inspection = part.inspection();
    return new Checklist(
        inspection.criteria().stream().map(criterion -> item(criterion, inspection)).toList(),
        inspection.conditions().describe());
  }

  private static Item item(Criterion criterion, Specification inspection) {
    Defect defect = criterion.defect();
    return new Item(
        criterion.name(),
        criterion.also(),
        criterion.item(),
        defect == null ? "acceptable" : defect.aqlClass(),
        criterion.describe(),
        columns(criterion, inspection).stream().map(Checklist::field).toList());
  }

  private static Set<Column> columns(Criterion criterion, Specification inspection) {
    Set<Column> columns = EnumSet.noneOf(Column.class);
    columns.addAll(criterion.columns());
    criterion.bands().stream()
        .filter(band -> band.as() != null)
        .forEach(band -> columns.addAll(inspection.criterion(String.valueOf(band.as())).columns()));
    if (!criterion.bands().isEmpty()) {
      columns.add(Column.COUNT);
    }
    if (!criterion.zones().equals(Column.ZONES)) {
      columns.add(Column.ZONE);
    }
    if (inspection.densities().stream().anyMatch(rule -> rule.among().contains(criterion.name()))) {
      columns.addAll(List.of(Column.X_MM, Column.Y_MM));
    }
    return columns;
  }

  private static Field field(Column column) {
    List<String> choices =
        switch (column) {
          case ZONE -> Column.ZONES;
          case AFFECTS_DISPLAY -> List.of("no", "yes");
          case IN_VIEW, HEAT_SEALED -> List.of("", "no", "yes");
          default -> List.of();
        };
    return new Field(column.heading(), column.meaning(), choices);
  }
}
