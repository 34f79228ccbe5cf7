package oledqa.camera;

import java.util.ArrayList;
import java.util.List;

/**
 * How well the edges in a picture fall between the lines of a grid, along one axis: for each tile
 * of a few dots, a score for each shift of the grid. One crisp edge of one dot scores about 1.
 */
final class Edges {
  /** Shifts scored in each pitch. */
  static final int STEPS = 16;

  /** A tile's size, in pitches along the axis and beside it. */
  private static final int ALONG = 4;

  private static final int BESIDE = 8;
  private static final double PER_EDGE = 30;
  private static final double PER_DOT_IN_A_GAP = 4;
  private static final double LEAST_STRENGTH = 0.1;
  private static final float BRIGHTEST = 1.4f;

  /**
   * A tile, at a place that runs from -1 to 1 on each axis of the glass.
   *
   * @param scores with no shift in the middle
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in inner loops.
  record Tile(double s, double t, float[] scores) {
    double score(double shift) {
      double at = Math.max(0, Math.min(scores.length - 1.001, middle() + shift * STEPS));
      int low = (int) at;
      return scores[low] + (at - low) * (scores[low + 1] - scores[low]);
    }

    int middle() {
      return scores.length / 2;
    }

    /** How much the score depends on the shift. */
    double strength() {
      double least = Double.MAX_VALUE;
      double most = -Double.MAX_VALUE;
      for (int i = middle() - STEPS / 2; i <= middle() + STEPS / 2; i++) {
        least = Math.min(least, scores[i]);
        most = Math.max(most, scores[i]);
      }
      return (most - least) / 2;
    }

    double slope() {
      return (scores[middle() + 1] - scores[middle() - 1]) * STEPS / 2.0;
    }
  }

  private Edges() {}

  /**
   * Leaves out tiles that have no edges.
   *
   * @param reach the largest shift, in pitches; beyond 1, light between cells counts against it
   */
  static List<Tile> of(Flat flat, boolean across, int reach) {
    Grid grid = flat.grid;
    Ruler ruler = across ? grid.across() : grid.down();
    Ruler other = across ? grid.down() : grid.across();
    float[][] lines = across ? flat.samples : Planes.transposed(flat.samples);
    int per = grid.perPitch();
    int length = lines[0].length;
    float[][] onEdge = new float[2 * reach * STEPS + 1][length];
    float[][] inGap = new float[onEdge.length][length];
    for (int k = 0; k < onEdge.length; k++) {
      for (int i = 0; i < length; i++) {
        double place = Axis.place(i, per, flat.margin) - (double) k / STEPS + reach;
        int dot = ruler.nearest(place);
        double out = Math.abs(place - ruler.centre(dot));
        int next = place < ruler.centre(dot) ? dot - 1 : dot + 1;
        onEdge[k][i] = (float) (onEdge(out) + onEdge(Math.abs(place - ruler.centre(next))));
        inGap[k][i] = reach > 1 && out > 0.75 ? (float) PER_DOT_IN_A_GAP : 0;
      }
    }
    List<Tile> tiles = new ArrayList<>();
    int half = ALONG * per;
    for (int first = 0; first < lines.length; first += BESIDE * per) {
      float[][] sums = new float[3][length];
      for (int y = first; y < Math.min(lines.length, first + BESIDE * per); y++) {
        add(lines[y], per, sums, (float) Axis.place(y, per, flat.margin));
      }
      for (int centre = 0; centre < length + half; centre += half) {
        float[] scores = new float[onEdge.length];
        double mass = 1e-9;
        double along = 0;
        double beside = 0;
        for (int i = Math.max(0, centre - half); i < Math.min(length, centre + half); i++) {
          float weight = (1 - Math.abs(i - centre) / (float) half) / (per * per);
          mass += weight * sums[0][i];
          along += weight * sums[0][i] * Axis.place(i, per, flat.margin);
          beside += weight * sums[2][i];
          for (int k = 0; k < scores.length; k++) {
            scores[k] += weight * (sums[0][i] * onEdge[k][i] - sums[1][i] * inGap[k][i]);
          }
        }
        double a = 2 * along / mass / ruler.length() - 1;
        double b = 2 * beside / mass / other.length() - 1;
        Tile tile = new Tile(across ? a : b, across ? b : a, scores);
        if (tile.strength() > LEAST_STRENGTH) {
          tiles.add(tile);
        }
      }
    }
    return tiles;
  }

  /** What an edge scores this far from a dot's centre. Its mean is 0, or gaps would draw edges. */
  private static double onEdge(double out) {
    return out >= 0.75 ? 0 : -PER_EDGE * Math.cos(2 * Math.PI * out) * Math.min(1, 1.5 - 2 * out);
  }

  /**
   * Adds one line's edges, its light, and its edges times its place. An edge is where the light
   * varies within one pitch, or dips between two lit dots. A slope would not do: small dots have
   * theirs nearer to the centre than to the border.
   */
  private static void add(float[] raw, int per, float[][] sums, float place) {
    float[] line = new float[raw.length];
    for (int i = 0; i < line.length; i++) {
      line[i] = Math.max(0, Math.min(BRIGHTEST, raw[i]));
    }
    int half = per / 2;
    float ends = per % 2 == 0 ? 0.5f : 1;
    for (int i = half; i < line.length - half; i++) {
      float sum = 0;
      float squares = 0;
      for (int j = -half; j <= half; j++) {
        float share = Math.abs(j) == half ? ends * line[i + j] : line[i + j];
        sum += share;
        squares += share * line[i + j];
      }
      float dip = Math.max(0, Math.min(line[i - half], line[i + half]) - line[i]);
      float edge = Math.max(0, squares / per - sum * sum / (per * per)) + dip * line[i] / 2;
      sums[0][i] += edge;
      sums[1][i] += line[i] * line[i];
      sums[2][i] += edge * place;
    }
  }
}
