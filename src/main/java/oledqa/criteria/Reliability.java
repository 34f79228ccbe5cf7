package oledqa.criteria;

import java.math.BigDecimal;
import java.util.Map;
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
 */
public record Reliability(
    Map<String, String> tests,
    Environment conditions,
    boolean appearance,
    @Nullable BigDecimal luminanceAbove,
    @Nullable BigDecimal currentWithin) {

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
