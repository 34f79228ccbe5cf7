package oledqa.camera;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import oledqa.bench.BenchFault;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Several pictures of a still glass. A dim row stays put in them; a rolling shutter's band moves.
 */
record Burst(List<Readout> readouts) {
  /** Of a dot's light from picture to picture, as a share of normal. */
  private static final double MOST_SCATTER = 0.05;

  /** Pictures that differ in no more than this share of their dots are the same one. */
  private static final double ALIKE = 0.1;

  private static final String ADVICE =
      "lengthen the exposure to several of the panel's frames, and lock it";

  double level(int x, int y) {
    double sum = 0;
    for (Readout readout : readouts) {
      sum += readout.level(x, y);
    }
    return sum / readouts.size();
  }

  /**
   * The standard deviation of these dots from picture to picture, as a share of their light. A
   * change in all of them alike, as when a unit fades, spoils no comparison and is left out.
   */
  double scatter(Dots lit) {
    List<Dot> dots = lit.litDots();
    double[] means = dots.stream().mapToDouble(dot -> level(dot.x(), dot.y())).toArray();
    double total = StatUtils.sum(means);
    double squares = 0;
    for (Readout readout : readouts) {
      double[] levels = dots.stream().mapToDouble(dot -> readout.level(dot.x(), dot.y())).toArray();
      double scale = total / StatUtils.sum(levels);
      for (int i = 0; i < levels.length; i++) {
        squares += Math.pow(scale * levels[i] - means[i], 2);
      }
    }
    return dots.isEmpty() ? 0 : Math.sqrt(squares / (readouts.size() - 1) / StatUtils.sumSq(means));
  }

  /** A glass that blinks has two pictures; dark bands fall somewhere else in each. */
  static void requireNoDarkBands(List<Dots> lit) {
    double alike = ALIKE * lit.get(0).width() * lit.get(0).height();
    List<Dots> unlike = new ArrayList<>();
    for (Dots dots : lit) {
      if (unlike.stream().allMatch(other -> other.xor(dots).count() > alike)) {
        unlike.add(dots);
      }
    }
    if (unlike.size() > 2) {
      throw new BenchFault("banding: other dots are dark in each picture; " + ADVICE);
    }
  }

  static void requireSteady(double scatter) {
    if (scatter > MOST_SCATTER) {
      throw new BenchFault(
          String.format(
              Locale.ROOT,
              "banding or noise: dots change by %.0f %% from picture to picture, and %.0f %% is the"
                  + " most; %s",
              100 * scatter,
              100 * MOST_SCATTER,
              ADVICE));
    }
  }
}
