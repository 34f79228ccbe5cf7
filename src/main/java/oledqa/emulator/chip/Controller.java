package oledqa.emulator.chip;

import oledqa.bench.Register;
import oledqa.emulator.unit.FaultKind;
import oledqa.part.Chip;

/** A display controller from the moment its supply comes up. A power cycle makes a new one. */
public interface Controller {
  /** Takes one strobe of a parallel bus, or one byte of a serial one. */
  void write(Register register, int value);

  /** Answers one strobe of a parallel bus, or one byte of a serial one. */
  int read(Register register);

  Output output();

  /** The controller that this unit carries, just powered. */
  static Controller powerOn(Setup setup) {
    Chip chip =
        setup
            .specimen()
            .fault(FaultKind.CONTROLLER)
            .map(fault -> Chip.valueOf(fault.text(0)))
            .orElse(setup.profile().controller());
    return new Ws0010(setup, chip == Chip.HD44780);
  }
}
