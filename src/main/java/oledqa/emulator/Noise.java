package oledqa.emulator;

import java.util.SplittableRandom;
import oledqa.bench.Reading;
import oledqa.emulator.unit.Awkwardness;
import oledqa.emulator.unit.Specimen;

/** Makes an exact figure into an instrument's reading. */
final class Noise {
  /** An instrument in calibration keeps within its stated bound. */
  private static final double WITHIN = 0.9;

  private final SplittableRandom random;
  private final boolean noisy;
  private final Awkwardness awkwardness;

  /** How much of their allowed gain error this bench's meters have, from -1 to 1. */
  private final double gainError;

  Noise(Specimen specimen) {
    this.random = new SplittableRandom(~specimen.seed());
    this.noisy = specimen.spread().noisy();
    this.awkwardness = specimen.spread().awkwardness();
    this.gainError = scatter(1);
  }

  Awkwardness awkwardness() {
    return awkwardness;
  }

  /**
   * A reading good to ± ({@code share} of it, plus {@code floor}). Most of that share is the same
   * each time.
   */
  Reading read(double exact, double share, double floor) {
    Reading bound = Reading.of(exact, share, floor);
    double spread = noisy ? Math.max(-WITHIN, Math.min(WITHIN, random.nextGaussian() / 3)) : 0;
    return Reading.of(
        exact * (1 + gainError * bound.gain()) + spread * bound.scatter(), share, floor);
  }

  /** One dot as a camera sees it, good to ± {@code share} but for the noise of its sensor. */
  double dot(double exact, double share) {
    double sensor =
        awkwardness.dotNoise() == 0 ? 0 : awkwardness.dotNoise() * random.nextGaussian();
    return exact * (1 + scatter(share)) + sensor;
  }

  private double scatter(double bound) {
    return noisy ? WITHIN * bound * (2 * random.nextDouble() - 1) : 0;
  }
}
