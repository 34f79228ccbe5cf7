package oledqa.report;

import java.util.List;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.verdict.Sighting;

/**
 * Draws the dots at fault in black on a pale copy of what was seen. It uses greys only, so it reads
 * the same on paper and to a colour-blind eye.
 */
final class DifferencePicture {
  private static final int[] PALETTE = {0xFFFFFF, 0xF1F1F1, 0xC8C8C8, 0x707070, 0x000000};
  private static final int PAPER = 0;
  private static final int DARK = 1;
  private static final int LIT = 2;
  private static final int GUIDE = 3;
  private static final int INK = 4;

  /** With more dots than this, cross-hairs would hide the pattern that they make. */
  private static final int FEW = 6;

  private DifferencePicture() {}

  static byte[] png(Glass glass, Sighting sighting) {
    Canvas canvas = new Canvas(glass, PALETTE);
    Dots seen = sighting.seen().dots();
    for (int y = 0; y < glass.height(); y++) {
      for (int x = 0; x < glass.width(); x++) {
        canvas.dot(x, y, seen.lit(x, y) ? LIT : DARK);
      }
    }
    List<Dot> wrong = sighting.wrong().litDots();
    if (wrong.size() <= FEW) {
      wrong.forEach(dot -> crossHairs(canvas, dot));
      // Layer by layer, so that neighbours share one box and none paints over another.
      wrong.forEach(dot -> canvas.around(dot.x(), dot.y(), 7, INK));
      wrong.forEach(dot -> canvas.around(dot.x(), dot.y(), 5, PAPER));
    }
    wrong.forEach(dot -> canvas.dot(dot.x(), dot.y(), INK));
    return canvas.png();
  }

  private static void crossHairs(Canvas canvas, Dot dot) {
    int middle = canvas.dotSize() / 2;
    canvas.fill(canvas.left(dot.x()) + middle, 0, 1, canvas.height(), GUIDE);
    canvas.fill(0, canvas.top(dot.y()) + middle, canvas.width(), 1, GUIDE);
  }
}
