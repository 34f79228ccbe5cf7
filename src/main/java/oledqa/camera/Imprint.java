package oledqa.camera;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Patches;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How the light lies within each dot of one picture. A dot that is dim is dim all over, whereas a
 * speck leaves it lopsided or hollow.
 */
final class Imprint {
  /** Orders across and down of the moments taken: two slopes, two curves, and a twist. */
  private static final int[][] MOMENTS = {{1, 0}, {0, 1}, {2, 0}, {0, 2}, {1, 1}};

  /** A dot, and the four that touch it. */
  private static final int[][] NEAR = {{0, 0}, {-1, 0}, {1, 0}, {0, -1}, {0, 1}};

  /** Of the bell that weighs the samples, in pitches. */
  private static final double SPREAD = 0.3;

  private static final double REACH = 0.9;
  private static final double RIDGE = 1e-3;

  private final int width;

  /** For each dot: the moments of what the grid leaves unexplained, and the levels near it. */
  private final double[][] moments;

  private final double[][] levels;

  Imprint(Grid grid, Picture picture, Frame.Source flat) {
    width = grid.across().dots();
    int height = grid.down().dots();
    float[][] rest = grid.samples(picture, Axis.MARGIN);
    float[][] lights = grid.solve(rest);
    grid.remove(rest, lights);
    List<Bell> columns = Bell.along(grid.across(), grid.perPitch());
    List<Bell> rows = Bell.along(grid.down(), grid.perPitch());
    moments = new double[width * height][];
    levels = new double[width * height][NEAR.length];
    for (int i = 0; i < moments.length; i++) {
      int x = i % width;
      int y = i / width;
      double normal = flat.luminance(x, y);
      moments[i] = moments(rest, columns.get(x), rows.get(y), normal);
      for (int n = 0; n < NEAR.length; n++) {
        int nextX = x + NEAR[n][0];
        int nextY = y + NEAR[n][1];
        boolean touches = touch(grid.across(), x, nextX) && touch(grid.down(), y, nextY);
        levels[i][n] = touches ? lights[nextY + Axis.MARGIN][nextX + Axis.MARGIN] / normal : 0;
      }
    }
  }

  private static boolean touch(Ruler ruler, int dot, int next) {
    return next >= 0
        && next < ruler.dots()
        && Math.abs(ruler.start(next) - ruler.start(dot)) < 1.25;
  }

  private static double[] moments(float[][] rest, Bell column, Bell row, double normal) {
    double[] sums = new double[MOMENTS.length];
    for (int j = 0; j < row.orders[0].length; j++) {
      for (int i = 0; i < column.orders[0].length; i++) {
        double left = rest[row.first + j][column.first + i] / normal;
        for (int m = 0; m < sums.length; m++) {
          sums[m] += left * column.orders[MOMENTS[m][0]][i] * row.orders[MOMENTS[m][1]][j];
        }
      }
    }
    return sums;
  }

  /**
   * How far each dot is from the shape that whole dots have through this lens, as a level. No lens
   * is quite the grid's model of it, so that shape is learnt from the pictures themselves.
   *
   * @param other the same glass with lit and dark dots side by side
   */
  Oddness oddness(Imprint other) {
    RealMatrix near = stacked(levels, other.levels);
    RealMatrix across = near.transpose();
    RealMatrix steadied =
        across
            .multiply(near)
            .add(MatrixUtils.createRealIdentityMatrix(NEAR.length).scalarMultiply(RIDGE));
    RealMatrix shape =
        new LUDecomposition(steadied)
            .getSolver()
            .solve(across.multiply(stacked(moments, other.moments)));
    RealMatrix left =
        MatrixUtils.createRealMatrix(moments)
            .subtract(MatrixUtils.createRealMatrix(levels).multiply(shape));
    return new Oddness(width, left.getData());
  }

  /** What is left of each dot's moments, once the shape of whole dots is taken off. */
  static final class Oddness {
    /** A dot is misshapen beyond this many times the median, and this share of the light lost. */
    private static final double ANY_WAY = 2.8;

    private static final double ANY_WAY_SHARE = 0.02;

    /** The same for a hollow, which is all that a speck in the very middle leaves. */
    private static final double HOLLOW = 5.5;

    private static final double HOLLOW_SHARE = 0.01;

    /** The same for the mean slope of the dots around a patch. */
    private static final double FUNNEL = 2.5;

    private static final double FUNNEL_SHARE = 0.005;

    private final int width;
    private final double[][] left;
    private final double usualSlope;
    private final double[] sizes;
    private final double[] hollows;
    private final double usualSize;
    private final double usualHollow;

    private Oddness(int width, double[][] left) {
      this.width = width;
      this.left = left;
      usualSlope =
          StatUtils.percentile(
              Arrays.stream(left).mapToDouble(each -> Math.hypot(each[0], each[1])).toArray(), 50);
      sizes = Arrays.stream(left).mapToDouble(each -> Math.sqrt(StatUtils.sumSq(each))).toArray();
      hollows =
          Arrays.stream(left).mapToDouble(each -> (each[2] + each[3]) / Math.sqrt(2)).toArray();
      usualSize = StatUtils.percentile(sizes, 50);
      usualHollow = StatUtils.percentile(Arrays.stream(hollows).map(Math::abs).toArray(), 50);
    }

    /**
     * Whether the dots around a patch each slope towards it. That shows a soft shade even on a
     * glass whose dots differ too much for their levels to.
     */
    boolean funnels(Dots patch, double change) {
      List<Dot> inside = patch.litDots();
      double middleX = inside.stream().mapToInt(Dot::x).average().orElseThrow();
      double middleY = inside.stream().mapToInt(Dot::y).average().orElseThrow();
      List<Dot> ring = Patches.grown(patch).without(patch).litDots();
      double sum = 0;
      for (Dot dot : ring) {
        double[] moments = left[dot.y() * width + dot.x()];
        double angle = Math.atan2(dot.y() - middleY, dot.x() - middleX);
        sum += moments[0] * Math.cos(angle) + moments[1] * Math.sin(angle);
      }
      return Math.signum(change) * sum
          > FUNNEL * usualSlope * Math.sqrt(ring.size())
              + FUNNEL_SHARE * Math.abs(change) * ring.size();
    }

    double size(Dot dot) {
      return sizes[dot.y() * width + dot.x()];
    }

    /** Where some light is lost or gained, as a level, the model of a dot errs by a share of it. */
    boolean misshapen(int x, int y, double change) {
      return sizes[y * width + x] > ANY_WAY * usualSize + ANY_WAY_SHARE * Math.abs(change)
          || Math.abs(hollows[y * width + x])
              > HOLLOW * usualHollow + HOLLOW_SHARE * Math.abs(change);
    }
  }

  private static RealMatrix stacked(double[][] one, double[][] other) {
    double[][] both = Arrays.copyOf(one, one.length + other.length);
    System.arraycopy(other, 0, both, one.length, other.length);
    return MatrixUtils.createRealMatrix(both);
  }

  /** The samples around one line of dots, and their weights for a moment of each order. */
  private static final class Bell {
    final int first;
    final double[][] orders;

    private Bell(double centre, int perPitch) {
      first = (int) Math.round((centre - REACH + Axis.MARGIN) * perPitch);
      orders = new double[3][(int) Math.round(2 * REACH * perPitch)];
      for (int i = 0; i < orders[0].length; i++) {
        double z = (Axis.place(first + i, perPitch, Axis.MARGIN) - centre) / SPREAD;
        double weight = Math.exp(-z * z / 2) / (SPREAD * perPitch * Math.sqrt(2 * Math.PI));
        orders[0][i] = weight;
        orders[1][i] = weight * z * Math.sqrt(2);
        orders[2][i] = weight * (z * z - 0.5) * Math.sqrt(2);
      }
    }

    static List<Bell> along(Ruler ruler, int perPitch) {
      List<Bell> bells = new ArrayList<>();
      for (int dot = 0; dot < ruler.dots(); dot++) {
        bells.add(new Bell(ruler.centre(dot), perPitch));
      }
      return bells;
    }
  }
}
