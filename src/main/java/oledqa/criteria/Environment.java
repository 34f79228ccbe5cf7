package oledqa.criteria;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The conditions that a datasheet prints for an inspection.
 *
 * @param ranges by the names in {@link #UNITS}
 * @param also what it asks beyond those, in words; may be empty
 */
public record Environment(Map<String, Range> ranges, String also) {
  /** The conditions that can be recorded, each with its units. The first is the default. */
  public static final Map<String, List<String>> UNITS =
      Map.of(
          "temperature", List.of("C"),
          "humidity", List.of("%"),
          "light", List.of("lux", "W"),
          "distance", List.of("cm"));

  public static final List<String> NAMES = List.of("temperature", "humidity", "light", "distance");

  static final Environment UNSTATED = new Environment(Map.of(), "");

  /** Both ends belong to the range. */
  public record Range(
      @Nullable BigDecimal min, @Nullable BigDecimal max, String unit, String words) {
    public boolean holds(BigDecimal value) {
      return (min == null || value.compareTo(min) >= 0)
          && (max == null || value.compareTo(max) <= 0);
    }
  }

  public String describe() {
    List<String> words = new ArrayList<>();
    ranges.forEach((name, range) -> words.add(name + " " + range.words()));
    if (!also.isEmpty()) {
      words.add(also);
    }
    return words.isEmpty() ? "none printed" : String.join("; ", words);
  }
}
