package oledqa.camera;

import java.util.ArrayList;
import java.util.List;
import oledqa.camera.Edges.Tile;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A grid that is in step with the dots in a picture, though it may be whole dots out of place. The
 * dots settle its pitch, slant and bend where there are any, and the corners given do elsewhere.
 *
 * @param offset where the corners given would put the grid, in pitches from where it is
 * @param doubt the standard deviation of that, for corners picked by hand
 * @param misshape how far the worst corner given is from the grid's, apart from the offset
 * @param astray the share of the edges, on the worse axis, that are out of step with the grid
 * @param likeness the score of the edges that are in step, less that of the others
 * @param firmness the logarithm of the odds against a dot more or fewer in any blank stretch
 */
record Lattice(
    Grid grid,
    Point offset,
    Point doubt,
    double misshape,
    double astray,
    double likeness,
    double firmness) {
  /** Standard deviations, in pitches: of a corner as people click it, and of each bend. */
  private static final double CLICK = 0.3;

  private static final double[] USUAL_BEND = {0.8, 0.3, 0.2, 0.12};

  /** Neighbouring edges err alike, so each counts for less than one measurement. */
  private static final double EDGE_WEIGHT = 0.4;

  private static final int STEPS = 5;

  /** The terms are eight of perspective, four of the bend, and two of the offset. */
  private static final int BEND = 8;

  private static final int OFFSET = 12;
  private static final int TERMS = 14;
  private static final int[][] CORNERS = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};

  /** In dots: a shorter blank stretch cannot hide a dot more or fewer. */
  private static final double LONG_BLANK = 10;

  /** Tiles with less strength hold no whole dot. */
  private static final double FIRM = 1;

  /** How far the edges of a tile lie from the grid's along one axis, and with what weight. */
  private record Reading(Tile tile, int axis, double shift, double weight) {}

  static Lattice of(Grid given, Picture picture) {
    Lattice lattice = step(Sweep.of(given, picture), given, picture);
    for (int i = 1; i < STEPS; i++) {
      lattice = step(lattice.grid, given, picture);
    }
    return lattice;
  }

  /** One Gauss-Newton step. */
  private static Lattice step(Grid grid, Grid given, Picture picture) {
    Flat flat = new Flat(grid, picture, Axis.MARGIN);
    double[][] normal = new double[TERMS][TERMS];
    double[] pull = new double[TERMS];
    double astray = 0;
    double likeness = 0;
    List<Reading> readings = new ArrayList<>();
    for (int axis = 0; axis < 2; axis++) {
      double all = 1;
      double off = 0;
      for (Tile tile : Edges.of(flat, axis == 0, 1)) {
        double curvature = 4 * Math.PI * Math.PI * tile.strength();
        double[] terms = terms(grid, tile.s(), tile.t())[axis];
        add(normal, pull, terms, tile.slope() / curvature, EDGE_WEIGHT * curvature);
        readings.add(new Reading(tile, axis, tile.slope() / curvature, EDGE_WEIGHT * curvature));
        all += tile.strength();
        likeness += tile.score(0);
        off += tile.score(0) < (tile.score(0.5) + tile.score(-0.5)) / 2 ? tile.strength() : 0;
      }
      astray = Math.max(astray, off / all);
    }
    List<Point> errors = errors(grid, given);
    for (int i = 0; i < 8; i++) {
      double[] terms = terms(grid, CORNERS[i / 2][0], CORNERS[i / 2][1])[i % 2];
      terms[OFFSET + i % 2] = 1;
      Point error = errors.get(i / 2);
      add(normal, pull, terms, i % 2 == 0 ? error.x() : error.y(), 1 / (CLICK * CLICK));
    }
    for (int i = 0; i < USUAL_BEND.length; i++) {
      double weight = 1 / (USUAL_BEND[i] * USUAL_BEND[i]);
      normal[BEND + i][BEND + i] += weight;
      pull[BEND + i] += weight * (sizes(given.bend())[i] - sizes(grid.bend())[i]);
    }
    // With no edges at all, nothing else would hold the grid.
    normal[0][0] += 1;
    normal[3][3] += 1;
    RealMatrix inverse =
        new LUDecomposition(MatrixUtils.createRealMatrix(normal), 0).getSolver().getInverse();
    double[] change = inverse.operate(pull);
    Grid next = moved(grid, change);
    Point offset = new Point(change[OFFSET], change[OFFSET + 1]);
    return new Lattice(
        next,
        offset,
        new Point(
            Math.sqrt(inverse.getEntry(OFFSET, OFFSET)),
            Math.sqrt(inverse.getEntry(OFFSET + 1, OFFSET + 1))),
        errors(next, given).stream()
            .mapToDouble(e -> Math.max(Math.abs(e.x() - offset.x()), Math.abs(e.y() - offset.y())))
            .max()
            .orElseThrow(),
        astray,
        likeness,
        firmness(grid, readings, inverse, change));
  }

  /** Lets all beyond each long blank stretch slip, and sees how well the rest would bear it. */
  private static double firmness(
      Grid grid, List<Reading> readings, RealMatrix inverse, double[] change) {
    double[] places =
        readings.stream()
            .filter(each -> each.tile.strength() > FIRM)
            .mapToDouble(each -> each.tile.s())
            .sorted()
            .toArray();
    double least = Double.MAX_VALUE;
    // Cells keep the count of columns, though not of rows.
    for (int axis = grid.across().hasCells() ? 1 : 0; axis < 2; axis++) {
      for (int i = 1; i < places.length; i++) {
        if ((places[i] - places[i - 1]) * grid.across().length() / 2 < LONG_BLANK) {
          continue;
        }
        RealVector shared = new ArrayRealVector(TERMS);
        double weight = 0;
        double pull = 0;
        for (Reading each : readings) {
          if (each.axis == axis && 2 * each.tile.s() > places[i] + places[i - 1]) {
            double[] terms = terms(grid, each.tile.s(), each.tile.t())[axis];
            shared.combineToSelf(1, each.weight, new ArrayRealVector(terms));
            weight += each.weight;
            pull += each.weight * each.shift;
          }
        }
        double stiffness = weight - shared.dotProduct(inverse.operate(shared));
        double strain = Math.abs(pull - shared.dotProduct(new ArrayRealVector(change)));
        least = weight > 0 ? Math.min(least, stiffness / 2 - strain) : least;
      }
    }
    return least;
  }

  private static double[] sizes(Bend bend) {
    return new double[] {bend.squeeze(), bend.sag(), bend.bulge(), bend.slide()};
  }

  /** How far each corner given lies from the grid's, in pitches. */
  private static List<Point> errors(Grid grid, Grid given) {
    List<Point> errors = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Point at = grid.outline().shares(given.outline().corners().get(i));
      errors.add(
          new Point(
              (at.x() - (CORNERS[i][0] + 1) / 2.0) * grid.across().length(),
              (at.y() - (CORNERS[i][1] + 1) / 2.0) * grid.down().length()));
    }
    return errors;
  }

  private static void add(
      double[][] normal, double[] pull, double[] terms, double wanted, double weight) {
    for (int i = 0; i < TERMS; i++) {
      pull[i] += weight * terms[i] * wanted;
      for (int j = 0; j < TERMS; j++) {
        normal[i][j] += weight * terms[i] * terms[j];
      }
    }
  }

  /** What each term does at a place, across and down. */
  private static double[][] terms(Grid grid, double s, double t) {
    double shape = grid.down().length() / grid.across().length();
    double bow = 1 - s * s;
    return new double[][] {
      {1, s, t, 0, 0, 0, s * s, s * t, s * bow, 0, 0, bow, 0, 0},
      {0, 0, 0, 1, s, t, shape * s * t, shape * t * t, 0, bow, t * bow, 0, 0, 0}
    };
  }

  private static Grid moved(Grid grid, double[] change) {
    return grid.bent(
            grid.bend()
                .plus(change[BEND], change[BEND + 1], change[BEND + 2])
                .slid(change[BEND + 3]))
        .moved(
            (s, t) -> {
              double[][] terms = terms(grid, s, t);
              double u = 0;
              double v = 0;
              for (int i = 0; i < BEND; i++) {
                u += terms[0][i] * change[i];
                v += terms[1][i] * change[i];
              }
              return new Point(u, v);
            });
  }
}
