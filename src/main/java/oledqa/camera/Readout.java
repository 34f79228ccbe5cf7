package oledqa.camera;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import oledqa.bench.BenchFault;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import org.apache.commons.math3.stat.StatUtils;

/** The light of each dot in one picture, and the checks on whether it can be believed. */
final class Readout {
  /** As in {@link Frame}: a dot with less than this share of the normal light is dark. */
  static final double DARK_SHARE = 0.15;

  /** Above this blur, in pitches, noise and any error of the fit swamp a single dot. */
  static final double MOST_BLUR = 0.34;

  /** As a share of normal. A grid that is 0.1 to 0.2 of a dot off, by the blur, gives this much. */
  private static final double MOST_MISFIT = 0.09;

  /** Bloom stays under this share of the brightest dot, and so out of the normal light. */
  private static final double GLOW_SHARE = 0.12;

  /** A clipped dot that reads this much over normal is too bright whatever was lost. */
  private static final double PLAINLY_BRIGHT = 1.7;

  private static final double SOFT_EDGE = 0.25;

  /** Dots this alike are one dim patch, which noise has split between lit and dark. */
  private static final double NO_EDGE = 0.85;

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
    DoubleStream.Builder ring = DoubleStream.builder();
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

  /**
   * How lopsided these dots are, in what the grid leaves unexplained, as a level. A grid out of
   * place leaves more on one side of a dot; gaps that are wider than the datasheet's leave the same
   * on both.
   */
  double misfit(Dots lit) {
    Window[] columns = Window.along(grid.across(), grid.perPitch());
    Window[] rows = Window.along(grid.down(), grid.perPitch());
    double sum = 0;
    for (Dot dot : lit.litDots()) {
      Window column = columns[dot.x()];
      Window row = rows[dot.y()];
      double across = 0;
      double down = 0;
      for (int j = 0; j < row.odd.length; j++) {
        for (int i = 0; i < column.odd.length; i++) {
          double left = rest[row.first + j][column.first + i];
          across += left * column.odd[i];
          down += left * row.odd[j];
        }
      }
      sum += (across * across + down * down) / Math.pow(flat.luminance(dot.x(), dot.y()), 2);
    }
    return Math.sqrt(2 * sum / Math.max(1, lit.count())) / Math.pow(grid.perPitch(), 2);
  }

  /** The samples within one line of dots, and a weight for each that is odd about its middle. */
  private static final class Window {
    final int first;
    final double[] odd;

    private Window(double centre, int perPitch) {
      first = (int) Math.round((centre - 0.5 + Axis.MARGIN) * perPitch);
      odd = new double[perPitch];
      Arrays.setAll(
          odd,
          i -> Math.sin(2 * Math.PI * (Axis.place(first + i, perPitch, Axis.MARGIN) - centre)));
    }

    static Window[] along(Ruler ruler, int perPitch) {
      Window[] windows = new Window[ruler.dots()];
      Arrays.setAll(windows, dot -> new Window(ruler.centre(dot), perPitch));
      return windows;
    }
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
    double ratio = Math.min(one, other) / Math.max(one, other);
    return ratio > SOFT_EDGE && ratio < NO_EDGE;
  }

  static BenchFault glare(String what) {
    return new BenchFault("glare: " + what + "; close the hood, and keep lamps and daylight out");
  }
}
