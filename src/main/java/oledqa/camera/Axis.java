package oledqa.camera;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.special.Erf;

/**
 * How the light of each line of dots spreads over the samples along one axis, once blurred; and the
 * least-squares way back. Lines of the margin on either side take up whatever lies around the
 * glass.
 */
final class Axis {
  /** Lines of margin on each side. */
  static final int MARGIN = 2;

  /** A line's light, or how that changes as the line moves back, or as the blur grows. */
  enum Shape {
    LIGHT,
    SLOPE,
    SOFTENING
  }

  private static final double BLUR_STEP = 0.005;
  private static final double BLURS_OF_REACH = 3.5;
  private static final double FAR = 100;
  private static final double NEGLIGIBLE = 1e-6;

  private record Key(Ruler ruler, int perPitch, long blurSteps) {}

  private static final Map<Key, Axis> KNOWN = new ConcurrentHashMap<>();

  private final int samples;
  private final int[] first;
  private final float[][][] shapes;
  private final double[][] unmixing;

  static Axis of(Ruler ruler, int perPitch, double blur) {
    return KNOWN.computeIfAbsent(new Key(ruler, perPitch, Math.round(blur / BLUR_STEP)), Axis::new);
  }

  private Axis(Key key) {
    Ruler ruler = key.ruler();
    double blur = key.blurSteps() * BLUR_STEP;
    int lines = ruler.dots() + 2 * MARGIN;
    samples = samples(ruler, key.perPitch(), MARGIN);
    first = new int[lines];
    shapes = new float[Shape.values().length][lines][];
    for (int line = 0; line < lines; line++) {
      int dot = line - MARGIN;
      boolean inside = dot >= 0 && dot < ruler.dots();
      double start =
          inside ? ruler.start(dot) : dot < 0 ? dot : ruler.length() + dot - ruler.dots();
      double end = line == lines - 1 ? start + FAR : start + (inside ? ruler.size() : 1);
      shape(line, line == 0 ? -FAR : start, end, blur, key.perPitch());
    }
    double[][] overlaps = new double[lines][lines];
    for (int a = 0; a < lines; a++) {
      for (int b = a; b < lines; b++) {
        overlaps[a][b] = overlap(a, b);
        overlaps[b][a] = overlaps[a][b];
      }
    }
    unmixing =
        new CholeskyDecomposition(MatrixUtils.createRealMatrix(overlaps))
            .getSolver()
            .getInverse()
            .getData();
  }

  static int samples(Ruler ruler, int perPitch, int margin) {
    return (int) Math.round((ruler.length() + 2 * margin) * perPitch);
  }

  /** Where a sample lies, in pitches. */
  static double place(int sample, int perPitch, int margin) {
    return (sample + 0.5) / perPitch - margin;
  }

  private void shape(int line, double start, double end, double blur, int perPitch) {
    double reach = BLURS_OF_REACH * blur;
    first[line] = Math.max(0, (int) ((start - reach + MARGIN) * perPitch));
    int count = Math.min(samples, (int) ((end + reach + MARGIN) * perPitch) + 1) - first[line];
    for (float[][] shape : shapes) {
      shape[line] = new float[count];
    }
    for (int i = 0; i < count; i++) {
      double at = place(first[line] + i, perPitch, MARGIN);
      double a = (at - start) / blur;
      double b = (at - end) / blur;
      shapes[0][line][i] = (float) (Erf.erf(b / Math.sqrt(2), a / Math.sqrt(2)) / 2);
      shapes[1][line][i] = (float) ((bell(a) - bell(b)) / blur);
      shapes[2][line][i] = (float) ((b * bell(b) - a * bell(a)) / blur);
    }
  }

  /** Cut off, since the tail's denormal numbers are slow to multiply. */
  private static double bell(double z) {
    return Math.abs(z) > 5 ? 0 : Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  private double overlap(int earlier, int later) {
    float[] a = shapes[0][earlier];
    float[] b = shapes[0][later];
    int offset = first[later] - first[earlier];
    double sum = 0;
    for (int i = 0; i < b.length && i + offset < a.length; i++) {
      sum += a[i + offset] * b[i];
    }
    return sum;
  }

  /** From a row of values for each sample, the row for each line that explains them best. */
  float[][] gather(float[][] bySample) {
    float[][] sums = new float[first.length][bySample[0].length];
    for (int line = 0; line < first.length; line++) {
      for (int i = 0; i < shapes[0][line].length; i++) {
        Planes.add(sums[line], shapes[0][line][i], bySample[first[line] + i]);
      }
    }
    float[][] byLine = new float[first.length][bySample[0].length];
    for (int line = 0; line < first.length; line++) {
      for (int other = 0; other < first.length; other++) {
        if (Math.abs(unmixing[line][other]) > NEGLIGIBLE) {
          Planes.add(byLine[line], (float) unmixing[line][other], sums[other]);
        }
      }
    }
    return byLine;
  }

  /** From a row of values for each line, the row for each sample. */
  float[][] spread(float[][] byLine, Shape shape) {
    float[][] weights =
        switch (shape) {
          case LIGHT -> shapes[0];
          case SLOPE -> shapes[1];
          case SOFTENING -> shapes[2];
        };
    float[][] bySample = new float[samples][byLine[0].length];
    for (int line = 0; line < first.length; line++) {
      for (int i = 0; i < weights[line].length; i++) {
        Planes.add(bySample[first[line] + i], weights[line][i], byLine[line]);
      }
    }
    return bySample;
  }
}
