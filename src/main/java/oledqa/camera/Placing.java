package oledqa.camera;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import oledqa.picture.Dots;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * Finds how a unit sits, against the one that the camera was aimed at. The grid keeps its size. The
 * edges between dots give its place within a pitch; the lit area must then lie inside it; and where
 * a dead edge line leaves a choice, a known picture decides.
 */
final class Placing {
  /** How far a unit may sit from the aim, in pitches. */
  static final int REACH = 4;

  private static final int MARGIN = REACH + 3;
  private static final double MOST_TURN = Math.toRadians(1.5);
  private static final double STEP = 0.1;
  private static final int STRIPS = 16;

  /** Placings that cover the same light to within this share of one lit line are all possible. */
  private static final double SAME_COVER = 0.3;

  /** With less correlation than this, the glass does not show the picture that it was sent. */
  private static final double LEAST_LIKENESS = 0.6;

  private static final double DEAD_SHARE = 0.2;

  private final Grid aimed;
  private final float[][] samples;

  /** How far the glass drops for each pitch across, and leans for each pitch down. */
  private final double drop;

  private final double lean;

  private Placing(Grid aimed, Picture picture) {
    this.aimed = aimed;
    this.samples = aimed.samples(picture, MARGIN);
    this.drop = drop();
    this.lean = -drop / (aimed.aspect() * aimed.aspect());
  }

  /**
   * A grid that is near enough to be refined.
   *
   * @param brighter the dots that should be brighter than the rest, if that is known
   */
  static Grid of(Grid aimed, Picture picture, @Nullable Dots brighter) {
    Placing placing = new Placing(aimed, picture);
    List<Double> lefts = placing.placings(aimed.across(), placing.profiles(true));
    List<Double> tops = placing.placings(aimed.down(), placing.profiles(false));
    List<Point> shifts = new ArrayList<>();
    lefts.forEach(left -> tops.forEach(top -> shifts.add(new Point(left, top))));
    shifts.sort(Comparator.comparingDouble(new Point(0, 0)::distance));
    Point chosen = shifts.get(0);
    double best = LEAST_LIKENESS;
    for (int i = 0; brighter != null && shifts.size() > 1 && i < shifts.size(); i++) {
      double likeness = likeness(placing.shifted(shifts.get(i)), picture, brighter);
      if (likeness > best) {
        best = likeness;
        chosen = shifts.get(i);
      }
    }
    return placing.shifted(chosen);
  }

  /** How the light of the dots that have any correlates with those that should be brighter. */
  static double likeness(Grid grid, Picture picture, Dots dots) {
    double[] seen = new double[dots.width() * dots.height()];
    double[] sent = new double[seen.length];
    for (int i = 0; i < seen.length; i++) {
      Point centre = grid.centre(i % dots.width(), i / dots.width());
      seen[i] = picture.at(centre.x(), centre.y());
      sent[i] = dots.lit(i % dots.width(), i / dots.width()) ? 1 : 0;
    }
    double least = DEAD_SHARE * StatUtils.percentile(seen, 99);
    SimpleRegression pairs = new SimpleRegression();
    IntStream.range(0, seen.length)
        .filter(i -> seen[i] > least)
        .forEach(i -> pairs.addData(sent[i], seen[i]));
    return Double.isNaN(pairs.getR()) ? 0 : pairs.getR();
  }

  private Grid shifted(Point by) {
    return aimed.moved(
        (s, t) ->
            new Point(
                by.x() + lean * t * aimed.down().length() / 2,
                by.y() + drop * s * aimed.across().length() / 2));
  }

  /** The slope at which the edges between rows line up best from strip to strip. */
  private double drop() {
    int width = samples[0].length;
    double[][] edges = new double[STRIPS][samples.length];
    for (int y = 1; y < samples.length - 1; y++) {
      for (int x = 0; x < width; x++) {
        float change = samples[y + 1][x] - samples[y - 1][x];
        edges[x * STRIPS / width][y] += change * change;
      }
    }
    double step = STEP / (aimed.across().length() / 2);
    int steps = (int) (MOST_TURN * aimed.aspect() / step);
    double best = 0;
    double sharpest = 0;
    // From no slope outwards, and a little in its favour, for a picture that is lit in one strip.
    for (int i = 0; i <= 2 * steps; i++) {
      int away = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
      double sharpness = 0;
      for (int y = 0; y < samples.length; y++) {
        double sum = 0;
        for (int strip = 0; strip < STRIPS; strip++) {
          sum += between(edges[strip], y + away * step * width * ((strip + 0.5) / STRIPS - 0.5));
        }
        sharpness += sum * sum;
      }
      if (sharpness > 1.001 * sharpest) {
        sharpest = sharpness;
        best = away * step;
      }
    }
    return best;
  }

  /** The light, and the strength of the edges, summed along each column or each row. */
  private double[][] profiles(boolean columns) {
    int height = samples.length;
    int width = samples[0].length;
    double[][] sums = new double[2][columns ? width : height];
    for (int y = 1; y < height - 1; y++) {
      for (int x = 1; x < width - 1; x++) {
        double place = columns ? x - lean * (y - height / 2.0) : y - drop * (x - width / 2.0);
        int at = (int) (place + 0.5);
        if (at >= 0 && at < sums[0].length) {
          float change =
              columns
                  ? samples[y][x + 1] - samples[y][x - 1]
                  : samples[y + 1][x] - samples[y - 1][x];
          sums[0][at] += samples[y][x];
          sums[1][at] += change * change;
        }
      }
    }
    return sums;
  }

  /** The shifts along one axis that put the grid's lines on edges, and all the light inside it. */
  private List<Double> placings(Ruler ruler, double[][] profiles) {
    DoubleUnaryOperator cover = shift -> sum(ruler, profiles[0], shift, ruler.size() / 2);
    DoubleUnaryOperator onEdges =
        shift ->
            sum(ruler, profiles[1], shift, 0)
                + sum(ruler, profiles[1], shift, ruler.size())
                - 2 * sum(ruler, profiles[1], shift, ruler.size() / 2);
    int steps = (int) Math.round((REACH + 0.5) / STEP);
    int half = (int) Math.round(0.5 / STEP);
    double[] scores =
        IntStream.rangeClosed(-steps - half, steps + half)
            .mapToDouble(i -> onEdges.applyAsDouble(i * STEP))
            .toArray();
    List<Double> peaks =
        IntStream.range(half, scores.length - half)
            .filter(
                i ->
                    IntStream.rangeClosed(i - half, i + half).allMatch(j -> scores[j] <= scores[i]))
            .mapToObj(i -> (i - steps - half) * STEP)
            .toList();
    double most = peaks.stream().mapToDouble(cover::applyAsDouble).max().orElse(0);
    double line = Arrays.stream(profiles[0]).max().orElseThrow();
    List<Double> possible =
        peaks.stream().filter(at -> cover.applyAsDouble(at) >= most - SAME_COVER * line).toList();
    return possible.isEmpty() ? List.of(0.0) : possible;
  }

  /** A profile, summed over the same place within each dot. */
  private double sum(Ruler ruler, double[] profile, double shift, double within) {
    double sum = 0;
    for (int dot = 0; dot < ruler.dots(); dot++) {
      sum +=
          between(profile, (ruler.start(dot) + within + shift + MARGIN) * aimed.perPitch() - 0.5);
    }
    return sum;
  }

  private static double between(double[] values, double at) {
    int low = (int) at;
    return at < 0 || low >= values.length - 1
        ? 0
        : values[low] + (at - low) * (values[low + 1] - values[low]);
  }
}
