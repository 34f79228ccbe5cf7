package oledqa.bench;

import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.zip.CRC32;

/** A 4-wire SPI bus with two chip selects. Each call is one period of its select low. */
public interface SpiBus {
  void setTiming(BusTiming timing);

  /** Sends bytes to the display, which cannot answer. */
  void write(Register register, byte[] bytes);

  /** Sends bytes to the font ROM with D/C low, then clocks in its answer. */
  Supplier<byte[]> askFontRom(byte[] bytes, int answerLength);

  /** The CRC-32 of what {@link #askFontRom} would give, which a jig can work out for itself. */
  default IntSupplier fontRomChecksum(byte[] bytes, int answerLength) {
    Supplier<byte[]> answer = askFontRom(bytes, answerLength);
    return () -> checksum(answer.get());
  }

  static int checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
