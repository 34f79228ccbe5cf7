package oledqa.emulator;

import java.util.SplittableRandom;
import oledqa.bench.Reading;
import oledqa.emulator.unit.Specimen;

/** Makes an exact figure into an instrument's reading. */
final class Noise {
  private final SplittableRandom random;
  private final boolean noisy;

  Noise(Specimen specimen) {
    this.random = new SplittableRandom(~specimen.seed());
    this.noisy = specimen.spread().noisy();
  }

  /** A reading good to ± ({@code share} of it, plus {@code floor}). */
  Reading read(double exact, double share, double floor) {
    double value = exact + scatter(exact * share + floor);
    return new Reading(value, Math.abs(value) * share + floor);
  }

  /** An error within the stated bound, as an instrument in calibration has. */
  double scatter(double bound) {
    return noisy ? 0.9 * bound * (2 * random.nextDouble() - 1) : 0;
  }
}
