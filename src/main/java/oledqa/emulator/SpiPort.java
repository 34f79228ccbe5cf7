package oledqa.emulator;

import java.util.Arrays;
import java.util.function.Supplier;
import oledqa.bench.Register;
import oledqa.bench.SpiBus;
import oledqa.emulator.chip.FontRom;
import org.jspecify.annotations.Nullable;

/** The module's SPI pins, which the display shares with the font ROM. */
final class SpiPort extends SerialPort implements SpiBus {
  private final @Nullable FontRom rom;

  SpiPort(Wiring wiring) {
    super(wiring);
    rom = wiring.profile().fontRom() ? new FontRom(wiring.misuse()::report) : null;
  }

  @Override
  public void write(Register register, byte[] bytes) {
    for (byte value : bytes) {
      cycles(8).ifPresent(controller -> controller.write(register, carried(value & 0xFF)));
    }
  }

  @Override
  public Supplier<byte[]> askFontRom(byte[] bytes, int answerLength) {
    boolean powered = cycles(8 * (bytes.length + answerLength)).isPresent();
    byte[] answer;
    if (rom != null && powered) {
      answer = rom.exchange(bytes, answerLength);
    } else {
      answer = new byte[answerLength];
      Arrays.fill(answer, (byte) FLOATING);
    }
    return () -> answer;
  }
}
