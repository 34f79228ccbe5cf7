package oledqa.driver;

import oledqa.input.InputException;
import oledqa.picture.Dots;

/**
 * Where a character lies in the GT21L16T1W.
 *
 * @param size dots across and down, counting the blank last column: 8 or 16
 */
public record RomGlyph(int address, int size) {
  private static final int ASCII_BASE = 0x051C80;
  private static final int SLOTS_IN_A_ROW = 94;
  private static final int FIRST_IDEOGRAPH_SLOT = 1038;

  /** Finds an ASCII code in the 7x8 font, or a GB12345 code in the 15x16 one. */
  public static RomGlyph of(int code) {
    int high = code >> 8;
    int low = code & 0xFF;
    if (code >= 0x20 && code <= 0x7E) {
      return new RomGlyph(ASCII_BASE + 8 * (code - 0x20), 8);
    }
    boolean symbol = high >= 0xA1 && high <= 0xA9;
    if (low < 0xA1 || low > 0xFE || !(symbol || (high >= 0xB0 && high <= 0xF9))) {
      throw new InputException("code %X is neither ASCII nor GB12345".formatted(code));
    }
    // The datasheet multiplies only the last term of a symbol's slot by 32, which makes glyphs
    // overlap.
    int rowStart =
        symbol
            ? SLOTS_IN_A_ROW * (high - 0xA1)
            : SLOTS_IN_A_ROW * (high - 0xB0) + FIRST_IDEOGRAPH_SLOT;
    return new RomGlyph(32 * (rowStart + low - 0xA1), 16);
  }

  /** The FAST_READ instruction for an address, with its dummy byte. */
  public static byte[] fastRead(int address) {
    return new byte[] {0x0B, (byte) (address >> 16), (byte) (address >> 8), (byte) address, 0};
  }

  public int length() {
    return size * size / 8;
  }

  /** The ROM's bytes are rows, highest bit leftmost. */
  public Dots decode(byte[] bytes) {
    return Dots.of(size, size, (x, y) -> (bytes[(y * size + x) / 8] << (x % 8) & 0x80) != 0);
  }
}
