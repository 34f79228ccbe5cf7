package oledqa.steps;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import oledqa.bench.Clock;
import oledqa.picture.Difference;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.picture.Region;
import oledqa.verdict.Sighting;

/** Watches a picture that may be moving. Each method names what is wrong, if anything is. */
final class Motion {
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(20);

  /** Three of the slowest printed blink intervals, and more. */
  private static final Duration BLINK_WATCH = Duration.ofMillis(2500);

  private final Session session;
  private final Glass glass;

  Motion(Session session) {
    this.session = session;
    this.glass = session.profile().glass();
  }

  Optional<String> blinkingWithin(Dots region) {
    if (session.eye().isPresent()) {
      return byEye(
          "Does the glass blink within this place, and nowhere else?",
          region,
          "does not blink as it should");
    }
    Frame first = session.watch().glimpse();
    session.saw(new Sighting(first, null, glass.dark()));
    Frame second = await(seen -> !seen.equals(first.dots()), BLINK_WATCH).orElse(first);
    Dots changed = first.dots().xor(second.dots());
    Dots astray = changed.without(region).without(session.reportedDots());
    session.saw(new Sighting(second, null, astray));
    if (changed.isDark() && !region.and(session.reportedDots()).isDark()) {
      throw session.hiddenByReportedDots();
    }
    return Faults.when(changed.isDark(), () -> "nothing blinks")
        .or(() -> Faults.when(!astray.isDark(), () -> "it blinks at " + Difference.area(astray)))
        // A fade takes many looks to pass through the dark.
        .or(
            () ->
                Faults.when(
                    await(first.dots()::equals, BLINK_WATCH).isEmpty(),
                    () -> "the picture changes once, and does not blink back"));
  }

  Optional<String> litWithin(int count, String places) {
    Frame frame = session.watch().glimpse();
    Dots lit = frame.dots();
    Dots region = Region.parse(places, glass);
    session.saw(new Sighting(frame, null, lit.without(region).without(session.reportedDots())));
    boolean right = lit.count() == count && lit.without(region).isDark();
    if (!right && !session.reportedDots().isDark()) {
      throw session.hiddenByReportedDots();
    }
    return Faults.when(
        !right,
        () ->
            "the glass shows "
                + (lit.isDark() ? "no dots" : Difference.area(lit))
                + ", not "
                + count
                + " within "
                + places);
  }

  Optional<String> stillFor(Duration time) {
    if (session.eye().isPresent()) {
      return byEye(
          "Watch for a few seconds. Does the picture hold still?",
          glass.dark(),
          "does not hold still");
    }
    Frame first = session.watch().glimpse();
    Frame last = await(seen -> !seen.equals(first.dots()), time).orElse(first);
    Dots changed = first.dots().xor(last.dots());
    session.saw(new Sighting(last, first.dots(), changed));
    return Faults.when(
        !changed.isDark(), () -> "the picture changes at " + Difference.area(changed));
  }

  private Optional<String> byEye(String question, Dots place, String complaint) {
    return Faults.when(
        !session.eye().orElseThrow().agrees(question, place),
        () -> "the operator saw that the glass " + complaint);
  }

  private Optional<Frame> await(Predicate<Dots> wanted, Duration patience) {
    Clock clock = session.bench().clock();
    Duration deadline = clock.elapsed().plus(patience);

    while (clock.elapsed().compareTo(deadline) < 0) {
      session.host().pause(BETWEEN_LOOKS);
      Frame frame = session.watch().lookAtOnce();
      if (wanted.test(frame.dots())) {
        return Optional.of(frame);
      }
    }
    return Optional.empty();
  }
}
