package oledqa.emulator;

import java.time.Duration;
import oledqa.bench.ResetLine;
import oledqa.emulator.chip.Controller;

/** What the SPI and I2C modules share: a reset pin. */
abstract class SerialPort extends Port implements ResetLine {
  private static final Duration SHORTEST_RESET = Duration.ofNanos(3_000);

  SerialPort(Wiring wiring) {
    super(wiring);
  }

  @Override
  public final void pulse(Duration low) {
    if (low.compareTo(SHORTEST_RESET) < 0) {
      wiring.misuse().report("too fast: RES# must be low for 3 us");
    }
    wiring.clock().pause(low);
    cycles(0).ifPresent(Controller::reset);
  }
}
