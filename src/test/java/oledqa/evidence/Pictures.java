package oledqa.evidence;

import java.util.Random;
import oledqa.picture.Dots;

/** Pictures to send to an SSD1306, made without the project's own driver. */
final class Pictures {
  private Pictures() {}

  /** A picture that no shift, flip or exchange of rows leaves the same. */
  static Dots noise(int width, int height) {
    Random random = new Random(1);
    return Dots.of(width, height, (x, y) -> random.nextBoolean());
  }

  /** The trace that writes a picture into the RAM, page by page, from a column and a page. */
  static String write(Dots picture, int column, int firstPage) {
    StringBuilder trace = new StringBuilder();
    for (int page = 0; page < picture.height() / 8; page++) {
      trace.append(" B%X 0%X 1%X".formatted(firstPage + page, column % 16, column / 16));
      for (int x = 0; x < picture.width(); x++) {
        int bits = 0;
        for (int bit = 0; bit < 8; bit++) {
          bits |= picture.lit(x, 8 * page + bit) ? 1 << bit : 0;
        }
        trace.append(" d:%02X".formatted(bits));
      }
    }
    return trace.toString();
  }
}
