package oledqa.emulator;

import java.util.Optional;
import oledqa.bench.BusTiming;
import oledqa.emulator.chip.Controller;
import oledqa.emulator.unit.FaultKind;
import oledqa.emulator.unit.Specimen;

/** What the emulated buses share: timing, and the way from the pins to the controller. */
abstract class Port {
  /** What a host reads when nothing drives the lines: they are pulled up. */
  static final int FLOATING = 0xFF;

  final Wiring wiring;
  private BusTiming timing;
  private int stuckLow;
  private int stuckHigh;

  Port(Wiring wiring) {
    this.wiring = wiring;
    this.timing = wiring.profile().timing();
    Specimen specimen = wiring.specimen();
    specimen.faults(FaultKind.DATA_LINE_LOW).forEach(fault -> stuckLow |= 1 << fault.whole(0));
    specimen.faults(FaultKind.DATA_LINE_HIGH).forEach(fault -> stuckHigh |= 1 << fault.whole(0));
  }

  public final void setTiming(BusTiming newTiming) {
    wiring.misuse().checkTiming(newTiming, wiring.profile().timing());
    timing = newTiming;
  }

  /** Spends some bus cycles, and returns the controller if it is there to hear them. */
  final Optional<Controller> cycles(int count) {
    wiring.clock().advance((long) count * timing.cycle());
    return wiring.module().driven();
  }

  /** A byte as it arrives at the other end. */
  final int carried(int value) {
    return (value & ~stuckLow) | stuckHigh;
  }
}
