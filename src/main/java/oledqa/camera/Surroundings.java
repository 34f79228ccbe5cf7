package oledqa.camera;

import java.util.Locale;
import java.util.stream.DoubleStream;

/** What a picture shows of the camera's exposure, away from the glass. */
final class Surroundings {
  /** Less than this share of white is too coarse to compare, and more than this may be clipped. */
  private static final double LEAST_LIGHT = 0.0012;

  private static final double MOST_LIGHT = 0.9;
  private static final int SPOTS = 48;
  private static final double CLEAR_DOTS = 4;
  private static final double SAME = 1.15;

  /** Shares of the light that a band leaves, at most. */
  private static final double DEEP = 0.3;

  private static final double SHALLOW = 0.75;
  private static final double MOST_OF_THE_WAY = 0.9;

  private Surroundings() {}

  /** How many times as bright the surroundings are as in another picture; 1 if nearly the same. */
  static double against(Picture picture, Picture other, Grid grid) {
    DoubleStream.Builder ratios = DoubleStream.builder();
    int side = Math.max(2, Math.min(8, Math.min(picture.width(), picture.height()) / SPOTS));
    for (int i = 0; i < SPOTS * SPOTS; i++) {
      int x = (picture.width() - side) * (i % SPOTS) / (SPOTS - 1);
      int y = (picture.height() - side) * (i / SPOTS) / (SPOTS - 1);
      double one = mean(picture, x, y, side, side);
      double two = mean(other, x, y, side, side);
      if (isClear(grid, new Point(x, y))
          && Math.min(one, two) > LEAST_LIGHT
          && Math.max(one, two) < MOST_LIGHT) {
        ratios.add(one / two);
      }
    }
    double[] all = ratios.build().toArray();
    double ratio = all.length < SPOTS ? 1 : Flat.median(DoubleStream.of(all));
    return ratio < SAME && ratio > 1 / SAME ? 1 : ratio;
  }

  static String changed(double ratio, String other) {
    return String.format(
        Locale.ROOT,
        "the exposure changed: the surroundings are %.1f times as %s as in the %s picture",
        Math.max(ratio, 1 / ratio),
        ratio > 1 ? "bright" : "dark",
        other);
  }

  private static boolean isClear(Grid grid, Point point) {
    Point at = grid.outline().shares(point);
    return (Math.abs(at.x() - 0.5) - 0.5) * grid.across().length() > CLEAR_DOTS
        || (Math.abs(at.y() - 0.5) - 0.5) * grid.down().length() > CLEAR_DOTS;
  }

  private static double mean(Picture picture, int left, int top, int width, int height) {
    double sum = 0;
    for (int i = 0; i < width * height; i++) {
      sum +=
          picture.light(
              Math.max(0, Math.min(picture.width() - 1, left + i % width)),
              Math.max(0, Math.min(picture.height() - 1, top + i / width)));
    }
    return sum / (width * height);
  }

  /**
   * Whether the light falls away along a line of pixels that crosses the glass, from one side of
   * the picture to the other. Dots under such a band may be too dark to show that they are lit.
   */
  static boolean showABand(Picture picture, Grid grid) {
    return isBanded(picture, grid, true);
  }

  /**
   * The same for a shallow band, beside the glass: enough to explain a refusal, not to make one.
   */
  static boolean hintAtABand(Picture picture, Grid grid) {
    return isBanded(picture, grid, false);
  }

  private static boolean isBanded(Picture picture, Grid grid, boolean deep) {
    var xs = grid.outline().corners().stream().mapToDouble(Point::x).summaryStatistics();
    var ys = grid.outline().corners().stream().mapToDouble(Point::y).summaryStatistics();
    int dot = (int) Math.ceil(grid.pixelsADot());
    for (int y = (int) ys.getMin(); y < ys.getMax(); y += Math.max(1, dot / 2)) {
      if (falls(picture, grid, true, y, deep)) {
        return true;
      }
    }
    for (int x = (int) xs.getMin(); x < xs.getMax(); x += Math.max(1, dot / 2)) {
      if (falls(picture, grid, false, x, deep)) {
        return true;
      }
    }
    return false;
  }

  private static boolean falls(Picture picture, Grid grid, boolean row, int line, boolean deep) {
    int dot = (int) Math.ceil(1.5 * grid.pixelsADot());
    int[] falling = new int[2];
    int seen = 0;
    int clear = 0;
    boolean toAnEdge = false;
    for (int spot = 0; spot < SPOTS; spot++) {
      int at = ((row ? picture.width() : picture.height()) - 8) * spot / (SPOTS - 1);
      double[] sides = new double[2];
      for (int side = 0; side < 2; side++) {
        int from = line + (2 * side - 1) * dot;
        sides[side] = row ? mean(picture, at, from, 8, 2) : mean(picture, from, at, 2, 8);
      }
      boolean beside = isClear(grid, row ? new Point(at, line) : new Point(line, at));
      if ((deep || beside) && Math.max(sides[0], sides[1]) > LEAST_LIGHT) {
        seen++;
        int darker = sides[0] < sides[1] ? 0 : 1;
        if (sides[darker] < (deep ? DEEP : SHALLOW) * sides[1 - darker]) {
          falling[darker]++;
          clear += beside ? 1 : 0;
          toAnEdge |= spot == 0 || spot == SPOTS - 1;
        }
      }
    }
    // A row that ends a lit area falls on the glass alone.
    return clear >= 2
        && toAnEdge
        && seen > SPOTS / (deep ? 4 : 10)
        && Math.max(falling[0], falling[1]) > MOST_OF_THE_WAY * seen;
  }
}
