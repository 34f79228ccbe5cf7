package oledqa.camera;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleBinaryOperator;
import oledqa.camera.Edges.Tile;

/**
 * Brings a grid whose corners are up to a few dots off into step with the dots in a picture, by
 * trying every way to shift, stretch, turn and bend it. Rows come first: half a dot's error in the
 * height of one end is a false perspective, which moves the middle columns by a dot or more.
 */
final class Sweep {
  private static final int REACH = 9;
  private static final int KEPT = 12;
  private static final double SHIFT_STEP = 0.25;

  /** Twice the edges that it takes to prefer the next dot of a cell to the one clicked. */
  private static final double OTHER_DOT = 6;

  /**
   * One way to move the lines of dots, in pitches.
   *
   * @param steps tried to either side
   * @param usual the size at which it costs as much as half an edge scores
   */
  private record Move(DoubleBinaryOperator shape, double step, int steps, double usual) {}

  private static final List<Move> ROWS =
      List.of(
          new Move((s, t) -> s, 0.25, 8, 0.3),
          new Move((s, t) -> t, 0.25, 6, 0.3),
          new Move((s, t) -> s * t, 0.25, 3, 0.2),
          new Move((s, t) -> 1 - s * s, 0.4, 2, 0.25),
          new Move((s, t) -> t * (1 - s * s), 0.2, 0, 0.15));

  private static final List<Move> COLUMNS =
      List.of(
          new Move((s, t) -> s, 0.3, 10, 0.3),
          new Move((s, t) -> t, 0.4, 3, 0.3),
          new Move((s, t) -> s * t, 0.4, 1, 0.2),
          new Move((s, t) -> 1 - s * s, 0.4, 5, 0.6),
          new Move((s, t) -> s * (1 - s * s), 1, 1, 0.6));

  /** The sizes are those of the moves, and then of a plain shift. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in inner loops.
  private record Trial(double[] sizes, double score) {}

  private final List<Tile> tiles;
  private final List<Move> moves;
  private final double[][] shapes;
  private final int shifts;
  private final PriorityQueue<Trial> best =
      new PriorityQueue<>(Comparator.comparingDouble(Trial::score));

  private Sweep(List<Tile> tiles, List<Move> moves, Ruler ruler) {
    this.tiles = tiles;
    this.moves = moves;
    shapes = new double[moves.size()][];
    Arrays.setAll(
        shapes,
        m ->
            tiles.stream()
                .mapToDouble(t -> moves.get(m).shape.applyAsDouble(t.s(), t.t()))
                .toArray());
    double period = ruler.hasCells() ? ruler.perCell() + ruler.gap() : 1;
    shifts = (int) Math.ceil(period / 2 / SHIFT_STEP);
  }

  static Grid of(Grid start, Picture picture) {
    double[] v = best(start, picture, false);
    Grid level =
        start
            .moved((s, t) -> new Point(0, v[5] + v[0] * s + v[1] * t + v[2] * s * t))
            .bent(start.bend().plus(0, v[3], v[4]));
    double[] u = best(level, picture, true);
    return level
        .moved((s, t) -> new Point(u[5] + u[0] * s + u[1] * t + u[2] * s * t, 0))
        .bent(level.bend().plus(u[4], 0, 0).slid(u[3]));
  }

  private static double[] best(Grid grid, Picture picture, boolean across) {
    List<Tile> tiles = Edges.of(new Flat(grid, picture, Axis.MARGIN), across, REACH);
    Sweep sweep = new Sweep(tiles, across ? COLUMNS : ROWS, across ? grid.across() : grid.down());
    sweep.tryAll(0, new double[sweep.moves.size() + 1], new double[tiles.size()]);
    List<Trial> starts = new ArrayList<>(sweep.best);
    starts.add(new Trial(new double[sweep.moves.size() + 1], 0));
    return starts.stream()
        .map(sweep::climb)
        .max(Comparator.comparingDouble(Trial::score))
        .orElseThrow()
        .sizes;
  }

  private void tryAll(int move, double[] sizes, double[] moved) {
    if (move == moves.size()) {
      tryShifts(sizes, moved);
      return;
    }
    double[] further = new double[moved.length];
    for (int step = -moves.get(move).steps; step <= moves.get(move).steps; step++) {
      sizes[move] = step * moves.get(move).step;
      for (int i = 0; i < moved.length; i++) {
        further[i] = moved[i] + sizes[move] * shapes[move][i];
      }
      tryAll(move + 1, sizes, further);
    }
  }

  private void tryShifts(double[] sizes, double[] moved) {
    int stride = (int) (SHIFT_STEP * Edges.STEPS);
    float[] sums = new float[2 * shifts + 1];
    for (int i = 0; i < moved.length; i++) {
      float[] scores = tiles.get(i).scores();
      int at = (int) ((REACH + moved[i]) * Edges.STEPS + 0.5) - shifts * stride;
      for (int k = 0; k < sums.length; k++, at += stride) {
        sums[k] += at >= 0 && at < scores.length ? scores[at] : 0;
      }
    }
    for (int k = 0; k < sums.length; k++) {
      if (best.size() < KEPT || sums[k] > best.element().score) {
        sizes[moves.size()] = (k - shifts) * SHIFT_STEP;
        best.add(new Trial(sizes.clone(), sums[k] - cost(sizes)));
        if (best.size() > KEPT) {
          best.remove();
        }
      }
    }
  }

  private double cost(double[] sizes) {
    double shift = Math.abs(sizes[moves.size()]);
    double cost = shift * shift + OTHER_DOT * Math.max(0, Math.min(1, 2.5 * (shift - 0.6)));
    for (int m = 0; m < moves.size(); m++) {
      double times = sizes[m] / moves.get(m).usual;
      cost += times * times;
    }
    return cost / 2;
  }

  private double score(double[] sizes) {
    double sum = 0;
    for (int i = 0; i < tiles.size(); i++) {
      double shift = sizes[moves.size()];
      for (int m = 0; m < shapes.length; m++) {
        shift += sizes[m] * shapes[m][i];
      }
      sum += tiles.get(i).score(shift);
    }
    return sum - cost(sizes);
  }

  private Trial climb(Trial start) {
    Trial top = new Trial(start.sizes, score(start.sizes));
    for (double step = 0.16; step > 0.015; ) {
      Trial before = top;
      for (int i = 0; i < 2 * top.sizes.length; i++) {
        double[] sizes = top.sizes.clone();
        sizes[i / 2] += i % 2 == 0 ? step : -step;
        double score = score(sizes);
        top = score > top.score ? new Trial(sizes, score) : top;
      }
      step = top.score > before.score + 1e-3 ? step : step / 2;
    }
    return top;
  }
}
