package oledqa.camera;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import oledqa.Runs;
import oledqa.emulator.Scene;
import oledqa.part.Profile;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.picture.TestPattern;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Prints the figures of docs/camera.md. Times are reported, never asserted. */
@EnabledIfSystemProperty(named = "oledqa.nightly", matches = "true")
class CameraFiguresTest {
  static Stream<String> parts() {
    return Runs.PARTS.all().stream().map(Profile::part);
  }

  @ParameterizedTest
  @MethodSource("parts")
  void dotsAtTheLimitAreReadWithinTheStatedUncertainty(String part) {
    DescriptiveStatistics errors = new DescriptiveStatistics();
    DescriptiveStatistics stated = new DescriptiveStatistics();
    int beyond = 0;
    for (int camera = 0; camera < 16; camera++) {
      Scene scene = Scene.drawn(camera);
      Aim aim = Rig.aimed(part, scene);
      for (int unit = 0; unit < 6; unit++) {
        long seed = 100L * camera + unit;
        Rig rig = new Rig(part, scene, Scene.Seat.drawn(seed));
        Glass glass = rig.part.glass();
        Dots odd =
            glass.picture((x, y) -> onLattice(x, glass.width()) && onLattice(y, glass.height()));
        double level = unit % 2 == 0 ? 55 : 145;
        double ratio = unit < 4 ? 0.7 : 1 / 0.7;
        double[] gains = new SplittableRandom(seed).doubles(128 * 32, 0.83, 1.17).toArray();
        rig.gain = (x, y) -> level * (odd.lit(x, y) ? ratio : gains[y * 128 + x]);
        CameraSight sight = rig.located(aim);
        rig.show(TestPattern.ALL);
        Frame seen = sight.gauge();
        Frame truth = rig.truth();
        stated.addValue(sight.uncertaintyPercent());
        for (Dot dot : odd.litDots()) {
          double error = Math.abs(evenness(seen, dot) - evenness(truth, dot));
          errors.addValue(error);
          beyond += error > sight.uncertaintyPercent() ? 1 : 0;
        }
      }
    }
    System.out.printf(
        "%s: stated %.1f to %.1f; error median %.1f, worst %.1f; %d of %d beyond%n",
        part,
        stated.getMin(),
        stated.getMax(),
        errors.getPercentile(50),
        errors.getMax(),
        beyond,
        errors.getN());
    assertThat(beyond).isZero();
  }

  /** Both edges, and some lines between. */
  private static boolean onLattice(int line, int lines) {
    return line % 7 == 0 && line < lines - 3 || line == lines - 1;
  }

  private static double evenness(Frame frame, Dot dot) {
    double percent = frame.percentOfNormal(dot.x(), dot.y());
    return Math.min(percent, 100 * 100 / percent);
  }

  @ParameterizedTest
  @MethodSource("parts")
  void timesAt1280By720(String part) {
    Glass glass = Runs.PARTS.find(part).glass();
    double pixels = 860 / (glass.width() * (glass.cells() ? 1.2 : 1) + 14);
    Scene scene = new Scene(pixels, 10, 8, -6, 0.01, 0.15, 0.04, 0.02, 0.3, 0.01, 0.22);
    Aim aim = new Rig(part, scene, Scene.Seat.TRUE, 1280, 720).aim();
    assertThat(aim.width + "x" + aim.height).isEqualTo("1280x720");
    DescriptiveStatistics looks = new DescriptiveStatistics();
    DescriptiveStatistics findings = new DescriptiveStatistics();
    for (int unit = 0; unit < 10; unit++) {
      Rig rig = new Rig(part, scene, Scene.Seat.drawn(unit), 1280, 720);
      CameraSight sight = rig.sight(aim);
      findings.addValue(millis(rig, () -> sight.locate(dots -> rig.shown = dots)));
      for (TestPattern pattern : TestPattern.values()) {
        rig.show(pattern);
        looks.addValue(millis(rig, () -> assertThat(sight.look().dots()).isEqualTo(rig.shown)));
      }
    }
    System.out.printf(
        "%s at %.1f pixels a dot: a frame %.0f ms, worst %.0f; finding a unit %.0f ms, worst"
            + " %.0f%n",
        part,
        pixels,
        looks.getPercentile(50),
        looks.getMax(),
        findings.getPercentile(50),
        findings.getMax());
  }

  /** Processor time, less that of rendering. */
  private static double millis(Rig rig, Runnable work) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - rig.rendering;
    work.run();
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - rig.rendering - start)
        / 1e6;
  }
}
