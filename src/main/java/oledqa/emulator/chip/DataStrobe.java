package oledqa.emulator.chip;

import java.util.SplittableRandom;
import oledqa.emulator.unit.FaultKind;

/**
 * How often each data byte reaches the RAM: once, on a good unit. It acts behind the busy flag,
 * which would otherwise refuse the second of a doubled write.
 */
final class DataStrobe {
  private final double lost;
  private final double doubled;
  private final SplittableRandom random;

  DataStrobe(Setup setup) {
    lost = chance(setup, FaultKind.LOST_WRITES);
    doubled = chance(setup, FaultKind.DOUBLED_WRITES);
    // Each power-on has its own draws, so the same picture does not go wrong in the same place.
    random = new SplittableRandom(31 * setup.specimen().seed() + setup.now());
  }

  private static double chance(Setup setup, FaultKind kind) {
    return setup.specimen().fault(kind).map(fault -> 1 / fault.number(0)).orElse(0.0);
  }

  /** How many times the next byte is taken. */
  int takes() {
    if (lost > 0 && random.nextDouble() < lost) {
      return 0;
    }
    return doubled > 0 && random.nextDouble() < doubled ? 2 : 1;
  }
}
