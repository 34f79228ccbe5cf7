package oledqa.driver;

import oledqa.picture.Dots;
import oledqa.trace.Trace;

/** A RAM with one bit for each dot, of which the glass may show only a part at a time. */
public interface GraphicRam {
  int width();

  int height();

  /** Writes all of it. */
  Trace fill(Dots content);

  /** Puts a RAM row at the top of the glass. */
  Trace showFrom(int row);

  /** The byte for eight rows of one column. Bit 0 is on top. */
  static int column(Dots picture, int x, int page) {
    int bits = 0;
    for (int bit = 0; bit < 8; bit++) {
      bits |= picture.lit(x, 8 * page + bit) ? 1 << bit : 0;
    }
    return bits;
  }
}
