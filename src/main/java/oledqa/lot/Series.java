package oledqa.lot;

import java.text.Normalizer;
import java.util.Locale;

/** One supplier's lots of one part. Simulated lots are a series apart from real ones. */
public record Series(String part, String supplier, boolean simulated) {
  /** The same however the supplier's name is spaced or capitalised. */
  public String key() {
    return (simulated ? "simulated" : "real")
        + "/"
        + part.toUpperCase(Locale.ROOT)
        + "/"
        + fold(supplier);
  }

  /** What a typed name or serial number is compared by. */
  public static String fold(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .replaceAll("\\p{Cf}", "")
        .strip()
        .replaceAll("\\s+", " ")
        .toUpperCase(Locale.ROOT);
  }
}
