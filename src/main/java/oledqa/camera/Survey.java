package oledqa.camera;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import oledqa.bench.BenchFault;
import oledqa.picture.Glass;
import oledqa.picture.Pitch;

/** Lays a grid over a glass of which nothing is known but its silhouette with every dot lit. */
final class Survey {
  /** A grid with a dark edge line must leave no more than this share of the full grid's residue. */
  private static final double CLEARLY_BETTER = 0.85;

  private static final int TRIAL_STEPS = 2;

  /** A second start, for a wide lens. */
  private static final Bend BARREL = new Bend(1.5, 0, 0);

  private Survey() {}

  /**
   * The silhouette may lack a dead line at an edge, so grids that reach beyond it are tried too.
   *
   * @param picture of the same glass; the more edges between lit and dark dots, the better
   */
  static Grid of(Glass glass, Pitch pitch, Outline silhouette, Picture picture) {
    Grid whole = Grid.of(glass, pitch, silhouette, Grid.USUAL_BLUR);
    whole.requireInView(picture, 2);
    Fit best = fit(whole, picture);
    double toBeat = CLEARLY_BETTER * best.residue();
    List<Fit> others = new ArrayList<>();
    for (int[] side : new int[][] {{-1, 0}, {1, 0}, {0, -1}, {0, 1}}) {
      Grid wider =
          whole
              .blurred(best.grid().blur())
              .moved((s, t) -> new Point(s == side[0] ? s : 0, t == side[1] ? t : 0));
      others.add(fit(wider, picture));
    }
    others.sort(Comparator.comparingDouble(Fit::residue));
    if (others.get(0).residue() >= toBeat) {
      return best.grid();
    }
    Fit first = others.get(0);
    Fit second = others.get(1);
    double apart = first.grid().outline().distance(second.grid().outline()) / whole.pixelsADot();
    if (apart > 0.5 && first.residue() > CLEARLY_BETTER * second.residue()) {
      throw new BenchFault(
          "the lit area is a line short of the glass, and the picture cannot tell at which edge;"
              + " light a good unit in the same place, or give the corners");
    }
    return first.grid();
  }

  /** A pixel's error in the height of one end moves the middle of a long glass by most of a dot. */
  private static Fit fit(Grid start, Picture picture) {
    double shape = start.down().length() / start.across().length();
    Fit best =
        DoubleStream.of(0, -0.6, 0.6)
            .mapToObj(taper -> start.moved((s, t) -> new Point(0, taper * shape * s * t)))
            .flatMap(grid -> Stream.of(grid, grid.bent(BARREL)))
            .map(grid -> Fit.refineWithBend(grid, picture, TRIAL_STEPS))
            .min(Comparator.comparingDouble(Fit::residue))
            .orElseThrow();
    return Fit.refineWithBend(best.grid(), picture, Fit.MOST_STEPS);
  }
}
