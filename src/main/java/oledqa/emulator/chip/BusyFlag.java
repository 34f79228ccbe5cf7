package oledqa.emulator.chip;

import oledqa.bench.Register;
import oledqa.emulator.unit.FaultKind;
import oledqa.emulator.unit.Variant;

/** The time for which a character controller is at work, and deaf to all but status reads. */
final class BusyFlag {
  private static final int BIT = 0x80;

  private final Setup setup;
  private long readyAt;

  BusyFlag(Setup setup) {
    this.setup = setup;
  }

  void hold(long nanos) {
    readyAt = setup.now() + nanos;
  }

  /** Begins a clear, which takes this long on a good unit. */
  void beginClear(long usualNanos) {
    hold(
        setup
            .specimen()
            .fault(FaultKind.SLOW_BUSY)
            .map(fault -> (long) (fault.number(0) * Setup.MILLISECOND))
            .orElse(setup.counted(usualNanos)));
  }

  /** Begins an ordinary instruction, which takes this long on most units. */
  void begin(long usualNanos) {
    hold(setup.is(Variant.SLOW_INSTRUCTIONS) ? 600 * Setup.MICROSECOND : setup.counted(usualNanos));
  }

  /** Whether a transfer is taken. One that is not is reported. */
  boolean accepts(Register register) {
    if (setup.now() < readyAt) {
      setup.warn(
          (register == Register.DATA ? "data" : "an instruction")
              + " was lost: the controller was still busy");
      return false;
    }
    return true;
  }

  /** A status byte: the flag above seven other bits. */
  int over(int lowBits) {
    return setup.now() < readyAt || setup.specimen().has(FaultKind.BUSY_STUCK)
        ? lowBits | BIT
        : lowBits;
  }
}
