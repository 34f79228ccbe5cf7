package oledqa.cosmetic;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import oledqa.criteria.Column;

/** The one spelling of the headings and defect words that people type. */
final class Headings {
  static final String SERIAL = "serial";
  static final String DEFECT = "defect";

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "serial_number", SERIAL,
          "serial_no", SERIAL,
          "sn", SERIAL,
          "s_n", SERIAL,
          "defect_type", DEFECT,
          "qty", "count",
          "quantity", "count",
          "notes", "note");

  private Headings() {}

  /** "Length (mm)", "LengthMm" and "length" are all {@code length_mm}. */
  static String column(String typed) {
    String heading = join(typed, "_");
    String bare = heading.replace("_", "");
    for (Column column : Column.values()) {
      String known = column.heading().replace("_", "");
      if (known.equals(bare) || known.equals(bare + "mm") || known.equals(bare + "percent")) {
        return column.heading();
      }
    }
    return SYNONYMS.getOrDefault(heading, heading);
  }

  /** "Display Spot" is {@code display-spot}. */
  static String defect(String typed) {
    String word = join(typed, "-");
    return word.isEmpty() ? typed : word;
  }

  private static String join(String typed, String joint) {
    String plain = Normalizer.normalize(typed, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return BETWEEN_WORDS.matcher(plain).replaceAll(" ").strip().replace(" ", joint);
  }
}
