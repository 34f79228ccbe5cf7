package oledqa.emulator.chip;

import java.util.Set;
import oledqa.emulator.unit.Command;
import oledqa.trace.Hex;

/** The US2066's OLED command set, which is open while its SD latch is set. */
final class Us2066Drive {
  private static final Set<Integer> OPCODES = Set.of(0x81, 0xD5, 0xD9, 0xDA, 0xDB, 0xDC, 0x23);

  private final Setup setup;
  private final Us2066Screen screen;
  private final Fade fade = new Fade();
  private final boolean contrastDead;
  private int contrast;
  private int clock = 0x70;
  private int phases = 0x78;

  Us2066Drive(Setup setup, Us2066Screen screen) {
    this.setup = setup;
    this.screen = screen;
    contrastDead = Command.deadOn(setup.specimen()).contains(Command.CONTRAST);
    contrast = contrastDead ? setup.profile().emulation().contrastSetting() : 0x7F;
  }

  /** Whether this is one of the set's opcodes. Each takes one argument. */
  static boolean has(int opcode) {
    return OPCODES.contains(opcode);
  }

  void set(int opcode, int argument) {
    switch (opcode) {
      case 0x81 -> contrast = contrastDead ? contrast : argument;
      case 0xD5 -> clock = argument;
      case 0xD9 -> phases = argument;
      case 0xDA -> screen.segmentPins = argument;
      case 0x23 -> fade.set(argument, setup.now());
      default -> {
        // VCOMH, VSL and the GPIO pin change nothing that a bench can see on this module.
      }
    }
    warnIfInvalid(opcode, argument);
  }

  private void warnIfInvalid(int opcode, int argument) {
    if ((opcode == 0xD9 && argument < 0x10) || (opcode == 0x23 && (argument & 0x30) == 0x10)) {
      setup.warn(Hex.of(opcode) + " " + Hex.of(argument) + " is invalid on the US2066");
    }
  }

  /** The current in a lit dot, against that after the standard start-up. */
  double level() {
    // Only the oscillator's step 7 is printed; the slope is an estimate.
    double hertz = 505_000 * (1 + 0.04 * ((clock >> 4) - 7));
    int clocksInARow = 2 * ((phases & 0x0F) + 1) + (phases >> 4) + 126;
    double frameNanos =
        1e9 * ((clock & 0x0F) + 1) * clocksInARow * 8 * screen.lines().count() / hertz;
    return (contrast + 1.0)
        / (setup.profile().emulation().contrastSetting() + 1)
        * fade.level(setup.now(), setup.counted((long) frameNanos) * setup.slowness());
  }
}
