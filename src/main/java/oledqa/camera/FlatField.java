package oledqa.camera;

import java.util.Arrays;
import java.util.List;
import oledqa.picture.Frame;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/**
 * What the camera reads from a normal dot at each place. It is a smooth surface, so that it holds
 * the lens's vignetting and not the reference unit's own dots.
 */
record FlatField(List<Double> weights) {
  static final int TERMS = 8;

  static FlatField fit(Grid grid, Frame.Source allOn) {
    int width = grid.across().dots();
    double[] lights = new double[width * grid.down().dots()];
    double[][] terms = new double[lights.length][];
    Arrays.setAll(lights, i -> allOn.luminance(i % width, i / width));
    Arrays.setAll(terms, i -> terms(grid, i % width, i / width, 0));
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.setNoIntercept(true);
    regression.newSampleData(lights, terms);
    return new FlatField(Arrays.stream(regression.estimateRegressionParameters()).boxed().toList());
  }

  private static double[] terms(Grid grid, int x, int y, double shift) {
    double s = 2 * (grid.across().centre(x) + shift) / grid.across().length() - 1;
    double t = 2 * grid.down().centre(y) / grid.down().length() - 1;
    return new double[] {1, s, t, s * s, s * t, t * t, s * s * s, s * s * s * s};
  }

  /** In the middle of the glass, as a share of white. */
  double middle() {
    return weights.get(0);
  }

  /**
   * For a unit that sits some pitches to the right; over a short side, vignetting changes little.
   */
  Frame.Source over(Grid grid, double shift) {
    int width = grid.across().dots();
    double[] flat = new double[width * grid.down().dots()];
    for (int i = 0; i < flat.length; i++) {
      double[] terms = terms(grid, i % width, i / width, shift);
      for (int term = 0; term < TERMS; term++) {
        flat[i] += weights.get(term) * terms[term];
      }
    }
    return (x, y) -> flat[y * width + x];
  }
}
