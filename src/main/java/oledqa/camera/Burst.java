package oledqa.camera;

import java.util.List;
import java.util.Locale;
import oledqa.bench.BenchFault;
import oledqa.picture.Dots;

/**
 * Several pictures of a still glass. A dim row stays put in them; a rolling shutter's band moves.
 */
record Burst(List<Readout> readouts) {
  /** Of a dot's light from picture to picture, as a share of normal. */
  private static final double MOST_SCATTER = 0.05;

  double level(int x, int y) {
    double sum = 0;
    for (Readout readout : readouts) {
      sum += readout.level(x, y);
    }
    return sum / readouts.size();
  }

  /** The standard deviation of these dots from picture to picture, as a share of their light. */
  double scatter(Dots lit) {
    double squares = 0;
    double light = 0;
    for (var dot : lit.litDots()) {
      double mean = level(dot.x(), dot.y());
      light += mean * mean;
      for (Readout readout : readouts) {
        squares += Math.pow(readout.level(dot.x(), dot.y()) - mean, 2);
      }
    }
    return light == 0 ? 0 : Math.sqrt(squares / (readouts.size() - 1) / light);
  }

  /** Returns the scatter, if it is small enough. */
  double requireSteady(Dots lit) {
    double scatter = scatter(lit);
    if (scatter > MOST_SCATTER) {
      throw new BenchFault(
          String.format(
              Locale.ROOT,
              "banding or noise: dots change by %.0f %% from picture to picture, and %.0f %% is the"
                  + " most; lengthen the exposure to several of the panel's frames, and lock it",
              100 * scatter,
              100 * MOST_SCATTER));
    }
    return scatter;
  }
}
