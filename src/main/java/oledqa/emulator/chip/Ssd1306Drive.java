package oledqa.emulator.chip;

import oledqa.emulator.unit.Variant;
import oledqa.part.Chip;

/** An SSD1306's analogue settings: its clock, its pump and the current in each dot. */
final class Ssd1306Drive {
  /** The oscillator at each step, in kHz, read off the manual's graph. */
  private static final int[] KILOHERTZ = {
    270, 280, 290, 300, 315, 325, 335, 350, 370, 390, 410, 430, 450, 475, 505, 535
  };

  private final Setup setup;
  private final Chip chip;
  private final Fade fade = new Fade();
  private int contrast = 0x7F;
  private int clock = 0x80;
  private int phases = 0x22;
  private int reference;
  private boolean pump;

  Ssd1306Drive(Setup setup, Chip chip) {
    this.setup = setup;
    this.chip = chip;
  }

  void set(int opcode, int argument) {
    switch (opcode) {
      case 0x81 -> contrast = argument;
      case 0x8D -> pump = (argument & 0x04) != 0;
      case 0xAD -> reference = argument;
      case 0xD5 -> clock = argument;
      case 0xD9 -> phases = argument;
      case 0x23 -> fade.set(setup.is(Variant.NO_FADE_OR_ZOOM) ? 0 : argument, setup.now());
      default -> {
        // VCOMH changes nothing that a bench can see.
      }
    }
  }

  boolean pump() {
    return pump;
  }

  double frameNanos(int rows) {
    boolean ssd1315 = chip == Chip.SSD1315;
    double tolerance =
        (setup.is(Variant.FAST_OSCILLATOR) ? 0.1 : 0)
            - (setup.is(Variant.SLOW_OSCILLATOR) ? 0.1 : 0);
    double kilohertz = KILOHERTZ[clock >> 4] * (ssd1315 ? 688.0 / 370 : 1) * (1 + tolerance);
    int clocksInARow = (phases & 0x0F) + (phases >> 4) + (ssd1315 ? 99 : 50);
    return 1e6 * ((clock & 0x0F) + 1) * clocksInARow * rows / kilohertz * setup.slowness();
  }

  /** The current in a lit dot, against that after the standard start-up. */
  double level(int rows) {
    double share = (contrast + 1.0) / (setup.profile().emulation().contrastSetting() + 1);
    return share * referenceLevel() * fade.level(setup.now(), frameNanos(rows));
  }

  /** Only the later chips have an IREF of their own: 240 uA a segment, or 150. */
  private double referenceLevel() {
    if (chip != Chip.SSD1306 && (reference & 0x10) != 0) {
      return (reference & 0x20) != 0 ? 1 : 150.0 / 240;
    }
    return chip != Chip.SSD1306 && setup.is(Variant.NO_IREF_RESISTOR) ? 0.1 : 1;
  }
}
