package oledqa.camera;

import java.util.Locale;
import java.util.stream.DoubleStream;
import oledqa.picture.Dots;

/**
 * How far a picture is over-exposed. Most photographs of a lit glass clip its dots, harmlessly.
 * Beyond that, strokes swell until they cover their neighbours, and may then look like other dots.
 */
final class Clipping {
  private static final double MOST = 0.5;

  /** This much beside one clipped dot may fill a hole among several. */
  private static final double MOST_SPILL = 0.22;

  /** As a share of white, most of a pitch beyond where the clipping ends. */
  private static final double HALO = 0.12;

  private static final double STEP = 0.25;

  private final Dots lit;

  /** Shares that are clipped: of the lit dots, and of the whole glass. */
  private final double ofLit;

  private final double ofGlass;
  private final double halo;

  Clipping(Picture picture, Grid grid, Dots lit) {
    this.lit = lit;
    Dots clipped = Dots.of(lit.width(), lit.height(), (x, y) -> picture.clipped(grid.centre(x, y)));
    ofLit = clipped.and(lit).count() / (double) Math.max(1, lit.count());
    ofGlass = clipped.count() / (double) (lit.width() * lit.height());
    DoubleStream.Builder beyond = DoubleStream.builder();
    for (int y = 0; ofGlass > 0 && y < lit.height(); y++) {
      double v = grid.down().centre(y);
      for (double u = 0; u < grid.across().length() + 1; u += STEP) {
        Point far = grid.at(u + 4 * STEP, v);
        if (picture.clipped(grid.at(u, v))
            && !picture.clipped(grid.at(u + STEP, v))
            && !picture.clipped(grid.at(u + 2 * STEP, v))
            && !picture.clipped(far)) {
          beyond.add(picture.at(far.x(), far.y()));
        }
      }
    }
    halo = Flat.percentile(beyond.build(), 30);
  }

  boolean isAny() {
    return ofLit > 0;
  }

  boolean isMost() {
    return ofLit > MOST;
  }

  boolean isWashedOut() {
    return ofGlass > MOST;
  }

  /** Whether clipped light reaches well beyond its dots. This needs no grid that is in step. */
  boolean hasHalo() {
    return isMost() && (halo > HALO || (isWashedOut() && halo == 0));
  }

  /**
   * Strokes that have swollen by half a dot on each side are in step with a grid that is half a dot
   * off, and read cleanly. None of them is then one dot wide.
   */
  boolean mayMislead(Split split, Lattice lattice) {
    if (!isMost()) {
      return false;
    }
    double off = Math.max(fraction(lattice.offset().x()), fraction(lattice.offset().y()));
    return split.spill() > MOST_SPILL
        || ((off > STEP || halo > HALO) && (isBold(1, 0) || isBold(0, 1)) && ofLit > 0.95);
  }

  private static double fraction(double pitches) {
    return Math.abs(pitches - Math.rint(pitches));
  }

  private boolean isBold(int right, int down) {
    int strokes = 0;
    int thin = 0;
    for (int y = down; y < lit.height() - down; y++) {
      for (int x = right; x < lit.width() - right; x++) {
        if (lit.lit(x, y) && !lit.lit(x - right, y - down)) {
          strokes++;
          thin += lit.lit(x + right, y + down) ? 0 : 1;
        }
      }
    }
    return strokes > 4 && 20 * thin < strokes;
  }

  String advice() {
    return String.format(
        Locale.ROOT,
        "the picture is over-exposed: %.0f %% of the lit dots are clipped, and spill over their"
            + " neighbours; shorten the exposure, or tap the glass on a phone's screen",
        100 * Math.max(ofLit, ofGlass));
  }
}
