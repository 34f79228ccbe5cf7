package oledqa.steps;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import oledqa.bench.Bench;
import oledqa.bench.NotObserved;
import oledqa.bench.Photometer;
import oledqa.bench.Reading;
import oledqa.input.InputException;
import oledqa.picture.Dots;
import org.jspecify.annotations.Nullable;

/** The bench's meters, or the one that the operator reads. Each reading says where it came from. */
final class Meters {
  static final String LIGHT_METER = "light meter";

  /**
   * In cd/m² for each unit of a meter that is not calibrated on the part: about a real hood's
   * least.
   */
  private static final double LEAST_PER_LUX = 15;

  /** How far, in x or y, the colour of stray light may be from the glass's. */
  private static final double STRAY_COLOUR = 0.2;

  private static final int READINGS_AVERAGED = 4;
  private static final Duration AFTERGLOW = Duration.ofMillis(30);

  private final Session session;
  private final Bench bench;
  private boolean strayRead;
  private Photometer.@Nullable Light exposed;
  private long exposedAt;

  /** What the light meter read before the module was powered. */
  private Reading stray = new Reading(0, 0);

  Meters(Session session) {
    this.session = session;
    this.bench = session.bench();
  }

  Reading milliamps(String rail) {
    return askMilliamps(rail).get();
  }

  Supplier<Reading> askMilliamps(String rail) {
    awaitLight();
    Supplier<Reading> reading = bench.supply().askMilliamps(rail);
    session.used("current meter");
    return reading;
  }

  Reading volts(String rail) {
    awaitLight();
    Reading reading = bench.supply().volts(rail);
    session.used("voltmeter");
    return reading;
  }

  /** Whether the operator types in the readings of light. */
  boolean handHeld() {
    return session.eye().isPresent() && bench.handMeter().isPresent();
  }

  private void awaitLight() {
    session.host().requireInUse();
    session.host().awaitLight();
  }

  /** Reads the dark, once, before the module is first powered. */
  void readStrayLight() {
    if (!strayRead && !handHeld()) {
      strayRead = true;
      ownLuminance().ifPresent(dark -> stray = dark);
    }
  }

  private Optional<Reading> ownLuminance() {
    try {
      return Optional.of(bench.photometer().measure().luminance());
    } catch (NotObserved e) {
      return Optional.empty();
    }
  }

  /**
   * Roughly how much light the glass gives at this moment, in cd/m², if the bench has a meter to
   * say.
   */
  OptionalDouble glow() {
    return (handHeld() ? Stream.<Reading>empty() : ownLuminance().stream())
        .map(light -> light.minus(stray))
        .mapToDouble(
            light ->
                light.lostInNoise()
                    ? 0
                    : light.value() * (bench.photometer().absolute() ? 1 : LEAST_PER_LUX))
        .findFirst();
  }

  /** The glass's own light. Its x and y are not numbers if a hand-held meter gave none. */
  Photometer.Light light() {
    Photometer.Light all = withStrayLight();
    if (Math.abs(stray.value()) <= stray.uncertainty()) {
      return all;
    }
    double shift = STRAY_COLOUR * Math.min(1, Math.abs(stray.value() / all.luminance().value()));
    return new Photometer.Light(
        all.luminance().minus(stray), widened(all.x(), shift), widened(all.y(), shift));
  }

  /** The same, but one exposure serves every check of a picture that has stayed as it is. */
  Photometer.Light exposure() {
    session.host().requireInUse();
    if (exposed == null
        || exposedAt != session.host().traffic()
        || session.host().picture().isEmpty()
        || handHeld()) {
      exposed = light();
      exposedAt = session.host().traffic();
    } else {
      session.used(LIGHT_METER);
    }
    return exposed;
  }

  private static Reading widened(Reading reading, double more) {
    return new Reading(reading.value(), reading.uncertainty() + more);
  }

  private Photometer.Light withStrayLight() {
    awaitLight();
    if (handHeld()) {
      return session.eye().orElseThrow().read(bench.handMeter().orElseThrow());
    }
    Photometer.Light light = bench.photometer().measure();
    session.used(LIGHT_METER);
    return light;
  }

  /**
   * The most light that the glass can be giving: all that the meter reads, with none taken for
   * stray.
   */
  Reading luminanceAtMost() {
    Reading all = withStrayLight().luminance();
    // A zero reading from another day may have taken off too much.
    return new Reading(all.value() - Math.min(0, stray.value()), all.uncertainty(), all.gain());
  }

  /**
   * The faintest light that the meter can tell. The display goes off and on by turns, so that
   * whatever else shines under the hood is taken off, and its drift counts as doubt.
   */
  Reading faintLuminance(Predicate<Reading> enough) {
    if (handHeld()) {
      Reading on = withStrayLight().luminance();
      session
          .eye()
          .orElseThrow()
          .preface("The glass is off now, so that the stray light can be read. ");
      return on.minus(luminanceWith(false));
    }
    List<Reading> on = new ArrayList<>();
    List<Reading> off = new ArrayList<>();
    Reading before = stray;
    double drift = 0;
    while (true) {
      on.add(luminanceWith(true));
      off.add(luminanceWith(false));
      Reading change = off.get(off.size() - 1).minus(before);
      // Stray light may have changed since before power came on, and then says nothing of its
      // drift.
      drift = Math.max(on.size() == 2 ? 0 : drift, Math.abs(change.value()) - change.scatter());
      before = off.get(off.size() - 1);
      Reading faint = Reading.mean(on).minus(Reading.mean(off));
      faint = new Reading(faint.value(), faint.uncertainty() + drift, faint.gain());
      if (on.size() == READINGS_AVERAGED || enough.test(faint)) {
        return faint;
      }
    }
  }

  private Reading luminanceWith(boolean displayOn) {
    session.host().send(session.host().dialect().display(displayOn));
    if (!displayOn) {
      session.host().pause(AFTERGLOW);
    }
    return withStrayLight().luminance();
  }

  /** The luminance of the lit dots of the picture last drawn, in cd/m². */
  Reading litLuminance() {
    if (!handHeld() && !bench.photometer().absolute()) {
      throw NotObserved.lacking("a light meter calibrated on this part");
    }
    Dots drawn = session.drawn();
    if (drawn.isDark()) {
      throw new InputException("luminance needs a picture with lit dots");
    }
    return exposure()
        .luminance()
        .times(1 / ((double) drawn.count() / (drawn.width() * drawn.height())));
  }
}
