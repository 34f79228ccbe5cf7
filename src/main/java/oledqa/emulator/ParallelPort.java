package oledqa.emulator;

import java.util.function.IntSupplier;
import oledqa.bench.ParallelBus;
import oledqa.bench.Register;

/** The module's 6800 pins. */
final class ParallelPort extends Port implements ParallelBus {
  ParallelPort(Wiring wiring) {
    super(wiring);
  }

  @Override
  public void write(Register register, int lines) {
    cycles(1).ifPresent(controller -> controller.write(register, carried(lines)));
  }

  @Override
  public IntSupplier read(Register register) {
    int lines = carried(cycles(1).map(controller -> controller.read(register)).orElse(FLOATING));
    return () -> lines;
  }
}
