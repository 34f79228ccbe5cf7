package oledqa.steps;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import oledqa.bench.Clock;
import oledqa.bench.NotObserved;
import oledqa.bench.Reading;
import oledqa.bench.Sight;
import oledqa.driver.Host;
import oledqa.input.InputException;
import oledqa.part.Rail;
import oledqa.picture.Difference;
import oledqa.picture.Dots;
import oledqa.picture.TestPattern;

/**
 * Reads the light and the currents of a still picture over and over, with whatever the bench has.
 * Every limit here is a house figure, and calls only for review.
 */
final class Steadiness {
  private static final String LIGHT = "the light";

  /** Percentages: of one reading from the rest, a second, and from first to last. */
  private static final double LIGHT_SWING = 10;

  private static final double CURRENT_SWING = 20;
  private static final double DRIFT = 2.5;
  private static final double CHANGE = 10;

  /** The percentage of its light that a glass may still lack, once it has been given its time. */
  private static final double LACK_AT_FIRST = 50;

  /**
   * Looks come this many milliseconds apart, in turn, so as not to fall into step with a flicker.
   */
  private static final List<Integer> LOOK_EVERY = List.of(41, 47, 43, 53, 37);

  private static final Duration SOAK_LOOK_EVERY = Duration.ofMillis(470);
  private static final Duration BETWEEN_READINGS = Duration.ofMillis(1);

  /** Readings of each current that go to the jig together, when no light is read between them. */
  private static final int BURST = 32;

  private static final int FEWEST_READINGS = 3;

  private final Session session;
  private final Host host;

  /** The first readings with every dot lit. */
  private Map<String, Series> first = Map.of();

  Steadiness(Session session) {
    this.session = session;
    this.host = session.host();
  }

  /** Watches every dot lit. An operator is asked whether it flickers. */
  Optional<String> watchAll(Duration time) {
    Map<String, Series> readings = read(time, true);
    first = first.isEmpty() ? readings : first;
    readings.forEach(
        (name, series) -> {
          swing(name, series);
          series
              .drift()
              .ifPresent(
                  drift ->
                      review(
                          "drift of " + name,
                          drift,
                          DRIFT,
                          "%/s",
                          "it keeps falling",
                          "it keeps rising"));
        });
    Series light = readings.get(LIGHT);
    if (camera() && light != null && session.watch().firstLight() > 0) {
      review(
          "lack of light at the start",
          new Reading(Math.max(0, 100 - 100 * session.watch().firstLight() / light.level()), 0),
          LACK_AT_FIRST,
          "%",
          "",
          "the light is slow to come");
    }
    if (session.eye().isPresent()) {
      return session
          .eye()
          .get()
          .expect(
              TestPattern.ALL.on(session.profile().glass()),
              "all dots, with no flicker",
              Seen.WRONG_DOTS);
    }
    requireSome(readings);
    return dropout();
  }

  /** Reads the currents alone, and so many more times. */
  void watchCurrent(Duration time) {
    Map<String, Series> readings = read(time, false);
    requireSome(readings);
    readings.forEach((name, series) -> swing(name + " alone", series));
  }

  private void requireSome(Map<String, Series> readings) {
    if (readings.isEmpty()) {
      throw NotObserved.lacking("a meter that can tell the light or the current from nothing");
    }
  }

  private void swing(String name, Series series) {
    boolean light = name.equals(LIGHT);
    review(
        "swing of " + name,
        series.swing(),
        light ? LIGHT_SWING : CURRENT_SWING,
        "%",
        light ? "it flickers" : "it dips",
        light ? "it flickers" : "it has spikes");
  }

  /** Compares every dot lit with the first time that it was watched, if it has been. */
  void compareWithFirst() {
    if (first.isEmpty()) {
      return;
    }
    read(Duration.ZERO, true)
        .forEach(
            (name, series) ->
                Optional.ofNullable(first.get(name))
                    .ifPresent(
                        before ->
                            review(
                                "change of " + name,
                                series.changeFrom(before),
                                CHANGE,
                                "%",
                                "it has fallen during the test",
                                "it has risen during the test")));
  }

  private void review(
      String name, Reading signed, double most, String unit, String down, String up) {
    // A fault that has been reported may sway the figure, and needs no second name.
    if (session.reportedDots().isDark()) {
      session.review(
          name,
          new Reading(Math.abs(signed.value()), signed.uncertainty()),
          most,
          unit,
          signed.value() < 0 ? down : up);
    }
    session.observed();
  }

  /**
   * Keeps the picture up, and watches it if a camera can, until the glass has been lit this long.
   */
  void soak(Duration time) {
    host.requireInUse();
    if (host.picture().filter(picture -> !picture.isDark()).isEmpty()) {
      throw new InputException("this step needs 'When the host draws ...' with lit dots before it");
    }
    for (Duration left = time.minus(host.litFor());
        left.toMillis() > 0;
        left = time.minus(host.litFor())) {
      if (camera() && left.compareTo(SOAK_LOOK_EVERY) > 0) {
        session.watch().restUntil(SOAK_LOOK_EVERY);
      } else {
        host.idle(left);
        return;
      }
      if (session.watch().lookAtAnything().dots().isDark()) {
        return;
      }
    }
  }

  /** Names a line that has been dark in any look so far, though it had lit. */
  Optional<String> dropout() {
    Dots reported = session.reportedDots();
    Dropouts dropouts = session.watch().dropouts();
    Optional<Diagnosed> flicker = dropouts.flicker(reported);
    if (flicker.isPresent()) {
      throw flicker.get();
    }
    dropouts.dropout(reported).ifPresent(session::saw);
    return dropouts
        .dropout(reported)
        .map(
            seen ->
                new Difference(
                        requireNonNull(seen.expected()),
                        requireNonNull(seen.expected()).without(seen.wrong()),
                        reported)
                    .describe());
  }

  private boolean camera() {
    return session.eye().isEmpty() && session.watch().sight().filter(Sight::live).isPresent();
  }

  /** By name, each meter asks for a reading and gives it later. The light comes last. */
  private Map<String, Supplier<Supplier<Reading>>> meters(boolean light) {
    Map<String, Supplier<Supplier<Reading>>> meters = new LinkedHashMap<>();
    session.profile().rails().stream()
        .filter(host.liveRails()::contains)
        .map(Rail::name)
        .forEach(
            rail ->
                meters.put("the " + rail + " current", () -> session.meters().askMilliamps(rail)));
    if (light && (camera() || !session.meters().handHeld())) {
      meters.put(
          LIGHT,
          () -> {
            Reading reading =
                camera()
                    ? new Reading(session.watch().mean(session.watch().look()), 0)
                    : session.meters().light().luminance();
            return () -> reading;
          });
    }
    return meters;
  }

  private Map<String, Series> read(Duration time, boolean light) {
    host.requireInUse();
    Clock clock = session.bench().clock();
    if (!time.isZero()) {
      session.bench().catchUp();
    }
    Duration start = clock.elapsed();
    Map<String, Supplier<Supplier<Reading>>> meters = meters(light);
    Map<String, Series> readings = new LinkedHashMap<>();
    for (int taken = 0; !meters.isEmpty(); ) {
      Duration spent = clock.elapsed().minus(start);
      if (taken >= FEWEST_READINGS && spent.compareTo(time) >= 0) {
        break;
      }
      // As many as fit into the time that is left, at the pace so far.
      long fit = taken == 0 ? 1 : 1 + time.minus(spent).toNanos() * taken / spent.toNanos();
      long burst = meters.containsKey(LIGHT) ? 1 : Math.max(1, Math.min(BURST, fit));
      List<Runnable> due = new ArrayList<>();
      for (int i = 0; i < burst; i++, taken++) {
        if (light) {
          session.watch().restUntil(Duration.ofMillis(LOOK_EVERY.get(taken % LOOK_EVERY.size())));
        } else {
          clock.pause(BETWEEN_READINGS);
        }
        for (String name : List.copyOf(meters.keySet())) {
          try {
            Supplier<Reading> asked = requireNonNull(meters.get(name)).get();
            Duration at = clock.elapsed();
            due.add(
                () -> readings.computeIfAbsent(name, none -> new Series()).add(at, asked.get()));
          } catch (NotObserved e) {
            meters.remove(name);
          }
        }
      }
      due.forEach(Runnable::run);
    }
    readings.values().removeIf(series -> !series.measurable());
    return readings;
  }
}
