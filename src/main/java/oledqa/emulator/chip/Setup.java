package oledqa.emulator.chip;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import oledqa.emulator.unit.Specimen;
import oledqa.emulator.unit.Variant;
import oledqa.part.Profile;

/**
 * What a controller is built with.
 *
 * @param clock virtual time, in nanoseconds
 * @param misuse takes a sentence whenever the host does what the datasheet forbids
 */
public record Setup(
    Profile profile, Specimen specimen, LongSupplier clock, Consumer<String> misuse) {
  static final long MICROSECOND = 1_000;
  static final long MILLISECOND = 1_000_000;

  long now() {
    return clock.getAsLong();
  }

  boolean is(Variant variant) {
    return specimen.is(variant);
  }

  /** A time that a character controller counts on its oscillator. */
  long counted(long usualNanos) {
    return is(Variant.SLOW_OSCILLATOR) ? usualNanos * 10 / 9 : usualNanos;
  }

  /**
   * When the light will come, on a display that is switched on now and typically takes this long.
   */
  long litAt(long usualNanos) {
    return now() + usualNanos + (long) (specimen.spread().awkwardness().lateMillis() * MILLISECOND);
  }

  void warn(String sentence) {
    misuse.accept(sentence);
  }
}
