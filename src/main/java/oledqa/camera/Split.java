package oledqa.camera;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import oledqa.picture.Dot;
import oledqa.picture.Dots;

/**
 * Parts the dots of one picture into lit and dark, at the widest gap in their light, and names
 * those that are plainly neither. Nothing here depends on the exposure. Levels run from 0 for the
 * unlit glass to 1 for a usual lit dot.
 */
final class Split {
  private static final double LOWEST_CUT = 0.12;
  private static final double HIGHEST_CUT = 0.8;

  /** Across the gap, the light must rise by this factor and by this much. */
  private static final double LEAST_RATIO = 1.3;

  private static final double LEAST_GAP = 0.1;

  /** A dot under this level is lit only if it is this many times as bright as any dark one. */
  private static final double DIM = 0.4;

  private static final double DIM_RATIO = 2;

  /** A lone dot with less than this share of the light of those around it may be a speck. */
  private static final double SPECK = 0.55;

  private static final int GAPS_TRIED = 3;
  private static final double NEARLY_WHITE = 0.85;

  /** A dark dot this far over a dark neighbour has light of its own; or this far, if many have. */
  private static final double PLAIN_STEP = 0.22;

  private static final double FAINT_STEP = 0.03;
  private static final int MOST_FAINT = 5;
  private static final double NOISES = 6;

  /** In dots: how far along a line a band leaves nothing lit. */
  private static final int BAND_REACH = 8;

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in inner loops.
  private record Levels(int width, int height, double[] each, double unlit, double contrast) {}

  private final int width;
  private final int height;
  private final double[] levels;
  private final double unlit;
  private final double contrast;

  /** Of the lit dots; 0 if no gap parts them from the dark ones. */
  private final double darkest;

  private final double brightestDark;
  private final double cut;
  private final Dots dots;

  /** The light of each dark dot, less that of others with as many lit neighbours. */
  private final double[] own;

  private final double[] noise;

  /** By the number of lit neighbours. */
  private final double[] spill = new double[5];

  private final List<Dot> unclear;

  private Split(Levels all, double under, double over) {
    width = all.width;
    height = all.height;
    levels = all.each;
    unlit = all.unlit;
    contrast = all.contrast;
    boolean clear = over > LEAST_RATIO * under && over - under > Math.min(LEAST_GAP, over / 2);
    brightestDark = under;
    darkest = clear ? over : 0;
    cut = clear ? (over + under) / 2 : 0.5;
    dots = Dots.of(width, height, (x, y) -> levels[y * width + x] > cut);
    own = new double[levels.length];
    noise = new double[levels.length];
    takeOffSpill();
    unclear = findUnclear();
  }

  /**
   * Takes the widest gap that leaves no dot unclear, or else the widest.
   *
   * @param expected the light between lit and unlit, roughly
   */
  static Split of(Readout readout, Grid grid, double expected) {
    Levels all = levels(readout, grid, expected);
    double[] sorted =
        DoubleStream.concat(Arrays.stream(all.each), DoubleStream.of(0, 1)).sorted().toArray();
    List<Split> splits =
        IntStream.range(1, sorted.length)
            .filter(i -> sorted[i] >= LOWEST_CUT && sorted[i - 1] <= HIGHEST_CUT)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -gap(sorted, i)))
            .limit(GAPS_TRIED)
            .map(i -> new Split(all, sorted[i - 1], sorted[i]))
            .toList();
    return splits.stream()
        .filter(split -> split.darkest > 0 && split.unclear.isEmpty())
        .findFirst()
        .orElse(splits.get(0));
  }

  private static Levels levels(Readout readout, Grid grid, double expected) {
    int width = grid.across().dots();
    double[] light = new double[width * grid.down().dots()];
    Arrays.setAll(light, i -> readout.level(i % width, i / width));
    double floor = Flat.percentile(Arrays.stream(readout.ring(Axis.MARGIN)), 30);
    double middle = Math.min(readout.percentile(10), floor) + expected / 2;
    double[] low = Arrays.stream(light).filter(level -> level < middle).toArray();
    double unlit = low.length > light.length / 10 ? Flat.percentile(Arrays.stream(low), 30) : floor;
    double lit = Flat.median(Arrays.stream(light).filter(level -> level >= middle));
    double contrast = Math.max(1e-6, lit - unlit);
    Arrays.setAll(light, i -> (light[i] - unlit) / contrast);
    return new Levels(width, grid.down().dots(), light, unlit, contrast);
  }

  private static double gap(double[] sorted, int i) {
    return Math.sqrt(Math.min(1, sorted[i]) + 0.05) - Math.sqrt(Math.max(0, sorted[i - 1]) + 0.05);
  }

  private void takeOffSpill() {
    int[] kinds = IntStream.range(0, levels.length).map(this::litNeighbours).toArray();
    double scatter = 0;
    for (int n = 0; n < spill.length; n++) {
      int kind = n;
      int[] alike =
          IntStream.range(0, levels.length).filter(i -> kinds[i] == kind && !lit(i)).toArray();
      double usual = Flat.median(Arrays.stream(alike).mapToDouble(i -> levels[i]));
      // Too few to tell, or a lone dim dot among lit ones would be its own measure.
      boolean few = n > 1 && alike.length < 8;
      spill[n] = few ? Math.min(usual, spill[n - 1] + Math.max(0, spill[1] - spill[0])) : usual;
      double[] steps =
          IntStream.range(1, alike.length)
              .mapToDouble(i -> Math.abs(levels[alike[i]] - levels[alike[i - 1]]))
              .toArray();
      scatter = few ? scatter : Math.max(scatter, Flat.median(Arrays.stream(steps)));
      for (int i : alike) {
        own[i] = levels[i] - spill[n];
        noise[i] = scatter;
      }
    }
  }

  private boolean lit(int i) {
    return levels[i] > cut;
  }

  private boolean lit(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height && dots.lit(x, y);
  }

  private int litNeighbours(int i) {
    int x = i % width;
    int y = i / width;
    return (lit(x - 1, y) ? 1 : 0)
        + (lit(x + 1, y) ? 1 : 0)
        + (lit(x, y - 1) ? 1 : 0)
        + (lit(x, y + 1) ? 1 : 0);
  }

  Dots dots() {
    return dots;
  }

  double level(Dot dot) {
    return levels[dot.y() * width + dot.x()];
  }

  /** Of the unlit glass, as a level. */
  double noise() {
    return IntStream.range(0, noise.length)
        .filter(i -> !lit(i))
        .mapToDouble(i -> noise[i])
        .min()
        .orElse(0);
  }

  /** What a lit dot adds to a dark one beside it. */
  double spill() {
    return spill[1] - spill[0];
  }

  /** Of light that is a share of white. */
  double levelOf(double light) {
    return (light - unlit) / contrast;
  }

  /** Whether this light, as a share of white, is as much as a lit dot's. */
  boolean isLit(double light) {
    return levelOf(light) > (hasDimDots() ? 0.8 * darkest : Math.max(cut, 0.55));
  }

  boolean hasDimDots() {
    return darkest > 0 && darkest < DIM;
  }

  /** None, if the picture can be believed. */
  List<Dot> unclear() {
    return unclear;
  }

  private List<Dot> findUnclear() {
    List<Dot> found = new ArrayList<>();
    List<Dot> faint = new ArrayList<>();
    // Clipped dots are brighter than they read, so the rest are darker against them.
    double leeway = unlit + contrast > NEARLY_WHITE ? 1.6 : 1;
    for (int i = 0; i < levels.length; i++) {
      Dot dot = new Dot(i % width, i / width);
      if (darkest == 0) {
        if (levels[i] > 0.2 && levels[i] < HIGHEST_CUT) {
          found.add(dot);
        }
      } else if (lit(i)) {
        if (levels[i] < Math.min(DIM, DIM_RATIO * brightestDark) || isSpeck(dot)) {
          found.add(dot);
        }
      } else if (standsOut(dot, Math.max(leeway * PLAIN_STEP, NOISES / 2 * noise[i]))) {
        found.add(dot);
      } else if (standsOut(dot, Math.max(leeway * FAINT_STEP, NOISES * noise[i]))
          && (isBanded(dot, 1, 0) || isBanded(dot, 0, 1))) {
        faint.add(dot);
      }
    }
    if (faint.size() > MOST_FAINT) {
      found.addAll(faint);
    }
    return found;
  }

  /** Whether a dim dot is in a patch of three or fewer, among brighter ones or none. */
  private boolean isSpeck(Dot dot) {
    if (level(dot) > SPECK) {
      return false;
    }
    DoubleStream.Builder around = DoubleStream.builder();
    int near = 0;
    for (int y = dot.y() - 3; y <= dot.y() + 3; y++) {
      for (int x = dot.x() - BAND_REACH; x <= dot.x() + BAND_REACH; x++) {
        if (lit(x, y) && Math.abs(x - dot.x()) <= 1 && Math.abs(y - dot.y()) <= 1) {
          near++;
        } else if (lit(x, y)) {
          around.add(levels[y * width + x]);
        }
      }
    }
    double[] others = around.build().toArray();
    double usual = others.length < 3 ? 1 : Flat.median(Arrays.stream(others));
    return (near <= 2 || others.length < 3) && level(dot) < SPECK * usual;
  }

  /** Whether a faint dot is one of a stroke, in a line that has no lit dot near it. */
  private boolean isBanded(Dot dot, int right, int down) {
    int x = dot.x();
    int y = dot.y();
    double half = own[clamped(x, y)] / 2;
    return IntStream.rangeClosed(-BAND_REACH, BAND_REACH)
            .noneMatch(n -> lit(x + n * right, y + n * down))
        && !lit(x - 1, y)
        && !lit(x + 1, y)
        && IntStream.of(clamped(x - 1, y), clamped(x + 1, y), clamped(x, y - 1), clamped(x, y + 1))
            .anyMatch(i -> lit(i) || own[i] > half);
  }

  /** A reflection is smooth, or else a streak. A dim dot has an edge on both axes. */
  private boolean standsOut(Dot dot, double step) {
    int x = dot.x();
    int y = dot.y();
    double light = own[y * width + x];
    return light > step
        && (isEdge(x - 1, y, light, step) || isEdge(x + 1, y, light, step))
        && (isEdge(x, y - 1, light, step) || isEdge(x, y + 1, light, step))
        && IntStream.range(0, 9)
                .map(n -> clamped(x + 2 * (n % 3 - 1), y + 2 * (n / 3 - 1)))
                .filter(i -> !lit(i) && own[i] > light / 2)
                .count()
            < 7;
  }

  private int clamped(int x, int y) {
    return Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x));
  }

  private boolean isEdge(int x, int y, double light, double step) {
    int i = clamped(x, y);
    return lit(i) || (light - own[i] > step && own[i] < light / 2);
  }
}
