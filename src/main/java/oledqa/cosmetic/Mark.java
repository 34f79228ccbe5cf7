package oledqa.cosmetic;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import oledqa.criteria.Column;
import oledqa.criteria.Criterion;
import oledqa.criteria.Symbol;
import oledqa.input.InputException;
import oledqa.input.Names;

/** One thing seen on a unit, with its values checked and the criterion that its word names. */
final class Mark {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final Finding finding;
  private final Criterion criterion;
  private final Map<Column, String> values = new HashMap<>();

  Mark(Finding finding, Criterion criterion) {
    this.finding = finding;
    this.criterion = criterion;
    for (Column column : Column.values()) {
      String typed = finding.values().getOrDefault(column.heading(), "");
      try {
        if (!typed.isBlank()) {
          values.put(column, column.tidy(typed));
        }
      } catch (InputException e) {
        throw e.at(column.heading()).at(finding.place());
      }
    }
    if (values.containsKey(Column.X_MM) != values.containsKey(Column.Y_MM)) {
      throw problem(placed() ? Column.Y_MM : Column.X_MM, "is empty; a position needs both");
    }
    if (count() == 0) {
      throw problem(Column.COUNT, "is 0; for a clean unit, write the defect 'none'");
    }
    if (count() > 1 && placed()) {
      throw problem(Column.COUNT, "is above 1, with one position; give each mark its own row");
    }
  }

  Criterion criterion() {
    return criterion;
  }

  String zone() {
    return values.getOrDefault(Column.ZONE, "A");
  }

  int count() {
    return Integer.parseInt(values.getOrDefault(Column.COUNT, "1"));
  }

  boolean placed() {
    return values.containsKey(Column.X_MM);
  }

  /** A symbol's value for this mark alone. */
  BigDecimal value(Symbol symbol) {
    return symbol == Symbol.SIZE
        ? number(Column.LENGTH_MM).add(number(Column.WIDTH_MM)).multiply(HALF)
        : number(symbol.columns().get(0));
  }

  /** A value that a rule needs. Yes is 1, and no is 0. */
  BigDecimal number(Column column) {
    String text = values.getOrDefault(column, column == Column.AFFECTS_DISPLAY ? "no" : "");
    // A hairline can round to no width, but any other size of 0 was not measured.
    boolean unmeasured =
        text.equals("0")
            && !List.of(Column.WIDTH_MM, Column.X_MM, Column.Y_MM, Column.ITO_LEFT_PERCENT)
                .contains(column);
    if (text.isEmpty() || unmeasured) {
      throw problem(
          column,
          "is %s, and %s needs it (%s)"
              .formatted(
                  unmeasured ? "0" : "empty", Names.quote(finding.defect()), column.meaning()));
    }
    return switch (text) {
      case "yes" -> BigDecimal.ONE;
      case "no" -> BigDecimal.ZERO;
      default -> new BigDecimal(text);
    };
  }

  private InputException problem(Column column, String cause) {
    return new InputException(column.heading() + " " + cause).at(finding.place());
  }
}
