package oledqa.verdict;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes figures the same way in every message and report, whatever the locale. */
public final class Numbers {
  private static final MathContext FOUR_DIGITS = new MathContext(4);

  private Numbers() {}

  /** Four significant digits, with no exponent and no trailing zeros. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).round(FOUR_DIGITS).stripTrailingZeros().toPlainString();
  }

  /** A figure and its unit, which may be empty. */
  public static String plain(double value, String unit) {
    return unit.isEmpty() ? plain(value) : plain(value) + " " + unit;
  }
}
