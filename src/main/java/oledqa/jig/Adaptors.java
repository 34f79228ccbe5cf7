package oledqa.jig;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import oledqa.input.Bundled;
import oledqa.input.Setting;
import oledqa.verdict.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The resistor by which each part's adaptor is known. Internal.
 *
 * @param ohms by part number
 */
public record Adaptors(Map<String, Double> ohms) {
  private static final String BUILT_IN = "fixtures/instruments/adaptors.yaml";
  private static final long NONE = 0xFFFFFFFFL;

  /**
   * A reading within this factor of a resistor is taken for it. The built-in ones are 2.1 apart.
   */
  private static final double NEAR = 1.25;

  /** The built-in ones, and a bench file's own. */
  static Adaptors with(@Nullable Setting own) {
    Map<String, Double> ohms = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    ohms.putAll(Setting.read(BUILT_IN, Bundled.text(BUILT_IN)).each(Setting::positive));
    if (own != null) {
      own.entries()
          .forEach(
              (part, given) -> {
                double value = given.whole(100, 1_000_000);
                // Two parts may share an adaptor, but two adaptors must not be mistaken.
                ohms.remove(part);
                ohms.forEach(
                    (other, its) -> {
                      if (its != value && near(value, its, NEAR * NEAR)) {
                        throw given.problem(
                            "is too near the "
                                + words(its)
                                + " of "
                                + other
                                + " to be told from it");
                      }
                    });
                ohms.put(part, value);
              });
    }
    return new Adaptors(ohms);
  }

  private static boolean near(double one, double other, double factor) {
    return one < other * factor && other < one * factor;
  }

  private static String words(double value) {
    return Numbers.plain(value / 1000, "kohm");
  }

  /** What a reading of the resistor means. */
  String describe(long read) {
    if (read == NONE) {
      return "no adaptor is fitted, or it has no identifying resistor";
    }
    String parts =
        ohms.entrySet().stream()
            .filter(each -> near((double) read, each.getValue(), NEAR))
            .map(Map.Entry::getKey)
            .collect(joining(" or "));
    return parts.isEmpty()
        ? "the adaptor's resistor of " + words((double) read) + " is that of no known part"
        : "the adaptor is for " + parts;
  }

  /** Why a part must not be powered through the adaptor that gave this reading. */
  Optional<String> mismatch(long read, String part) {
    Double wanted = ohms.get(part);
    if (wanted == null) {
      return Optional.of(
          "no resistor is known for "
              + part
              + ", and "
              + describe(read)
              + "; enter the part under 'adaptors' in the bench file");
    }
    return read != NONE && near((double) read, wanted, NEAR)
        ? Optional.empty()
        : Optional.of(
            describe(read)
                + ", but the test is of "
                + part
                + ", whose adaptor has "
                + words(wanted)
                + "; check the part number on the box, and the adaptor");
  }
}
