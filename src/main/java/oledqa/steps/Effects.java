package oledqa.steps;

import java.time.Duration;
import java.util.Optional;
import oledqa.bench.Reading;
import oledqa.driver.Host;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.picture.TestPattern;
import oledqa.trace.Trace;
import oledqa.verdict.Limit;
import oledqa.verdict.Measurement;
import oledqa.verdict.Numbers;
import oledqa.verdict.Outcome;
import oledqa.verdict.Sighting;

/**
 * Sees the effect of a command that changes the glass over time. Each can be judged by any sight,
 * though only a live camera can time it, and so tell how fast the oscillator runs.
 */
final class Effects {
  private static final double DIMMED = 0.85;
  private static final Duration SCROLL_WATCH = Duration.ofMillis(200);
  private static final Duration LOOK_EVERY = Duration.ofMillis(60);
  private static final Trace STOP_SCROLLING = Trace.parse("2E");

  /** An oscillator may be off by this factor, either way, before it calls for review. */
  private static final double PACE_FACTOR = 2;

  private static final double GOLDEN_PACE_FACTOR = 1.5;

  /** A blink that is slower by this factor is no blink. */
  private static final int LONGEST_BLINK = 10;

  /** Each of a slow camera's looks has an even chance of finding the other phase. */
  private static final int MOST_SLOW_LOOKS = 12;

  private final Session session;
  private final Host host;
  private final Watch watch;
  private final Glass glass;

  /** In the last wait for a change. */
  private int looksTaken;

  Effects(Session session) {
    this.session = session;
    this.host = session.host();
    this.watch = session.watch();
    this.glass = session.profile().glass();
  }

  Optional<String> dimming(Runnable command) {
    Optional<Eye> eye = session.eye();
    if (eye.isPresent()) {
      Dots lit = host.picture().orElse(TestPattern.ALL.on(glass));
      // This makes it a new picture, which is shown even if its like has been confirmed.
      host.pause(LOOK_EVERY);
      Optional<String> before = eye.get().expect(lit, "this, about to be dimmed", Seen.WRONG_DOTS);
      command.run();
      return before.or(
          () -> eye.get().expect(lit, "the same, dimmer than before", Seen.WRONG_DOTS));
    }
    Frame before = watch.look();
    command.run();
    Frame after = watch.lookAtAnything();
    session.saw(new Sighting(after, null, glass.dark()));
    if (watch.mean(after) >= DIMMED * watch.mean(before)) {
      session.preconditions().requireLockedExposure(before.dots(), DIMMED);
      return Optional.of("the glass is no dimmer");
    }
    session.texture().ofDimming(before, after);
    return Optional.empty();
  }

  Optional<String> scrolling(double usualPace) {
    if (session.eye().isPresent()) {
      return session
          .eye()
          .get()
          .expect(
              session.drawn(),
              "a block like this, at any height, moving sideways",
              Seen.WRONG_DOTS);
    }
    if (!session.bench().sight().live()) {
      host.idle(SCROLL_WATCH);
      host.send(STOP_SCROLLING);
      Frame stopped = watch.lookAtAnything();
      session.saw(new Sighting(stopped, null, glass.dark()));
      if (stopped.dots().equals(session.drawn())) {
        session.doubt(
            "the picture is where it was before the scroll; this camera is too slow to see it"
                + " move");
      }
      return Optional.empty();
    }
    Frame first = watch.lookAtAnything();
    Duration from = now();
    host.idle(SCROLL_WATCH);
    Frame last = watch.lookAtOnce();
    double seconds = now().minus(from).toNanos() / 1e9;
    if (last.dots().equals(first.dots())) {
      host.idle(SCROLL_WATCH.multipliedBy(4));
      last = watch.lookAtOnce();
      seconds = now().minus(from).toNanos() / 1e9;
    }
    session.saw(new Sighting(last, null, glass.dark()));
    if (last.dots().equals(first.dots())) {
      return Optional.of("the picture stands still");
    }
    if (!first.dots().isDark() && !last.dots().isDark() && session.reportedDots().isDark()) {
      double columns = Math.abs(middle(last) - middle(first));
      judgePace(
          "pace of the scroll", new Reading(columns, 1).times(1 / seconds), usualPace, "columns/s");
    }
    return Optional.empty();
  }

  private static double middle(Frame frame) {
    return frame.dots().litDots().stream().mapToInt(Dot::x).average().orElseThrow();
  }

  Optional<String> blinking(Dots place, Duration usual) {
    if (session.eye().isPresent()) {
      return Faults.when(
          !session.eye().get().agrees("Does the glass blink within this place?", place),
          () -> "the operator saw nothing blink");
    }
    Frame first = watch.look();
    session.saw(new Sighting(first, null, glass.dark()));
    Optional<Frame> second = change(first, place, usual.multipliedBy(LONGEST_BLINK));
    if (second.isEmpty() && !session.bench().sight().live()) {
      session.doubt("no two looks differ; this camera is too slow to be sure that nothing blinks");
      return Optional.empty();
    }
    if (second.isEmpty()) {
      if (!place.and(session.reportedDots()).isDark()) {
        throw session.hiddenByReportedDots();
      }
      return Optional.of("nothing blinks");
    }
    session.saw(new Sighting(second.get(), null, glass.dark()));
    if (!session.bench().sight().live()) {
      return Optional.empty();
    }
    Duration from = now();
    if (change(second.get(), place, usual.multipliedBy(LONGEST_BLINK)).isEmpty()) {
      return Optional.of("the picture changes once, and does not blink back");
    }
    double seconds = now().minus(from).toNanos() / 1e9;
    double look = seconds / looksTaken;
    judgePace(
        "pace of the blink",
        new Reading(1 / seconds, look / seconds / seconds),
        1e9 / usual.toNanos(),
        "changes/s");
    return Optional.empty();
  }

  private Optional<Frame> change(Frame before, Dots place, Duration patience) {
    Duration deadline = now().plus(patience);
    boolean live = session.bench().sight().live();
    looksTaken = 0;
    while (live ? now().compareTo(deadline) < 0 : looksTaken < MOST_SLOW_LOOKS) {
      looksTaken++;
      watch.restUntil(LOOK_EVERY);
      Frame frame = watch.lookAtOnce();
      // A line that drops out is no blink, and changes dots outside the place too.
      Dots changed = frame.dots().xor(before.dots());
      Dots dropped = GlassLine.on(glass, GlassLine.holding(changed.without(place), 1));
      if (!changed.and(place).without(dropped).isDark()) {
        return Optional.of(frame);
      }
    }
    return Optional.empty();
  }

  private Duration now() {
    return session.bench().clock().elapsed();
  }

  /**
   * No module's datasheet bounds the oscillator, so the golden unit's pace counts where it is
   * known.
   */
  private void judgePace(String name, Reading pace, double usual, String unit) {
    session.capture().ifPresent(capture -> capture.figures.put(name, pace));
    Reading golden = session.profile().precedent().figures().get(name);
    double right = golden == null ? usual : golden.value();
    double factor = golden == null ? PACE_FACTOR : GOLDEN_PACE_FACTOR;
    Limit limit =
        new Limit(
            right / factor,
            right,
            right * factor,
            unit,
            golden == null ? "house limit" : "golden unit",
            "no datasheet bounds it");
    boolean slow = pace.value() + pace.uncertainty() < right / factor;
    boolean fast = pace.value() - pace.uncertainty() > right * factor;
    String remark =
        "against about "
            + Numbers.plain(right)
            + ": the oscillator is "
            + (slow ? "slow" : "fast")
            + "; no ground to reject, as no datasheet bounds it";
    session.measured(
        new Measurement(
            name,
            pace.value(),
            pace.uncertainty(),
            limit,
            slow || fast ? Outcome.REVIEW : Outcome.PASS,
            slow || fast ? remark : ""));
  }
}
