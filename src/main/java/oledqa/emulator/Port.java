package oledqa.emulator;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import oledqa.bench.BusTiming;
import oledqa.bench.Register;
import oledqa.emulator.chip.Controller;
import oledqa.emulator.unit.FaultKind;
import oledqa.emulator.unit.Pins;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Rail;

/** What the emulated buses share: timing, and the way from the pins to the controller. */
abstract class Port {
  /** What a host reads when nothing drives the lines: they are pulled up. */
  static final int FLOATING = 0xFF;

  static final List<String> DATA_LINES = IntStream.range(0, 8).mapToObj(bit -> "DB" + bit).toList();

  /** A marginal unit goes wrong within this share of a printed limit, and nowhere else. */
  private static final double MARGIN = 0.02;

  final Wiring wiring;
  final Pins pins;
  private final boolean slow;
  private final boolean weakWhenLow;
  private final boolean weakWhenHigh;
  private BusTiming timing;

  Port(Wiring wiring) {
    this.wiring = wiring;
    this.timing = wiring.profile().timing();
    Specimen specimen = wiring.specimen();
    pins = new Pins(specimen);
    slow = specimen.has(FaultKind.SLOW_BUS);
    weakWhenLow = specimen.has(FaultKind.FAILS_AT_LOW_SUPPLY);
    weakWhenHigh = specimen.has(FaultKind.FAILS_AT_HIGH_SUPPLY);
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

  /** Hands a byte to the controller. A marginal unit that is at its limit loses one bit of data. */
  final void deliver(Controller controller, Register register, int value) {
    controller.write(register, register == Register.DATA && atItsLimit() ? value & ~1 : value);
  }

  private boolean atItsLimit() {
    Rail logic = wiring.profile().logicRail();
    return (slow && timing.cycle() < wiring.profile().timing().cycle() * (1 + MARGIN))
        || (weakWhenLow && wiring.module().volts(logic) < logic.min() * (1 + MARGIN))
        || (weakWhenHigh && wiring.module().volts(logic) > logic.max() * (1 - MARGIN));
  }
}
