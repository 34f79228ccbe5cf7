package oledqa.emulator.chip;

import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import oledqa.bench.Register;

/** The WS0010's 4-bit interface: two strobes make a byte, and nothing marks which is the first. */
final class NibblePairs {
  /** After this many zero nibbles the next one is taken as a low half, whatever came before. */
  private static final int RESYNC_ZEROS = 5;

  private final boolean dataCountsAsZeros;
  private boolean lowHalfNext;
  private int held;
  private int zeros;

  NibblePairs(boolean dataCountsAsZeros) {
    this.dataCountsAsZeros = dataCountsAsZeros;
  }

  /** Takes DB7 to DB4, and hands on a byte if they complete one. */
  void write(Register register, int lines, IntConsumer receiver) {
    int nibble = lines >> 4;
    lowHalfNext = !lowHalfNext;
    if (lowHalfNext) {
      held = nibble << 4;
    } else {
      receiver.accept((held & 0xF0) | nibble);
    }
    zeros = nibble == 0 && (register == Register.COMMAND || dataCountsAsZeros) ? zeros + 1 : 0;
    if (zeros >= RESYNC_ZEROS) {
      lowHalfNext = true;
      held = 0;
    }
  }

  /** Puts half of a byte on DB7 to DB4. The byte is fetched for the first half. */
  int read(IntSupplier source) {
    zeros = 0;
    lowHalfNext = !lowHalfNext;
    if (lowHalfNext) {
      held = source.getAsInt();
      return held & 0xF0;
    }
    return (held << 4) & 0xF0;
  }
}
