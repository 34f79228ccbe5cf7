package oledqa.emulator;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import oledqa.bench.Register;
import oledqa.bench.SpiBus;
import oledqa.emulator.chip.Controller;
import oledqa.emulator.chip.FontRom;
import org.jspecify.annotations.Nullable;

/** The module's SPI pins, which the display shares with the font ROM. */
final class SpiPort extends SerialPort implements SpiBus {
  private final @Nullable FontRom rom;
  private final boolean displayDeaf;

  SpiPort(Wiring wiring) {
    super(wiring);
    rom =
        wiring.profile().fontRom() ? new FontRom(wiring.specimen(), wiring.misuse()::report) : null;
    // All zeros or all ones never turn the display on.
    displayDeaf = garbled || pins.stuck("SDI") || pins.high("CS");
  }

  @Override
  public void write(Register meant, byte[] bytes) {
    Register register =
        pins.stuck("DC") ? (pins.high("DC") ? Register.DATA : Register.COMMAND) : meant;
    for (byte value : bytes) {
      Optional<Controller> controller = cycles(8);
      if (controller.isPresent() && !displayDeaf) {
        deliver(controller.get(), register, shiftRegister.applyAsInt(value & 0xFF));
      }
    }
  }

  @Override
  public Supplier<byte[]> askFontRom(byte[] bytes, int answerLength) {
    if (pins.low("CS")) {
      write(Register.COMMAND, bytes);
    } else {
      cycles(8 * bytes.length);
    }
    boolean heard =
        cycles(8 * answerLength).isPresent()
            && Stream.of("SDI", "SCL", "CS_G").noneMatch(pins::stuck);
    // CS_G is low while the ROM answers, and takes a bridged SDO down with it.
    boolean heldLow = pins.low("SDO") || pins.bridgedToNext("SDO");
    if (rom != null && heard && !heldLow && !pins.high("SDO")) {
      byte[] answer = rom.exchange(bytes, answerLength);
      return () -> answer;
    }
    byte[] level = new byte[answerLength];
    Arrays.fill(level, (byte) (heldLow ? 0 : FLOATING));
    return () -> level;
  }
}
