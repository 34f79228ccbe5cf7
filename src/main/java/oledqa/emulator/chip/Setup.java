package oledqa.emulator.chip;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import oledqa.emulator.unit.FaultKind;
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

  /** How many times as long as it should a frame takes. Busy times do not follow it. */
  double slowness() {
    return specimen.fault(FaultKind.SLOW_CLOCK).map(fault -> fault.number(0)).orElse(1.0);
  }

  /** Whether a cursor that changes at this interval is in the second half of its blink. */
  boolean blinkPhase(long usualNanos) {
    return now() / (long) (counted(usualNanos) * slowness()) % 2 == 1;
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
