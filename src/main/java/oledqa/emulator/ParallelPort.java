package oledqa.emulator;

import java.util.function.IntSupplier;
import oledqa.bench.ParallelBus;
import oledqa.bench.Register;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;

/** The module's 6800 pins. */
final class ParallelPort extends Port implements ParallelBus {
  ParallelPort(
      Profile profile, Specimen specimen, OledModule module, VirtualClock clock, Misuse misuse) {
    super(profile, specimen, module, clock, misuse);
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
