package oledqa.jig;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.function.DoubleSupplier;
import oledqa.bench.NotObserved;
import oledqa.bench.Reading;
import oledqa.verdict.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * An instrument, good to ± ({@code share} of the reading, plus {@code floor}).
 *
 * @param due the last day of its calibration, where a bench file gives one
 */
public record Meter(
    String name,
    double share,
    double floor,
    @Nullable LocalDate calibrated,
    @Nullable LocalDate due) {
  static Meter undated(String name, double share, double floor) {
    return new Meter(name, share, floor, null, null);
  }

  public boolean overdue() {
    return due != null && LocalDate.now(ZoneId.systemDefault()).isAfter(due);
  }

  /** An overdue instrument can neither pass a unit nor fail one. */
  void requireInDate() {
    if (overdue()) {
      throw new NotObserved("the calibration of the " + name + " ran out on " + due);
    }
  }

  Reading reading(DoubleSupplier measure) {
    requireInDate();
    return Reading.of(measure.getAsDouble(), share, floor);
  }

  /** The same meter, on a range or with a display that is no finer than this. */
  Meter noFinerThan(double least) {
    return new Meter(name, share, Math.max(floor, least), calibrated, due);
  }

  Meter widenedBy(double doubt) {
    return noFinerThan(floor + doubt);
  }

  String describe(String unit) {
    String calibration =
        due == null
            ? "no calibration on record"
            : "calibrated " + calibrated + ", due " + due + (overdue() ? " (OVERDUE)" : "");
    return name
        + ": ±("
        + Numbers.plain(100 * share, "%")
        + " + "
        + Numbers.plain(floor, unit)
        + "), "
        + calibration;
  }
}
