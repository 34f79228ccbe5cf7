package oledqa.steps;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import oledqa.bench.Reading;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.verdict.Numbers;

/**
 * What lies on each dot of a sight besides the glass's own light, in cd/m², and so what counts as
 * dark.
 *
 * @param litLevel of a lit dot; 0 for a sight that takes off its own noise
 * @param offset what a dark dot reads
 * @param floor how far above that a lit dot must be
 * @param flicker the standard deviation of one dot, from look to look
 * @param grain that of what stays, from dot to dot
 */
record SightNoise(
    Glass glass, double litLevel, double offset, double floor, double flicker, double grain) {
  /** Over a glass with every dot on. It is above any noise that a usable sight has. */
  static final double LEAST_LIGHT = 3;

  /** In standard deviations: noise that no dot of a whole lot will reach. */
  private static final double NEVER = 7;

  /** The same, for the worst dot of one picture. */
  static final double SELDOM = 4.5;

  /** Shares of the lit level. More than these on a blank picture is the unit's doing. */
  private static final double MOST_OFFSET = 0.03;

  private static final double MOST_GRAIN = 0.15;

  /** A dot with less of the lit level than this is dark, in a picture that has lit dots. */
  private static final double DARK_SHARE = 0.15;

  /** In cd/m². Less is the glow of dark dots, which lit ones do not have on top of their light. */
  private static final double LEAST_OFFSET = 0.2;

  /** In cd/m², in place of the lit level of a glass that did not light. */
  private static final double USUAL_LEVEL = 100;

  static SightNoise none(Glass glass) {
    return new SightNoise(glass, 0, 0, 0, 0, 0);
  }

  /** From two looks at a fully lit glass, and one at a blank one. */
  static SightNoise measure(Glass glass, Frame lit, Frame litAgain, Frame blank) {
    SightNoise raw = none(glass);
    double flicker =
        raw.spread((x, y) -> litAgain.luminance(x, y) - lit.luminance(x, y)).uncertainty()
            / Math.sqrt(2);
    double rise = Math.max(LEAST_LIGHT, NEVER * flicker);
    double level =
        raw.above(rise, (x, y) -> litAgain.luminance(x, y) - blank.luminance(x, y)).normal();
    double scale = level < 2 * rise ? USUAL_LEVEL : level;
    Reading dark = raw.spread(blank::luminance);
    double scatter = Math.min(dark.uncertainty(), MOST_GRAIN * scale / (NEVER + 1));
    return new SightNoise(
        glass,
        scale,
        Math.abs(dark.value()) < LEAST_OFFSET ? 0 : Math.min(dark.value(), MOST_OFFSET * scale),
        Math.max((NEVER + 1) * scatter, NEVER * flicker),
        flicker,
        // Half as much again allows for the error of two estimates.
        scatter > 1.5 * flicker ? scatter : 0);
  }

  /**
   * Why dots cannot be told apart on a glass that is fully lit and looks like this, if they cannot.
   */
  Optional<String> drowns(Frame lit) {
    double light = mean(lit) - offset;
    return Faults.when(
        light > LEAST_LIGHT && light < 2 * floor && clean(lit).normal() < 2 * floor,
        () ->
            "the lit glass, at "
                + Numbers.plain(light, "cd/m2")
                + ", does not stand clear of the sight's noise of "
                + Numbers.plain(Math.max(flicker, grain), "cd/m2")
                + "; lengthen the exposure, or average more frames");
  }

  /** How many looks must be averaged, so that noise hides no faint dot. */
  int looksForFaintDots() {
    return floor == 0 ? 1 : (int) Math.ceil(Math.pow(floor / (MOST_OFFSET * litLevel), 2));
  }

  Frame clean(Frame raw) {
    boolean tidy = floor == 0 && offset == 0 && (raw.normal() == 0 || raw.normal() > litLevel / 2);
    return tidy || litLevel == 0 ? raw : clean(raw::luminance, floor);
  }

  /** Without the dots that only a camera's error may have lifted above dark, as in a ghost. */
  Frame surelyLit(Frame frame, double uncertaintyPercent) {
    return uncertaintyPercent < 1
        ? frame
        : above((DARK_SHARE + uncertaintyPercent / 100) * frame.normal(), frame::luminance);
  }

  /** The mean of several looks. */
  Frame clean(List<Frame> looks) {
    return clean(average(looks), floor);
  }

  /** The same for a blank picture, whose noise is measured anew on that mean. */
  Frame cleanBlank(List<Frame> looks) {
    Frame.Source mean = average(looks);
    Reading dark = spread(mean);
    double least =
        dark.value()
            - offset
            + Math.max((NEVER + 1) * dark.uncertainty(), NEVER * flicker / Math.sqrt(looks.size()));
    return clean(mean, Math.min(floor, least));
  }

  /**
   * How far it may move the worst dot in the mean of some looks, as a percentage of a normal one.
   */
  double percentOf(Frame frame, int looks) {
    return frame.normal() == 0
        ? 0
        : 100 * SELDOM * Math.hypot(grain, flicker / Math.sqrt(looks)) / frame.normal();
  }

  private static Frame.Source average(List<Frame> looks) {
    return (x, y) -> {
      double sum = 0;
      for (Frame each : looks) {
        sum += each.luminance(x, y);
      }
      return sum / looks.size();
    };
  }

  double mean(Frame frame) {
    return each(frame::luminance).average().orElseThrow();
  }

  private DoubleStream each(Frame.Source level) {
    return IntStream.range(0, glass.width() * glass.height())
        .mapToDouble(i -> level.luminance(i % glass.width(), i / glass.width()));
  }

  /** The median of the dots, and their standard deviation. A few faulty lines move neither. */
  private Reading spread(Frame.Source level) {
    double[] sorted = each(level).sorted().toArray();
    double median = sorted[sorted.length / 2];
    return new Reading(median, sorted[(int) (0.841 * sorted.length)] - median);
  }

  private Frame above(double least, Frame.Source level) {
    return new Frame(
        glass.width(),
        glass.height(),
        (x, y) -> {
          double light = level.luminance(x, y);
          return light < least ? 0 : light;
        });
  }

  /**
   * On sparse text, a halo's dots may outnumber the lit ones, so dark goes by the lit level too.
   */
  private Frame clean(Frame.Source raw, double noise) {
    double peak = each(raw).max().orElseThrow() - offset;
    return above(
        Math.max(noise, DARK_SHARE * Math.min(litLevel, peak)),
        (x, y) -> raw.luminance(x, y) - offset);
  }
}
