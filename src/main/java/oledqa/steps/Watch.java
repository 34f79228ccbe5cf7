package oledqa.steps;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oledqa.bench.Bench;
import oledqa.bench.NotObserved;
import oledqa.bench.Reading;
import oledqa.bench.Sight;
import oledqa.driver.Host;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.picture.TestPattern;
import oledqa.verdict.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The bench's sight, once it has been tried on this unit: how long the light takes to come, how
 * bright a lit dot is, and how much noise lies on each dot. What is within that noise is dark.
 */
final class Watch {
  /**
   * A look for comparing brightness, and how well two of its dots compare, in percentage points.
   */
  record Gauged(Frame frame, double uncertainty) {}

  private static final Duration LATEST_LIGHT = Duration.ofSeconds(1);

  /** A unit that is lit at the first, slow look is taken to need no longer than this. */
  private static final Duration LONGEST_GUESS = Duration.ofMillis(300);

  private static final Duration LATEST_DARK = Duration.ofMillis(200);
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(10);

  /** In cd/m², over a glass with every dot on. Above any noise that a usable sight has. */
  private static final double LEAST_LIGHT = 3;

  private static final double STEADY_SHARE = 0.03;

  /** In standard deviations: noise that no dot of a whole lot will reach. */
  private static final double NEVER = 7;

  /** The same, for the worst dot of one picture. */
  private static final double SELDOM = 4.5;

  /** Shares of the lit level. More than these on a blank picture is the unit's doing. */
  private static final double MOST_OFFSET = 0.03;

  private static final double MOST_GRAIN = 0.15;

  /** A dot with less of the lit level than this is dark, in a picture that has lit dots. */
  private static final double DARK_SHARE = 0.15;

  /** In cd/m². Less is the glow of dark dots, which lit ones do not have on top of their light. */
  private static final double LEAST_OFFSET = 0.2;

  /** In cd/m², in place of the lit level of a glass that did not light. */
  private static final double USUAL_LEVEL = 100;

  private static final int LOOKS_AVERAGED = 16;

  private final Session session;
  private final Bench bench;
  private final Host host;
  private final Glass glass;
  private final List<Frame> litLooks = new ArrayList<>();
  private boolean surveyed;
  private boolean timed;
  private boolean sawLight;
  private Duration switchedOnAt = Duration.ZERO;

  // In cd/m²: what a dark dot reads, and how far above that a lit one must; then the standard
  // deviations of one dot from look to look, and of what stays from dot to dot.
  private double offset;
  private double floor;
  private double litLevel;
  private double flicker;
  private double grain;
  private @Nullable String tooNoisy;

  Watch(Session session) {
    this.session = session;
    this.bench = session.bench();
    this.host = session.host();
    this.glass = session.profile().glass();
  }

  boolean surveyed() {
    return surveyed;
  }

  /** Whether the survey found the glass lit. */
  boolean sawLight() {
    return sawLight;
  }

  Optional<Sight> sight() {
    try {
      return Optional.of(bench.sight());
    } catch (NotObserved e) {
      return Optional.empty();
    }
  }

  /** Tries the sight on a module that has just been started, and leaves any picture on it. */
  void survey() {
    surveyed = true;
    host.remark("trying the sight on this unit");
    bench.catchUp();
    switchedOnAt = bench.clock().elapsed().minus(host.sinceDisplayOn());
    Optional<Sight> sight = sight();
    // A sight that has to find the glass also takes off its own dark and noise.
    boolean raw = sight.isPresent() && !sight.get().locate(this::showAndTime) && sight.get().live();
    Dots all = TestPattern.ALL.on(glass);
    if (raw) {
      host.draw(all);
      time(() -> keep(sight.get().look()));
      host.draw(glass.dark());
      measureNoise(sight.get().look());
    } else {
      showAndTime(all);
      sawLight = sight.isPresent() && !sight.get().look().dots().isDark();
    }
  }

  private void showAndTime(Dots picture) {
    host.draw(picture);
    if (!timed) {
      time(() -> session.meters().glow().orElse(Double.NaN));
    }
  }

  /** Watches the light, which is not a number where nothing can, until it is there and steady. */
  private void time(DoubleSupplier light) {
    timed = true;
    bench.catchUp();
    double before = light.getAsDouble();
    Duration litBy = min(sinceSwitchedOn(), host.sinceDisplayOn().plus(LONGEST_GUESS));
    while (!Double.isNaN(before)) {
      double now = light.getAsDouble();
      if (now > LEAST_LIGHT && Math.abs(now - before) < STEADY_SHARE * now) {
        host.lightTakes(litBy);
        return;
      }
      before = now;
      litBy = sinceSwitchedOn();
      if (litBy.compareTo(LATEST_LIGHT) > 0) {
        return;
      }
      bench.clock().pause(BETWEEN_LOOKS);
    }
    // With nothing to time it by, the light is given as long as it is likely to need.
    host.lightTakes(LONGEST_GUESS);
  }

  private static Duration min(Duration one, Duration other) {
    return one.compareTo(other) < 0 ? one : other;
  }

  private Duration sinceSwitchedOn() {
    return bench.clock().elapsed().minus(switchedOnAt);
  }

  private double keep(Frame frame) {
    litLooks.add(frame);
    return mean(frame);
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

  private void measureNoise(Frame blank) {
    Frame lit = litLooks.get(litLooks.size() - 1);
    Frame before = litLooks.get(litLooks.size() - 2);
    litLooks.clear();
    flicker =
        spread((x, y) -> lit.luminance(x, y) - before.luminance(x, y)).uncertainty() / Math.sqrt(2);
    double rise = Math.max(LEAST_LIGHT, NEVER * flicker);
    double level = above(rise, (x, y) -> lit.luminance(x, y) - blank.luminance(x, y)).normal();
    double scale = level < 2 * rise ? USUAL_LEVEL : level;
    litLevel = scale;
    Reading dark = spread(blank::luminance);
    double scatter = Math.min(dark.uncertainty(), MOST_GRAIN * scale / (NEVER + 1));
    offset =
        Math.abs(dark.value()) < LEAST_OFFSET ? 0 : Math.min(dark.value(), MOST_OFFSET * scale);
    floor = Math.max((NEVER + 1) * scatter, NEVER * flicker);
    // Half as much again allows for the error of two estimates.
    grain = scatter > 1.5 * flicker ? scatter : 0;
    Frame seen = clean(lit::luminance, floor);
    sawLight = !seen.dots().isDark();
    if (mean(lit) - offset > LEAST_LIGHT
        && mean(lit) - offset < 2 * floor
        && seen.normal() < 2 * floor) {
      tooNoisy =
          "the lit glass, at "
              + Numbers.plain(mean(lit) - offset, "cd/m2")
              + ", does not stand clear of the sight's noise of "
              + Numbers.plain(Math.max(flicker, scatter), "cd/m2")
              + "; lengthen the exposure, or average more frames";
    }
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

  private Frame clean(Frame raw) {
    boolean tidy = floor == 0 && offset == 0 && (raw.normal() == 0 || raw.normal() > litLevel / 2);
    return tidy || litLevel == 0 ? raw : clean(raw::luminance, floor);
  }

  private Sight ready() {
    host.requireInUse();
    Sight sight = bench.sight();
    if (tooNoisy != null) {
      throw new NotObserved(tooNoisy);
    }
    session.used(sight.name());
    return sight;
  }

  /** Looks at a picture that should have lit dots. */
  Frame look() {
    return look(true);
  }

  /** Looks once the light has had its time; and again, if the display is yet to follow a switch. */
  Frame look(boolean lit) {
    Sight sight = ready();
    host.awaitLight();
    Frame frame = clean(sight.look());
    if (!host.takeSwitched() || !sawLight || frame.dots().isDark() != lit) {
      return frame;
    }
    Duration from = bench.clock().elapsed();
    Duration waited = Duration.ZERO;
    for (double before = 0;
        waited.compareTo(lit ? LATEST_LIGHT : LATEST_DARK) < 0;
        before = frame.normal()) {
      bench.clock().pause(BETWEEN_LOOKS);
      frame = clean(sight.look());
      waited = bench.clock().elapsed().minus(from);
      if (lit && frame.normal() > 0 && Math.abs(frame.normal() - before) < STEADY_SHARE * before) {
        host.lightTookLonger(waited);
        return frame;
      }
      if (!lit && frame.dots().isDark()) {
        return frame;
      }
    }
    return frame;
  }

  /** Looks at a blank picture: where noise could hide a faint dot, at the mean of many looks. */
  Frame lookForFaintDots() {
    Frame first = look(false);
    if (floor <= MOST_OFFSET * litLevel || !first.dots().isDark()) {
      return first;
    }
    Frame.Source mean = averaged(bench.sight()::look);
    Reading dark = spread(mean);
    double least =
        dark.value()
            - offset
            + Math.max(
                (NEVER + 1) * dark.uncertainty(), NEVER * flicker / Math.sqrt(LOOKS_AVERAGED));
    return clean(mean, Math.min(floor, least));
  }

  private static Frame.Source averaged(Supplier<Frame> look) {
    List<Frame> looks = Stream.generate(look).limit(LOOKS_AVERAGED).toList();
    return (x, y) -> {
      double sum = 0;
      for (Frame each : looks) {
        sum += each.luminance(x, y);
      }
      return sum / LOOKS_AVERAGED;
    };
  }

  /** Looks at a picture that may rightly be lit or dark. */
  Frame lookAtAnything() {
    host.awaitLight();
    return lookAtOnce();
  }

  /** Does not wait for the light. */
  Frame lookAtOnce() {
    return clean(ready().look());
  }

  /** A look at a picture that may be moving. */
  Frame glimpse() {
    if (!bench.sight().live()) {
      throw NotObserved.lacking("a camera that is quick enough for a moving picture");
    }
    return lookAtAnything();
  }

  /** Takes one look; and the mean of many, if noise leaves the first in doubt. */
  Gauged gauge(Predicate<Gauged> inDoubt) {
    Sight sight = ready();
    host.awaitLight();
    Gauged first = gauged(clean(sight.gauge()), 1, sight);
    if (first.uncertainty() <= sight.uncertaintyPercent() || !inDoubt.test(first)) {
      return first;
    }
    return gauged(clean(averaged(sight::gauge), floor), LOOKS_AVERAGED, sight);
  }

  private Gauged gauged(Frame frame, int looks, Sight sight) {
    double noise =
        frame.normal() == 0
            ? 0
            : SELDOM * Math.hypot(grain, flicker / Math.sqrt(looks)) / frame.normal();
    return new Gauged(frame, Math.max(sight.uncertaintyPercent(), 100 * noise));
  }
}
