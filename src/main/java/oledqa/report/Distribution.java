package oledqa.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import oledqa.lot.Event;
import oledqa.lot.Lot;
import oledqa.lot.SampleUnit;
import oledqa.verdict.Limit;
import oledqa.verdict.Measurement;
import org.jspecify.annotations.Nullable;

/**
 * One current or brightness, as measured on each unit of a sample.
 *
 * @param values from the tests that count, those of failed units included
 */
public record Distribution(Quantity quantity, List<Double> values) {
  /**
   * What was measured. Readings under different limits are never pooled.
   *
   * @param reading from 1, where one check reads the same thing against the same limit again
   */
  public record Quantity(String check, String title, String name, Limit limit, int reading) {}

  private static final Set<String> UNITS = Set.of("mA", "uA", "cd/m2");

  static List<Distribution> of(Lot lot) {
    Map<Quantity, List<Double>> values = new LinkedHashMap<>();
    for (SampleUnit unit : lot.units()) {
      for (Event.Result result : Requirement.results(unit)) {
        Map<List<Object>, Integer> taken = new HashMap<>();
        for (Measurement each : result.measurements()) {
          if (UNITS.contains(each.limit().unit()) && Double.isFinite(each.value())) {
            int reading = taken.merge(List.of(each.name(), each.limit()), 1, Integer::sum);
            values
                .computeIfAbsent(
                    new Quantity(result.id(), result.title(), each.name(), each.limit(), reading),
                    key -> new ArrayList<>())
                .add(each.value());
          }
        }
      }
    }
    return values.entrySet().stream()
        .map(entry -> new Distribution(entry.getKey(), entry.getValue()))
        .toList();
  }

  public double least() {
    return Collections.min(values);
  }

  public double most() {
    return Collections.max(values);
  }

  public double mean() {
    return values.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
  }

  /** The sample standard deviation; 0 if the readings are all the same. */
  public double deviation() {
    if (least() == most()) {
      return 0;
    }
    double mean = mean();
    return Math.sqrt(
        values.stream().mapToDouble(value -> (value - mean) * (value - mean)).sum()
            / (values.size() - 1));
  }

  /** From the mean to the nearer limit, in three deviations. Null without a limit or a spread. */
  public @Nullable Double ppk() {
    Double min = quantity.limit().min();
    Double max = quantity.limit().max();
    if (deviation() == 0 || (min == null && max == null)) {
      return null;
    }
    double aboveMin = min == null ? Double.POSITIVE_INFINITY : mean() - min;
    double belowMax = max == null ? Double.POSITIVE_INFINITY : max - mean();
    return Math.min(aboveMin, belowMax) / (3 * deviation());
  }
}
