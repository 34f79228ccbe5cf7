package oledqa.stress;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import oledqa.input.Decimals;
import oledqa.stress.StressVerdict.Ruling;
import oledqa.stress.TestedUnit.Figure;
import oledqa.stress.TestedUnit.Result;
import oledqa.verdict.Numbers;
import oledqa.verdict.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * How far one quantity may move from its first reading.
 *
 * @param least the least share of the first reading
 * @param most the greatest share; with none, a reading must be strictly above the least
 */
record Drift(
    String quantity, String unit, BigDecimal least, @Nullable BigDecimal most, String limit) {

  static Drift luminanceAbove(BigDecimal percent) {
    String limit = "must be above " + Decimals.plain(percent) + " %";
    return new Drift("luminance", "cd/m2", percent.movePointLeft(2), null, limit);
  }

  static Drift currentWithin(BigDecimal percent) {
    BigDecimal share = percent.movePointLeft(2);
    String limit = "may change by " + Decimals.plain(percent) + " %";
    return new Drift(
        "current", "mA", BigDecimal.ONE.subtract(share), BigDecimal.ONE.add(share), limit);
  }

  /** One ruling for each reading that was taken before, against the same check's reading after. */
  List<Ruling> judge(TestedUnit before, TestedUnit after) {
    Map<String, Figure> later = figures(after);
    List<Ruling> rulings = new ArrayList<>();
    figures(before).forEach((name, first) -> rulings.add(judge(name, first, later.get(name))));
    return rulings.isEmpty()
        ? List.of(new Ruling(quantity, Outcome.NOT_CHECKED, "it was not measured before"))
        : rulings;
  }

  private Ruling judge(String name, Figure first, @Nullable Figure last) {
    if (last == null) {
      return new Ruling(quantity, Outcome.NOT_CHECKED, name + " was not measured afterwards");
    }
    if (first.value().compareTo(first.uncertainty().abs()) <= 0) {
      return new Ruling(quantity, Outcome.NOT_CHECKED, name + " was nil before");
    }
    int low = last.value().compareTo(first.value().multiply(least));
    boolean within =
        most == null
            ? low > 0
            : low >= 0 && last.value().compareTo(first.value().multiply(most)) <= 0;
    String message =
        "%s went from %s to %s, which is %s; it %s"
            .formatted(
                name,
                Numbers.plain(first.value().doubleValue()),
                Numbers.plain(last.value().doubleValue(), unit),
                Decimals.plain(
                        last.value().movePointRight(2).divide(first.value(), new MathContext(4)))
                    + " %",
                limit);
    if (tooClose(first, last, least) || (most != null && tooClose(first, last, most))) {
      return new Ruling(
          quantity, Outcome.REVIEW, message + "; too close for the instrument to tell");
    }
    return new Ruling(quantity, within ? Outcome.PASS : Outcome.FAIL, message);
  }

  private static boolean tooClose(Figure first, Figure last, BigDecimal share) {
    BigDecimal margin = last.value().subtract(first.value().multiply(share)).abs();
    return margin.compareTo(last.uncertainty().add(first.uncertainty().multiply(share))) < 0;
  }

  private Map<String, Figure> figures(TestedUnit tested) {
    Map<String, Figure> figures = new LinkedHashMap<>();
    for (Result result : tested.results()) {
      for (Figure figure : result.figures()) {
        if (figure.name().endsWith(quantity) && figure.unit().equals(unit)) {
          figures.putIfAbsent(result.id() + " " + figure.name(), figure);
        }
      }
    }
    return figures;
  }
}
