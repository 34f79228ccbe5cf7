package oledqa.report;

import java.util.Map;
import java.util.stream.Collectors;
import oledqa.verdict.Defect;
import oledqa.verdict.UnitRecord;

/** Wording that the reports share. */
final class Text {
  static final String SIMULATED = "SIMULATED";

  private static final int CONTROL_PICTURES = 0x2400;
  private static final int REPLACEMENT = 0xFFFD;

  private Text() {}

  /** Shows control characters as their symbols. XML cannot hold them, and a browser hides them. */
  static String printable(String text) {
    StringBuilder result = new StringBuilder(text.length());
    text.replace("\r\n", "\n").codePoints().map(Text::printable).forEach(result::appendCodePoint);
    return result.toString();
  }

  private static int printable(int c) {
    if (c == '\n' || c == '\t') {
      return c;
    }
    if (c < ' ') {
      return CONTROL_PICTURES + c;
    }
    boolean noCharacter = Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
    return noCharacter || Character.isISOControl(c) ? REPLACEMENT : c;
  }

  /** Such as "MI1602AO-WP, serial 17 (SIMULATED)". */
  static String name(UnitRecord unit) {
    return unit.part()
        + (unit.isUnit() ? ", serial " + unit.serial() : "")
        + (unit.simulated() ? " (" + SIMULATED + ")" : "");
  }

  /** Such as "Missing line (major, AQL 0.65)". */
  static String name(Defect defect) {
    return "%s (%s, AQL %s)".formatted(defect.item(), defect.aqlClass(), defect.aql());
  }

  /** Such as "temperature: 23, humidity: 50". */
  static String pairs(Map<String, String> values) {
    return values.entrySet().stream()
        .map(pair -> pair.getKey() + ": " + pair.getValue())
        .collect(Collectors.joining(", "));
  }
}
