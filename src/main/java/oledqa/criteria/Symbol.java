package oledqa.criteria;

import java.math.BigDecimal;
import java.util.List;
import oledqa.input.Decimals;

/** A word that a formula can use, and the columns that its value comes from. */
public enum Symbol {
  LENGTH("length", Column.LENGTH_MM),
  WIDTH("width", Column.WIDTH_MM),
  /** The mean of length and width. */
  SIZE("size", Column.LENGTH_MM, Column.WIDTH_MM),
  /** The lengths of all of a unit's findings under one criterion, added up. */
  TOTAL_LENGTH("total_length", Column.LENGTH_MM),
  Z("z", Column.DEPTH_MM),
  T("t", Column.GLASS_MM),
  K("k", Column.SEAL_MM),
  A("a", Column.SIDE_MM),
  L("L", Column.PAD_MM),
  ITO_LEFT("ito_left", Column.ITO_LEFT_PERCENT),
  IN_VIEW("in_view", Column.IN_VIEW),
  HEAT_SEALED("heat_sealed", Column.HEAT_SEALED),
  AFFECTS_DISPLAY("affects_display", Column.AFFECTS_DISPLAY);

  private final String word;
  private final List<Column> columns;

  Symbol(String word, Column... columns) {
    this.word = word;
    this.columns = List.of(columns);
  }

  public String word() {
    return word;
  }

  public List<Column> columns() {
    return columns;
  }

  /** A value as a message shows it, such as "size 0.15 mm" or "in_view yes". */
  public String show(BigDecimal value) {
    return word
        + " "
        + switch (this) {
          case IN_VIEW, HEAT_SEALED, AFFECTS_DISPLAY -> value.signum() == 0 ? "no" : "yes";
          case ITO_LEFT -> Decimals.plain(value) + " %";
          default -> Decimals.plain(value) + " mm";
        };
  }
}
