package oledqa.driver;

import java.util.List;
import oledqa.picture.Dots;
import oledqa.trace.Trace;

/** A RAM with one bit for each dot, of which the glass may show only a part at a time. */
public interface GraphicRam {
  int width();

  int height();

  /** Writes all of it. */
  Trace fill(Dots content);

  /** What must go before {@link #sweep} and {@link #write}. */
  default Trace open() {
    return new Trace(List.of());
  }

  /** Back from that to the RAM that the module was started on. The display may be left off. */
  default Trace close() {
    return new Trace(List.of());
  }

  /** Writes as many columns as the content has, one after the other. */
  Trace sweep(Dots content, boolean rightwards);

  /** Writes as many columns as the content has, from the last page to the first. */
  default Trace fillUpwards(Dots content) {
    Trace.Builder trace = new Trace.Builder();
    for (int page = height() / 8 - 1; page >= 0; page--) {
      write(0, page, GraphicRam.column(content, 0, page)).tokens().forEach(trace::add);
      for (int x = 1; x < content.width(); x++) {
        trace.data(GraphicRam.column(content, x, page));
      }
    }
    return trace.build();
  }

  /** Whether a sweep takes each bit up and down before it moves on. */
  default boolean sweepsBothLevels() {
    return false;
  }

  /** Writes one byte, and no other. */
  Trace write(int x, int page, int value);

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
