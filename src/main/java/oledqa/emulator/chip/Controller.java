package oledqa.emulator.chip;

import oledqa.bench.Register;
import oledqa.emulator.unit.FaultKind;
import oledqa.emulator.unit.Variant;
import oledqa.part.Chip;

/** A display controller from the moment its supply comes up. A power cycle makes a new one. */
public interface Controller {
  /** Takes one strobe of a parallel bus, or one byte of a serial one. */
  void write(Register register, int value);

  /** Answers one strobe of a parallel bus, or one byte of a serial one. */
  int read(Register register);

  /** Answers a pulse on the reset pin, if it has one. */
  default void reset() {}

  Output output();

  /** The controller that this unit carries, just powered. */
  static Controller powerOn(Setup setup) {
    Chip ordered = setup.profile().controller();
    Chip later =
        setup.is(Variant.SSD1315)
            ? Chip.SSD1315
            : setup.is(Variant.SSD1306B) ? Chip.SSD1306B : ordered;
    Chip chip =
        setup
            .specimen()
            .fault(FaultKind.CONTROLLER)
            .map(fault -> Chip.valueOf(fault.text(0)))
            .orElse(later);
    return switch (chip) {
      case WS0010, HD44780 -> new Ws0010(setup, chip == Chip.HD44780);
      case US2066 -> new Us2066(setup);
      case SSD1306, SSD1306B, SSD1315 -> new Ssd1306(setup, chip);
      case SH1106 -> new Sh1106(setup);
    };
  }
}
