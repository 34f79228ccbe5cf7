package oledqa.steps;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import oledqa.bench.Bench;
import oledqa.bench.NotObserved;
import oledqa.bench.Sight;
import oledqa.driver.Host;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.picture.TestPattern;
import org.jspecify.annotations.Nullable;

/**
 * The bench's sight, once it has been tried on this unit: how long the light takes to come, how
 * bright a lit dot is, and how much noise lies on each dot. What is within that noise is dark.
 */
final class Watch {
  /**
   * A look for comparing brightness; how well two of its dots compare, and the standard deviation
   * of its noise, in percentage points.
   */
  record Gauged(Frame frame, double uncertainty, double noise) {}

  private static final Duration LATEST_LIGHT = Duration.ofSeconds(1);

  /** A unit that is lit at the first, slow look is taken to need no longer than this. */
  private static final Duration LONGEST_GUESS = Duration.ofMillis(300);

  private static final Duration LATEST_DARK = Duration.ofMillis(200);
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(10);

  private static final double STEADY_SHARE = 0.03;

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

  private SightNoise noise;
  private @Nullable String tooNoisy;
  private final Dropouts dropouts;
  private @Nullable Frame lastRaw;
  private @Nullable Gauged lastGauged;
  private long gaugedAt;
  private double firstLight;
  private Duration restedAt = Duration.ZERO;

  Watch(Session session) {
    this.session = session;
    this.bench = session.bench();
    this.host = session.host();
    this.glass = session.profile().glass();
    this.noise = SightNoise.none(glass);
    this.dropouts = new Dropouts(glass);
  }

  Dropouts dropouts() {
    return dropouts;
  }

  /** Every look comes here. */
  private Frame judged(Frame raw) {
    lastRaw = raw;
    Frame frame = noise.surelyLit(noise.clean(raw), bench.sight().uncertaintyPercent());
    session.album().keep(frame, bench.sight());
    host.sawLit(!frame.dots().isDark());
    host.picture().ifPresent(picture -> dropouts.note(frame, picture, host.traffic()));
    return frame;
  }

  /** What a dark dot reads, in cd/m². */
  double offset() {
    return noise.offset();
  }

  /** The last look, with the light that is too faint to count. */
  Frame withFaintLight() {
    return bench.sight().withFaintLight(requireNonNull(lastRaw));
  }

  boolean surveyed() {
    return surveyed;
  }

  /** Whether the survey found the glass lit. */
  boolean sawLight() {
    return sawLight;
  }

  /** What {@link #mean} gave with all dots lit, once the survey had given the light its time. */
  double firstLight() {
    return firstLight;
  }

  /** How far noise may move the worst dot of one look, as a percentage of a normal one. */
  double noiseIn(Frame frame) {
    return Math.max(bench.sight().uncertaintyPercent(), noise.percentOf(frame, 1));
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
    boolean located = sight.isPresent() && sight.get().locate(this::showAndTime);
    if (located) {
      session.cleaning().settle(sight.get(), () -> sight.get().locate(this::showAndWait));
    }
    boolean raw = sight.isPresent() && !located && sight.get().live();
    Dots all = TestPattern.ALL.on(glass);
    if (raw) {
      host.draw(all);
      time(() -> keep(sight.get().look()));
      host.draw(glass.dark());
      measureNoise(sight.get().look());
    } else {
      showAndTime(all);
      Optional<Frame> first = sight.map(Sight::look).map(this::judged);
      sawLight = first.filter(frame -> !frame.dots().isDark()).isPresent();
      firstLight = first.map(this::mean).orElse(0.0);
    }
  }

  private void showAndWait(Dots picture) {
    host.draw(picture);
    host.awaitLight();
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
    Duration began = sinceSwitchedOn();
    double before = light.getAsDouble();
    // A reading that is already steady had the light for most of its exposure.
    Duration litBy =
        min(began.plus(sinceSwitchedOn()).dividedBy(2), host.sinceDisplayOn().plus(LONGEST_GUESS));
    while (!Double.isNaN(before)) {
      double now = light.getAsDouble();
      if (now > SightNoise.LEAST_LIGHT && Math.abs(now - before) < STEADY_SHARE * now) {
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

  /** The light of all dots, lit or not, in cd/m². */
  double mean(Frame frame) {
    return noise.mean(frame);
  }

  private void measureNoise(Frame blank) {
    Frame lit = litLooks.get(litLooks.size() - 1);
    noise = SightNoise.measure(glass, litLooks.get(litLooks.size() - 2), lit, blank);
    litLooks.clear();
    sawLight = !noise.clean(lit).dots().isDark();
    firstLight = mean(noise.clean(lit));
    dropouts.note(noise.clean(lit), TestPattern.ALL.on(glass), -1);
    tooNoisy = noise.drowns(lit).orElse(null);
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
    Frame frame = judged(sight.look());
    if (!host.takeSwitched() || !sawLight || frame.dots().isDark() != lit) {
      return frame;
    }
    Duration from = bench.clock().elapsed();
    Duration waited = Duration.ZERO;
    for (double before = 0;
        waited.compareTo(lit ? LATEST_LIGHT : LATEST_DARK) < 0;
        before = frame.normal()) {
      bench.clock().pause(BETWEEN_LOOKS);
      frame = judged(sight.look());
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
    return noise.looksForFaintDots() > 1 && first.dots().isDark()
        ? noise.cleanBlank(
            Stream.concat(Stream.of(requireNonNull(lastRaw)), Stream.generate(bench.sight()::look))
                .limit(Math.min(LOOKS_AVERAGED, noise.looksForFaintDots()))
                .toList())
        : first;
  }

  private static List<Frame> many(Supplier<Frame> look) {
    return Stream.generate(look).limit(LOOKS_AVERAGED).toList();
  }

  /**
   * Waits until this long after it last returned, and at least a moment. It keeps a quick sight
   * from being asked more often than is of use, since each look is a round trip to the jig.
   */
  void restUntil(Duration period) {
    Duration left = restedAt.plus(period).minus(bench.clock().elapsed());
    host.idle(Duration.ofMillis(Math.max(1, left.toMillis())));
    restedAt = bench.clock().elapsed();
  }

  /** Looks at a picture that may rightly be lit or dark. */
  Frame lookAtAnything() {
    host.requireInUse();
    host.awaitLight();
    return lookAtOnce();
  }

  /** Does not wait for the light. */
  Frame lookAtOnce() {
    return judged(ready().look());
  }

  /** A look at a picture that may be moving. */
  Frame glimpse() {
    if (!bench.sight().live()) {
      throw NotObserved.lacking("a camera that is quick enough for a moving picture");
    }
    return lookAtAnything();
  }

  /**
   * Takes one look; and the mean of many, if noise leaves the first in doubt. That serves for as
   * long as the picture stays.
   */
  Gauged gauge(Predicate<Gauged> inDoubt) {
    Sight sight = ready();
    if (lastGauged == null || gaugedAt != host.traffic()) {
      host.awaitLight();
      gaugedAt = host.traffic();
      lastGauged = gauged(judged(sight.gauge()), 1, sight);
      if (lastGauged.uncertainty() > sight.uncertaintyPercent() && inDoubt.test(lastGauged)) {
        List<Frame> looks = many(sight::gauge);
        looks.forEach(this::judged);
        lastGauged = gauged(noise.clean(looks), LOOKS_AVERAGED, sight);
        session.album().keep(lastGauged.frame(), sight);
      }
    }
    return lastGauged;
  }

  private Gauged gauged(Frame frame, int looks, Sight sight) {
    double worst = noise.percentOf(frame, looks);
    return new Gauged(
        frame, Math.max(sight.uncertaintyPercent(), worst), worst / SightNoise.SELDOM);
  }
}
