package oledqa.bench;

import java.util.function.Supplier;

/** A 4-wire SPI bus with two chip selects. Each call is one period of its select low. */
public interface SpiBus {
  void setTiming(BusTiming timing);

  /** Sends bytes to the display, which cannot answer. */
  void write(Register register, byte[] bytes);

  /** Sends bytes to the font ROM with D/C low, then clocks in its answer. */
  Supplier<byte[]> askFontRom(byte[] bytes, int answerLength);
}
