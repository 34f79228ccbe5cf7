package oledqa.report;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a CSV cell's text, or from turning it into a number or date. */
final class SafeCell {
  private static final String SIGN = "[\\s\\p{Z}\\p{Cf}\"]*+[-=+@\uFF0D\uFF1D\uFF0B\uFF20]";
  private static final Pattern FORMULA = Pattern.compile("'|" + SIGN);

  /** Where the list separator is a semicolon, Excel starts new cells inside a quoted one. */
  private static final Pattern INNER_FORMULA = Pattern.compile("[;\\t\\n](?=" + SIGN + ")");

  private static final Pattern CONVERTED =
      Pattern.compile(
          "(?i)(?=.*\\d)[\\d\\s.,:/%$()+-]*+(e|[ap]m?|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*)?[\\d\\s.,/+-]*+|true|false");

  /** A whole number that a spreadsheet shows just as it was written. */
  private static final Pattern KEPT = Pattern.compile("0|[1-9]\\d{0,10}");

  private SafeCell() {}

  /** The text, behind an apostrophe if it needs one or starts with one. */
  static String of(String text) {
    String cell = INNER_FORMULA.matcher(Text.printable(text)).replaceAll("$0'");
    boolean converted = CONVERTED.matcher(cell).matches() && !KEPT.matcher(cell).matches();
    return converted || FORMULA.matcher(text).lookingAt() ? "'" + cell : cell;
  }
}
