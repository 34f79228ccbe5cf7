package oledqa.emulator;

import java.time.Duration;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import oledqa.bench.ResetLine;
import oledqa.emulator.chip.Controller;

/** What the SPI and I2C modules share: a reset pin, and a shift register. */
abstract class SerialPort extends Port implements ResetLine {
  private static final Duration SHORTEST_RESET = Duration.ofNanos(3_000);

  /** What becomes of a byte in the shift register. */
  final IntUnaryOperator shiftRegister;

  /** Whether the clock, or a bridge among the pins, keeps any byte from arriving. */
  final boolean garbled;

  SerialPort(Wiring wiring) {
    super(wiring);
    shiftRegister = pins.carrier(DATA_LINES);
    garbled =
        pins.stuck("SCL")
            || pins.low("RES")
            || Stream.of("SDI", "SCL", "DC", "RES").anyMatch(pins::bridgedToNext);
  }

  @Override
  public final void pulse(Duration low) {
    if (low.compareTo(SHORTEST_RESET) < 0) {
      wiring.misuse().report("too fast: RES# must be low for 3 us");
    }
    wiring.clock().pause(low);
    cycles(0).filter(controller -> !pins.high("RES")).ifPresent(Controller::reset);
  }
}
