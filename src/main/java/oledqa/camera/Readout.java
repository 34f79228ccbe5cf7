package oledqa.camera;

import java.util.Arrays;
import java.util.Locale;
import oledqa.bench.BenchFault;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import org.apache.commons.math3.stat.StatUtils;

/** The light of each dot in one picture, and the checks on whether it can be believed. */
final class Readout {
  /** As in {@link Frame}: a dot with less than this share of the normal light is dark. */
  static final double DARK_SHARE = 0.15;

  /** Above this blur, in pitches, noise and any error of the fit swamp a single dot. */
  static final double MOST_BLUR = 0.34;

  /**
   * What the dots leave unexplained, as a share of their light; a quarter of a dot off gives more.
   */
  static final double MOST_MISFIT = 0.17;

  /** Bloom stays under this share of the brightest dot, and so out of the normal light. */
  private static final double GLOW_SHARE = 0.12;

  /** A clipped dot that reads this much over normal is too bright whatever was lost. */
  private static final double PLAINLY_BRIGHT = 1.7;

  private static final double SOFT_EDGE = 0.25;
  private static final int MOST_SOFT_EDGES = 10;

  private final Grid grid;
  private final Picture picture;
  private final int width;
  private final int height;
  private final float[][] lights;
  private final float[][] rest;
  private final Frame.Source flat;
  private final double[] levels;

  /** Each dot's level is its light, over what {@code flat} gives for its place. */
  Readout(Grid grid, Picture picture, Frame.Source flat) {
    this.grid = grid;
    this.picture = picture;
    this.flat = flat;
    width = grid.across().dots();
    height = grid.down().dots();
    rest = grid.samples(picture, Axis.MARGIN);
    lights = grid.solve(rest);
    grid.remove(rest, lights);
    levels = new double[width * height];
    Arrays.setAll(levels, i -> around(i % width, i / width));
  }

  /** The level at a dot, or in the margin. */
  private double around(int x, int y) {
    return lights[y + Axis.MARGIN][x + Axis.MARGIN]
        / flat.luminance(Math.max(0, Math.min(width - 1, x)), Math.max(0, Math.min(height - 1, y)));
  }

  double level(int x, int y) {
    return levels[y * width + x];
  }

  double percentile(double percent) {
    return StatUtils.percentile(levels, percent);
  }

  /** The median level of the dots that glow, or 0 if none reaches the floor. */
  double normal(double floor) {
    double least = Math.max(floor, GLOW_SHARE * StatUtils.max(levels));
    double[] glowing = Arrays.stream(levels).filter(level -> level >= least).toArray();
    return glowing.length == 0 ? 0 : StatUtils.percentile(glowing, 50);
  }

  Dots above(double threshold) {
    return Dots.of(width, height, (x, y) -> level(x, y) >= threshold);
  }

  /** The levels in the ring of dots that lies this many pitches outside the glass. */
  double[] ring(int distance) {
    java.util.stream.DoubleStream.Builder ring = java.util.stream.DoubleStream.builder();
    for (int x = 0; x < width; x++) {
      ring.add(around(x, -distance)).add(around(x, height - 1 + distance));
    }
    for (int y = 0; y < height; y++) {
      ring.add(around(-distance, y)).add(around(width - 1 + distance, y));
    }
    return ring.build().toArray();
  }

  /** Whether clipping hides how bright a dot is, where that could matter. */
  boolean saturated(double normal) {
    return !Dots.of(
            width,
            height,
            (x, y) -> level(x, y) < PLAINLY_BRIGHT * normal && picture.clipped(grid.centre(x, y)))
        .isDark();
  }

  void requireUnsaturated(double normal) {
    if (saturated(normal)) {
      throw new BenchFault(
          "the picture is saturated; shorten the exposure or lower the gain, and aim the camera"
              + " again");
    }
  }

  /** A grid that is far off is fitted with much blur too. */
  static void requireSharp(Grid grid, String otherwise) {
    if (grid.blur() > MOST_BLUR) {
      throw new BenchFault(
          String.format(
              Locale.ROOT,
              "the picture is blurred by %.2f of a dot, and %.2f is the most; focus the camera, and"
                  + " clean the lens; if it is sharp, %s",
              grid.blur(),
              MOST_BLUR,
              otherwise));
    }
  }

  /** The root mean square of what is left unexplained over these dots, as a level. */
  double misfit(Dots lit) {
    int side = grid.perPitch();
    double sum = 0;
    for (int y = 0; y < height; y++) {
      int top = (int) Math.round((grid.down().start(y) + Axis.MARGIN) * side);
      for (int x = 0; x < width; x++) {
        if (lit.lit(x, y)) {
          int left = (int) Math.round((grid.across().start(x) + Axis.MARGIN) * side);
          sum += squares(left, top, side) / Math.pow(flat.luminance(x, y), 2);
        }
      }
    }
    return Math.sqrt(sum / Math.max(1, lit.count() * side * side));
  }

  private double squares(int left, int top, int side) {
    double sum = 0;
    for (int y = top; y < top + side; y++) {
      for (int x = left; x < left + side; x++) {
        sum += rest[y][x] * rest[y][x];
      }
    }
    return sum;
  }

  void requireFit(Dots lit, double normal, String advice) {
    if (misfit(lit) > MOST_MISFIT * normal) {
      throw new BenchFault("the grid of dots fits the picture poorly; " + advice);
    }
  }

  /** A lit dot ends at its edge. Light that fades out over several dots is a reflection. */
  void requireCrispEdges(Dots lit) {
    int soft = 0;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        soft += (soft(lit, x, y, x + 1, y) ? 1 : 0) + (soft(lit, x, y, x, y + 1) ? 1 : 0);
      }
    }
    if (soft > MOST_SOFT_EDGES) {
      throw glare("a soft patch of light lies on the glass");
    }
  }

  private boolean soft(Dots lit, int x, int y, int nextX, int nextY) {
    if (nextX == width || nextY == height || lit.lit(x, y) == lit.lit(nextX, nextY)) {
      return false;
    }
    double one = level(x, y);
    double other = level(nextX, nextY);
    return Math.min(one, other) > SOFT_EDGE * Math.max(one, other);
  }

  static BenchFault glare(String what) {
    return new BenchFault("glare: " + what + "; close the hood, and keep lamps and daylight out");
  }
}
