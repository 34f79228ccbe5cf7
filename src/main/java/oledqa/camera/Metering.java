package oledqa.camera;

import java.util.OptionalDouble;
import oledqa.bench.Bench;
import oledqa.bench.NotObserved;
import oledqa.bench.Photometer;

/** A second opinion on the glass, from the bench's light meter. */
public final class Metering {
  private Metering() {}

  /** In cd/m², if the bench has a meter that can say. */
  public static OptionalDouble luminance(Bench bench) {
    try {
      Photometer meter = bench.photometer();
      return meter.absolute()
          ? OptionalDouble.of(meter.measure().luminance().value())
          : OptionalDouble.empty();
    } catch (NotObserved e) {
      return OptionalDouble.empty();
    }
  }
}
