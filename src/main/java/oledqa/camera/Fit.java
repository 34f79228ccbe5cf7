package oledqa.camera;

import java.util.Arrays;
import oledqa.camera.Axis.Shape;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Refines a grid that is within half a dot of the truth, by Gauss-Newton steps on the perspective
 * and the blur. Each dot's light is left free, so a dead line pulls the grid nowhere.
 *
 * @param residue the mean square of what the grid leaves unexplained
 */
record Fit(Grid grid, double residue) {
  static final int MOST_STEPS = 12;
  private static final double SETTLED = 0.01;
  private static final double LONGEST_STEP = 0.4;
  private static final double LEAST_BLUR = 0.06;
  private static final double MOST_BLUR = 0.5;

  /** Holds still whatever a sparse picture says nothing about. */
  private static final double DAMPING = 2e-3;

  /** The terms are eight of perspective, the blur, and then three of the bend. */
  private static final int BLUR = 8;

  private static final int TERMS = 12;

  /** Leaves the bend as it is, since the picture may be sparse. */
  static Fit refine(Grid start, Picture picture) {
    return refine(start, picture, MOST_STEPS, BLUR + 1);
  }

  /** For a picture in which the whole glass glows. */
  static Fit refineWithBend(Grid start, Picture picture, int steps) {
    return refine(start, picture, steps, TERMS);
  }

  private static Fit refine(Grid start, Picture picture, int steps, int free) {
    Grid grid = start;
    for (int i = 1; ; i++) {
      Fit next = step(grid, picture, free);
      int quarter = grid.across().dots() / 4;
      double moved =
          Math.max(
                  next.grid.outline().distance(grid.outline()),
                  next.grid.centre(quarter, 0).distance(grid.centre(quarter, 0)))
              / grid.pixelsADot();
      if (i == steps || Math.max(moved / 3, Math.abs(next.grid.blur() - grid.blur())) < SETTLED) {
        return next;
      }
      grid = next.grid;
    }
  }

  private static Fit step(Grid grid, Picture picture, int free) {
    float[][] rest = grid.samples(picture, Axis.MARGIN);
    float[][] lights = grid.solve(rest);
    grid.remove(rest, lights);
    float[][][] planes = {
      grid.model(lights, Shape.SLOPE, Shape.LIGHT),
      grid.model(lights, Shape.LIGHT, Shape.SLOPE),
      Planes.add(
          grid.model(lights, Shape.SOFTENING, Shape.LIGHT),
          (float) grid.aspect(),
          grid.model(lights, Shape.LIGHT, Shape.SOFTENING)),
      rest
    };
    // Only what other lights could not mimic tells of the grid; without this, steps fall short.
    for (int i = 0; i < 3; i++) {
      grid.remove(planes[i], grid.solve(planes[i]));
    }
    double[][] normal = new double[TERMS][TERMS];
    double[] pull = new double[TERMS];
    double residue = accumulate(grid, planes, normal, pull);
    double damping = DAMPING * (normal[0][0] + normal[3][3]) + 1e-9;
    for (int i = 0; i < TERMS; i++) {
      normal[i][i] += damping;
    }
    double[] change =
        Arrays.copyOf(
            new LUDecomposition(
                    MatrixUtils.createRealMatrix(normal).getSubMatrix(0, free - 1, 0, free - 1), 0)
                .getSolver()
                .solve(MatrixUtils.createRealVector(Arrays.copyOf(pull, free)))
                .toArray(),
            TERMS);
    double blur = grid.blur() + Math.max(-grid.blur() / 2, Math.min(0.1, change[BLUR]));
    return new Fit(
        moved(grid, change).blurred(Math.max(LEAST_BLUR, Math.min(MOST_BLUR, blur))), residue);
  }

  private static Grid moved(Grid grid, double[] change) {
    double largest = Arrays.stream(change).map(Math::abs).max().orElseThrow();
    double share = -Math.min(1, LONGEST_STEP / largest);
    return grid.bent(
            grid.bend()
                .plus(share * change[BLUR + 1], share * change[BLUR + 2], share * change[BLUR + 3]))
        .moved(
            (s, t) -> {
              double[][] terms = terms(grid, s, t);
              double u = 0;
              double v = 0;
              for (int i = 0; i < TERMS; i++) {
                u += terms[0][i] * change[i];
                v += terms[1][i] * change[i];
              }
              return new Point(share * u, share * v);
            });
  }

  /** What each term does at a place: to the position across, the position down, and the blur. */
  private static double[][] terms(Grid grid, double s, double t) {
    double shape = grid.down().length() / grid.across().length();
    double bow = 1 - s * s;
    return new double[][] {
      {1, s, t, 0, 0, 0, s * s, s * t, 0, s * bow, 0, 0},
      {0, 0, 0, 1, s, t, shape * s * t, shape * t * t, 0, 0, bow, t * bow},
      {0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0}
    };
  }

  /** Sums the normal equations over blocks of a few dots, within which the terms hardly change. */
  private static double accumulate(
      Grid grid, float[][][] planes, double[][] normal, double[] pull) {
    int side = 2 * grid.perPitch();
    int height = planes[0].length;
    int width = planes[0][0].length;
    double residue = 0;
    for (int top = 0; top < height; top += side) {
      for (int left = 0; left < width; left += side) {
        int bottom = Math.min(height, top + side);
        int right = Math.min(width, left + side);
        double[][] sums = products(planes, left, right, top, bottom);
        double[][] terms =
            terms(
                grid,
                (left + right - width) / (grid.across().length() * grid.perPitch()),
                (top + bottom - height) / (grid.down().length() * grid.perPitch()));
        residue += sums[3][3];
        for (int a = 0; a < 3; a++) {
          for (int i = 0; i < TERMS; i++) {
            pull[i] += terms[a][i] * sums[a][3];
            for (int j = 0; terms[a][i] != 0 && j < TERMS; j++) {
              normal[i][j] +=
                  terms[a][i]
                      * (sums[a][0] * terms[0][j]
                          + sums[a][1] * terms[1][j]
                          + sums[a][2] * terms[2][j]);
            }
          }
        }
      }
    }
    return residue / (width * height);
  }

  private static double[][] products(float[][][] planes, int left, int right, int top, int bottom) {
    double[][] sums = new double[4][4];
    for (int a = 0; a < 4; a++) {
      for (int b = a; b < 4; b++) {
        float sum = 0;
        for (int y = top; y < bottom; y++) {
          float[] one = planes[a][y];
          float[] other = planes[b][y];
          for (int x = left; x < right; x++) {
            sum += one[x] * other[x];
          }
        }
        sums[a][b] = sum;
        sums[b][a] = sum;
      }
    }
    return sums;
  }
}
