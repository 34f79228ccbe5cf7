package oledqa.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people type them: with a point or a comma, and perhaps a unit after them. */
public final class Decimals {
  /**
   * A number and what followed it.
   *
   * @param unit in small letters, with no spaces or degree sign, and "u" for micro; may be empty
   * @param grouped whether its point or comma could instead mark thousands, as in 1,200
   */
  public record Typed(BigDecimal value, String unit, boolean grouped) {
    /** The value, for a quantity that can run to thousands. */
    public BigDecimal unambiguous() {
      if (grouped) {
        throw new InputException(
            "the number could be %s or %s; write it without a thousands mark"
                .formatted(plain(value), plain(value.movePointRight(3))));
      }
      return value;
    }
  }

  private static final Pattern NUMBER =
      Pattern.compile(
          "([-+]?(?:\\d{1,9}(?:[.,]\\d{0,20})?|[.,]\\d{1,20})(?:e[-+]?\\d{1,2})?) ?([a-z%"
              + " ]{0,12})\\.?");
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  /**
   * Beyond this, a spreadsheet's digits are binary noise: it may save 0.1 as 0.10000000000000001.
   */
  private static final MathContext SPREADSHEET = new MathContext(15);

  private Decimals() {}

  public static Typed read(String text) {
    String plain =
        Normalizer.normalize(text.replaceAll("[°º]", ""), Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replace("°", "")
            .replace('μ', 'u')
            .replace('−', '-')
            .strip();
    Matcher number = NUMBER.matcher(plain);
    if (!number.matches()) {
      throw new InputException(Names.quote(text) + " is not a number such as 12 or 0.15");
    }
    return new Typed(
        new BigDecimal(number.group(1).replace(',', '.')).round(SPREADSHEET),
        number.group(2).replace(" ", ""),
        GROUPED.matcher(number.group(1)).matches());
  }

  /** With a point, no exponent and no trailing zeros. */
  public static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
