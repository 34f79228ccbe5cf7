package oledqa.camera;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import oledqa.bench.BenchFault;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.picture.TestPattern;

/**
 * Tells whether a camera sets its own exposure or gain, from pictures of different brightness.
 *
 * @param dark the picture of the unpowered glass
 * @param meter the glass's luminance by another instrument, if there is one
 */
record Exposure(Glass glass, Camera camera, Picture dark, Supplier<OptionalDouble> meter) {
  private static final int BLOCK = 8;

  /** The darkest part of a picture, one block in this many, is the hood. */
  private static final int HOOD = 5;

  /** The hood may lose this share of its light, and this much of white, by chance. */
  private static final double MOST_FALL = 0.25;

  private static final double WOBBLE = 0.001;

  /** How much more the camera may find of a half-lit glass than is there. */
  private static final double MOST_RISE = 1.12;

  /** A panel's dots do brighten as fewer are lit, but by no more than this. */
  private static final double MOST_SAG = 1.55;

  /**
   * Lighting the glass cannot darken the hood around it.
   *
   * @param lit less the dark frame
   */
  void requireSteadyHood(Picture lit) {
    Picture before = dark.binned(BLOCK);
    Picture change = lit.binned(BLOCK);
    List<double[]> blocks = new ArrayList<>();
    for (int y = 0; y < before.height(); y++) {
      for (int x = 0; x < before.width(); x++) {
        blocks.add(new double[] {before.light(x, y), change.light(x, y)});
      }
    }
    blocks.sort(Comparator.comparingDouble(block -> block[0] + block[1]));
    List<double[]> hood = blocks.subList(0, blocks.size() / HOOD);
    double was = hood.stream().mapToDouble(block -> block[0]).average().orElse(0);
    double fall = -hood.stream().mapToDouble(block -> block[1]).average().orElse(0);
    if (fall > MOST_FALL * was + WOBBLE) {
      throw fault(
          "all around the glass grew darker when it lit (unless the hood was closed only then)");
    }
  }

  /**
   * Holds the camera against the light meter, if dots were brighter with half of them lit. Any
   * picture may be left on the glass.
   *
   * @param rise a lit dot's light in the irregular pattern, over that with every dot lit
   */
  void requireSteadyDots(double rise, Consumer<Dots> show) {
    if (rise <= MOST_RISE) {
      return;
    }
    double excess = excess(show);
    // Twice, since a faulty glass may flicker.
    if (Double.isNaN(excess) ? rise > MOST_SAG : excess > MOST_RISE && excess(show) > MOST_RISE) {
      throw fault(
          String.format(
              Locale.ROOT, "a dot looks %.1f times as bright when half of them are lit", rise));
    }
  }

  /** Not a number where no meter can say. */
  private double excess(Consumer<Dots> show) {
    return seenOverMetered(TestPattern.IRREGULAR, show) / seenOverMetered(TestPattern.ALL, show);
  }

  private double seenOverMetered(TestPattern pattern, Consumer<Dots> show) {
    show.accept(pattern.on(glass));
    double metered = meter.get().orElse(Double.NaN);
    return metered > 0 && Double.isFinite(metered)
        ? total(camera.take().minus(dark)) / metered
        : Double.NaN;
  }

  static double total(Picture picture) {
    double sum = 0;
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        sum += picture.light(x, y);
      }
    }
    return sum;
  }

  private static BenchFault fault(String seen) {
    return new BenchFault(
        "auto-exposure is on: " + seen + "; lock the camera's exposure and gain, and aim it again");
  }
}
