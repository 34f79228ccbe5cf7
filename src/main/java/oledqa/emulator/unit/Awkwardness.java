package oledqa.emulator.unit;

import java.util.SplittableRandom;

/**
 * The ordinary ways in which a good unit, and the bench that it is on, are less tidy than the
 * typical one. Internal.
 *
 * @param fallMillis from the moment a rail is switched off until it is down
 * @param strayLight what the light meter reads with nothing lit, in cd/m²
 * @param dotNoise the standard deviation of each dot in each look, in cd/m²
 * @param droop the share by which each dot dims, from none lit to all
 * @param ohms between a rail's supply and the module's pin
 * @param lateMillis by which the light comes later than is typical
 */
public record Awkwardness(
    double fallMillis,
    double strayLight,
    double dotNoise,
    double droop,
    double ohms,
    double lateMillis) {
  public static final Awkwardness NONE = new Awkwardness(0, 0, 0, 0, 0, 0);

  /** The units whose seed is a multiple of this have none, as on a quick and quiet bench. */
  public static final int QUIET_SEEDS = 4;

  static Awkwardness drawn(long seed) {
    if (seed % QUIET_SEEDS == 0) {
      return NONE;
    }
    SplittableRandom random = new SplittableRandom(seed).split();
    return new Awkwardness(
        random.nextDouble(300, 900),
        random.nextDouble(0.05),
        random.nextDouble(0.5, 1.5),
        random.nextDouble(0.25),
        random.nextDouble(1),
        random.nextDouble(200));
  }
}
