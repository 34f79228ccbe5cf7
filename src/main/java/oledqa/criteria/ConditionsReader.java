package oledqa.criteria;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import oledqa.input.Decimals;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.input.Setting;
import org.jspecify.annotations.Nullable;

/** Reads a profile's inspection conditions and its reliability section. */
final class ConditionsReader {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private ConditionsReader() {}

  static Reliability reliability(Setting all) {
    all.only(
        "tests", "conditions", "appearance", "luminanceAbove", "currentWithin", "polarizerMax");
    return new Reliability(
        all.get("tests").each(Setting::text),
        environment(all),
        all.find("appearance").map(Setting::flag).orElse(false),
        all.find("luminanceAbove").map(ConditionsReader::positive).orElse(null),
        all.find("currentWithin").map(ConditionsReader::positive).orElse(null),
        all.find("polarizerMax").map(ConditionsReader::positive).orElse(null));
  }

  /** What stands under the owner's {@code conditions} key, if it has one. */
  static Environment environment(Setting owner) {
    if (owner.find("conditions").isEmpty()) {
      return Environment.UNSTATED;
    }
    Setting all = owner.get("conditions");
    all.only("temperature", "humidity", "light", "distance", "also");
    Map<String, Environment.Range> ranges = new LinkedHashMap<>();
    for (String name : Environment.NAMES) {
      all.find(name).ifPresent(range -> ranges.put(name, range(name, range)));
    }
    return new Environment(
        Collections.unmodifiableMap(ranges), all.find("also").map(Setting::text).orElse(""));
  }

  private static Environment.Range range(String name, Setting range) {
    range.only("min", "max", "about", "unit");
    List<String> units = Objects.requireNonNull(Environment.UNITS.get(name));
    String unit =
        range
            .find("unit")
            .map(given -> given.parse(text -> Names.find("unit", text, units, word -> word)))
            .orElse(units.get(0));
    if (range.find("about").isPresent()) {
      // Like any figure printed without a tolerance, it is held to 50 % either way.
      BigDecimal about = positive(range.only("about", "unit").get("about"));
      BigDecimal slack = about.multiply(HALF);
      String words = "about %s %s (taken as %s)";
      return new Environment.Range(
          slack,
          about.add(slack),
          unit,
          words.formatted(Decimals.plain(about), unit, span(slack, about.add(slack))));
    }
    BigDecimal min = range.find("min").map(end -> BigDecimal.valueOf(end.number())).orElse(null);
    BigDecimal max = range.find("max").map(end -> BigDecimal.valueOf(end.number())).orElse(null);
    if (min != null && max != null && min.compareTo(max) > 0) {
      throw range.problem("min is above max");
    }
    return new Environment.Range(min, max, unit, range.check(() -> span(min, max)) + " " + unit);
  }

  private static String span(@Nullable BigDecimal min, @Nullable BigDecimal max) {
    if (min == null) {
      if (max == null) {
        throw new InputException("needs a min, a max or 'about'");
      }
      return "at most " + Decimals.plain(max);
    }
    if (max == null) {
      return "at least " + Decimals.plain(min);
    }
    return Decimals.plain(min) + (min.compareTo(max) == 0 ? "" : " to " + Decimals.plain(max));
  }

  private static BigDecimal positive(Setting setting) {
    return BigDecimal.valueOf(setting.positive());
  }
}
