package oledqa.criteria;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import oledqa.input.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * A datasheet's stress tests, and what a unit must do after any of them. It must always function.
 *
 * @param tests the conditions of each, by name
 * @param conditions those for the measurements afterwards
 * @param appearance whether it must also be free of visible defects
 * @param luminanceAbove the percentage of its first luminance that it must exceed, if one is
 *     printed
 * @param currentWithin the percentage by which its current may change, if one is printed
 * @param polarizerMax the most that its polarizer bears, in degrees Celsius, if that is printed
 */
public record Reliability(
    Map<String, String> tests,
    Environment conditions,
    boolean appearance,
    @Nullable BigDecimal luminanceAbove,
    @Nullable BigDecimal currentWithin,
    @Nullable BigDecimal polarizerMax) {
  private static final Pattern CELSIUS =
      Pattern.compile("(?<![\\d.])([-−]?\\d{1,4}(?:\\.\\d{1,4})?) ?(?:[°º]? ?C\\b|℃)");

  /** Of a datasheet that prints no limit for the polarizer. */
  public Reliability(
      Map<String, String> tests,
      Environment conditions,
      boolean appearance,
      @Nullable BigDecimal luminanceAbove,
      @Nullable BigDecimal currentWithin) {
    this(tests, conditions, appearance, luminanceAbove, currentWithin, null);
  }

  /** By name, a warning for each test that is hotter than the polarizer bears. */
  public Map<String, String> cautions() {
    Map<String, String> cautions = new LinkedHashMap<>();
    BigDecimal most = polarizerMax;
    if (most != null) {
      tests.forEach(
          (name, words) -> {
            if (CELSIUS
                .matcher(words)
                .results()
                .anyMatch(
                    found ->
                        new BigDecimal(found.group(1).replace('−', '-')).compareTo(most) > 0)) {
              cautions.put(name, "the polarizer bears only " + Decimals.plain(most) + " C");
            }
          });
    }
    return cautions;
  }

  /** What those of these tests that are too hot mean for a unit, if any is. */
  public Optional<String> warning(Collection<String> names) {
    List<String> hot = cautions().keySet().stream().filter(names::contains).toList();
    return Optional.ofNullable(polarizerMax)
        .filter(most -> !hot.isEmpty())
        .map(
            most ->
                "The polarizer bears only %s C, and %s %s hotter. Such a test may ruin it: that is no defect of the unit, and the unit is not fit for stock afterwards."
                    .formatted(
                        Decimals.plain(most),
                        String.join(", ", hot),
                        hot.size() == 1 ? "is" : "are"));
  }

  public String describe() {
    return "it functions"
        + (appearance ? "; no visible defect" : "")
        + (luminanceAbove == null
            ? ""
            : "; luminance above " + Decimals.plain(luminanceAbove) + " % of before")
        + (currentWithin == null
            ? ""
            : "; current within " + Decimals.plain(currentWithin) + " % of before");
  }
}
