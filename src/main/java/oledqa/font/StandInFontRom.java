package oledqa.font;

import java.nio.ByteBuffer;
import java.util.SplittableRandom;
import oledqa.picture.Dots;
import oledqa.picture.Glass;

/**
 * Made-up content for the emulated GT21L16T1W, whose real content is not public.
 *
 * <p>ASCII, and the full-width ASCII of row A3, are the project's own glyphs. Every other slot
 * holds a frame around noise, so that no two are alike.
 */
public final class StandInFontRom {
  public static final int SIZE = 512 << 10;

  private static final int ASCII_BASE = 0x051C80;
  private static final int FULL_WIDTH_BASE = 32 * 94 * 2;
  private static final byte[] CONTENT = make();

  private StandInFontRom() {}

  public static byte[] content() {
    return CONTENT.clone();
  }

  private static byte[] make() {
    ByteBuffer rom = ByteBuffer.allocate(SIZE);
    SplittableRandom noise = new SplittableRandom(12345);
    for (int row = 0; row < SIZE / 2; row++) {
      boolean edge = row % 16 == 0 || row % 16 == 15;
      rom.putShort((short) (edge ? 0xFFFE : 0x8002 | (noise.nextInt() & 0x2AA8)));
    }
    for (char character = ' '; character <= '~'; character++) {
      Dots glyph = Glyphs.drawings().cell(character);
      for (int y = 0; y < 16; y++) {
        int narrow = 0;
        int wide = 0;
        for (int x = 0; x < Glass.CELL_WIDTH; x++) {
          narrow |= glyph.lit(x, y / 2) ? 0x40 >> x : 0;
          wide |= glyph.lit(x, y / 2) ? 0xE000 >> (3 * x) : 0;
        }
        rom.put(ASCII_BASE + 8 * (character - ' ') + y / 2, (byte) narrow);
        if (character > ' ') {
          rom.putShort(FULL_WIDTH_BASE + 32 * (character - '!') + 2 * y, (short) wide);
        }
      }
    }
    return rom.array();
  }
}
