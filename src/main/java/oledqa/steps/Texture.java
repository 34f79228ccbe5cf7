package oledqa.steps;

import oledqa.bench.Reading;
import oledqa.part.Precedent;
import oledqa.picture.Difference;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.picture.TestPattern;
import oledqa.verdict.Sighting;

/**
 * Finds flaws of the light that no single dot shows, in looks that were taken for other checks. The
 * datasheets bound none of them, so they call only for review.
 */
final class Texture {
  /** House figures, as percentages of a lit dot. */
  private static final double STRIPES = 8;

  private static final double SAG = 35;
  private static final double LEAK = 10;

  /** The same, beyond what the golden unit shows. A lens alone may give as much as a fault. */
  private static final double MORE_GLOW = 3;

  private static final double MORE_MOTTLE = 3;

  private final Session session;
  private final Glass glass;

  /** The light of a dot, with half of them lit. */
  private double halfLit;

  Texture(Session session) {
    this.session = session;
    this.glass = session.profile().glass();
  }

  /** The frame must be the last that was taken, and show a checkerboard rightly. */
  void ofCheckerboard(Frame frame) {
    halfLit = frame.normal();
    Frame levels = session.watch().withFaintLight();
    double dark = mean(TestPattern.ALL.on(glass).without(frame.dots()), levels::luminance);
    beyondGolden(
        "glow of the dark dots among lit ones",
        100 * (dark - session.watch().offset()) / halfLit,
        MORE_GLOW,
        "the glass has crosstalk");
  }

  /** Of every dot lit, with noise of this standard deviation in percentage points. */
  void ofAllDots(Frame frame, double noise) {
    Dots all = frame.dots();
    for (boolean columns : new boolean[] {true, false}) {
      double difference =
          mean(
              all,
              (x, y) ->
                  (frame.percentOfNormal(x, y) - 100) * ((columns ? x : y) % 2 == 0 ? 2 : -2));
      session.review(
          "contrast of odd and even " + (columns ? "columns" : "rows"),
          new Reading(Math.abs(difference), 0),
          STRIPES,
          "%",
          "the glass is striped");
    }
    double variance = mean(all, (x, y) -> Math.pow(frame.percentOfNormal(x, y) - 100, 2));
    beyondGolden(
        "scatter of the light from dot to dot",
        Math.sqrt(Math.max(0, variance - noise * noise)),
        MORE_MOTTLE,
        "the glass is mottled, or has an image burnt in");
    if (halfLit > 0) {
      session.review(
          "sag of the light from half the dots to all",
          new Reading(Math.max(0, 100 - 100 * frame.normal() / halfLit), 0),
          SAG,
          "%",
          "the panel's supply is weak");
    }
  }

  /** A dot that leaks loses the same light at any contrast, and so a greater share of a dim one. */
  void ofDimming(Frame before, Frame after) {
    double most =
        LEAK + Math.hypot(session.watch().noiseIn(before), session.watch().noiseIn(after));
    Dots leaky =
        glass
            .picture((x, y) -> before.percentOfNormal(x, y) - after.percentOfNormal(x, y) > most)
            .and(before.dots());
    // More than a few are the doing of something else, such as a line that comes and goes.
    if (!leaky.isDark() && leaky.count() < glass.height() && session.reportedDots().isDark()) {
      session.saw(new Sighting(after, null, leaky));
      session.doubt(
          "the glass leaks at "
              + Difference.area(leaky)
              + ": the light there falls faster than the rest as the contrast is lowered; no ground"
              + " to reject, as no datasheet sets a limit");
    }
  }

  private void beyondGolden(String name, double percent, double more, String meaning) {
    session.capture().ifPresent(capture -> capture.figures.put(name, new Reading(percent, 0)));
    Reading golden = session.profile().precedent().figures().get(name);
    if (golden != null && session.capture().isEmpty()) {
      session.review(
          name,
          new Reading(Math.max(0, percent), 0),
          Math.max(0, golden.value()) * (1 + Precedent.LIKENESS) + more,
          "%",
          meaning + ", unlike the golden unit's");
    }
  }

  private static double mean(Dots among, Frame.Source level) {
    double sum = 0;
    for (int y = 0; y < among.height(); y++) {
      for (int x = 0; x < among.width(); x++) {
        sum += among.lit(x, y) ? level.luminance(x, y) : 0;
      }
    }
    return sum / among.count();
  }
}
