package oledqa.part;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import oledqa.input.Setting;

/** Straight lines through some points, level beyond the first and the last. */
public record Curve(NavigableMap<Double, Double> points) {
  /** Reads points written as {@code {input: output, ...}}. */
  public static Curve read(Setting curve, ToDoubleFunction<Setting> output) {
    TreeMap<Double, Double> points = new TreeMap<>();
    curve
        .entries()
        .forEach(
            (at, value) ->
                points.put(value.check(() -> Setting.decimal(at)), output.applyAsDouble(value)));
    if (points.isEmpty()) {
      throw curve.problem("give at least one point");
    }
    return new Curve(points);
  }

  public double at(double input) {
    Map.Entry<Double, Double> below = points.floorEntry(input);
    Map.Entry<Double, Double> above = points.higherEntry(input);
    if (below == null || above == null) {
      return requireNonNull(below == null ? above : below).getValue();
    }
    double along = (input - below.getKey()) / (above.getKey() - below.getKey());
    return below.getValue() + along * (above.getValue() - below.getValue());
  }
}
