package oledqa.emulator;

import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import oledqa.bench.ParallelBus;
import oledqa.bench.Register;
import oledqa.emulator.chip.Controller;

/** The module's 6800 pins. */
final class ParallelPort extends Port implements ParallelBus {
  private static final int RS = 1;
  private static final int READ = 2;
  private static final int STROBE = 4;
  private static final int DATA_SHIFT = 3;

  private final IntUnaryOperator connector;
  private final boolean strobeStuck;

  ParallelPort(Wiring wiring) {
    super(wiring);
    connector =
        pins.carrier(Stream.concat(Stream.of("RS", "RW", "E"), DATA_LINES.stream()).toList());
    strobeStuck = pins.stuck("E");
  }

  @Override
  public void write(Register register, int lines) {
    strobe(register, 0, lines);
  }

  @Override
  public IntSupplier read(Register register) {
    int lines =
        connector.applyAsInt((strobe(register, READ, FLOATING) << DATA_SHIFT) | STROBE)
            >> DATA_SHIFT;
    return () -> lines;
  }

  /**
   * One cycle as the module sees it, which a faulty pin can turn into another. Returns its answer.
   */
  private int strobe(Register meant, int direction, int lines) {
    int levels =
        connector.applyAsInt(
            (lines << DATA_SHIFT) | STROBE | direction | (meant == Register.DATA ? RS : 0));
    Optional<Controller> controller = cycles(1);
    if (controller.isEmpty() || strobeStuck || (levels & STROBE) == 0) {
      return FLOATING;
    }
    Register register = (levels & RS) != 0 ? Register.DATA : Register.COMMAND;
    if ((levels & READ) != 0) {
      return controller.get().read(register);
    }
    deliver(controller.get(), register, levels >> DATA_SHIFT);
    return FLOATING;
  }
}
