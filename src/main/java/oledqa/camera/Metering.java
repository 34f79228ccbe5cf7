package oledqa.camera;

import java.util.OptionalDouble;
import oledqa.bench.Bench;
import oledqa.bench.NotObserved;
import oledqa.bench.Photometer;
import oledqa.bench.Reading;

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

  /**
   * The same, for telling a dark glass from a blind camera. To a meter in unknown units, any light
   * that it is sure of counts as bright: that gives an error, where the other mistake fails a unit.
   */
  public static OptionalDouble atMost(Bench bench) {
    try {
      Photometer meter = bench.photometer();
      Reading light = meter.measure().luminance();
      return OptionalDouble.of(
          meter.absolute() ? light.value() : light.lostInNoise() ? 0 : Double.POSITIVE_INFINITY);
    } catch (NotObserved e) {
      return OptionalDouble.empty();
    }
  }
}
