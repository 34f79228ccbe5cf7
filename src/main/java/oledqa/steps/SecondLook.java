package oledqa.steps;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import oledqa.picture.Difference;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.verdict.Sighting;

/** Leaves a wrong picture up, and sees whether it mends or fades with nothing sent. */
final class SecondLook {
  private static final List<Duration> WAITS =
      List.of(Duration.ofMillis(90), Duration.ofMillis(130), Duration.ofMillis(280));

  /** Of their first light, fading dots have at most this much left after the waits. */
  private static final double FADED = 0.85;

  private SecondLook() {}

  /** The module must be as the failure left it. A few wrong lines are left to {@link LineStudy}. */
  static Optional<Diagnosed> explain(Session session, Sighting failed) {
    Dots expected = requireNonNull(failed.expected());
    Dots wrong = failed.seen().dots().xor(expected).without(session.reportedDots());
    if (!session.bench().sight().live()
        || failed.seen().dots().isDark()
        || wrong.isDark()
        || !GlassLine.holding(wrong, LineStudy.MOST_OPEN).isEmpty()) {
      return Optional.empty();
    }
    double first = light(failed.seen(), wrong);
    double last = first;
    boolean fading = wrong.and(expected).isDark();
    boolean mended = false;
    for (Duration wait : WAITS) {
      session.host().idle(wait);
      Frame frame = session.watch().lookAtOnce();
      double now = light(frame, wrong);
      fading &= now < last;
      last = now;
      mended |= frame.dots().xor(expected).without(session.reportedDots()).isDark();
    }
    if (fading && last < FADED * first) {
      return found(
          Diagnosed.MALFUNCTION,
          "the glass keeps an afterimage: "
              + Difference.area(wrong)
              + " stay lit when they are switched off, and fade only slowly");
    }
    return mended
        ? found(
            Diagnosed.INTERMITTENT,
            "the picture is unstable: "
                + Difference.area(wrong)
                + " were wrong in one look and right in another, while nothing was sent")
        : Optional.empty();
  }

  private static Optional<Diagnosed> found(String defect, String words) {
    return Optional.of(new Diagnosed(defect, words, Diagnosed.Reach.TEST, null));
  }

  private static double light(Frame frame, Dots among) {
    return among.litDots().stream().mapToDouble(dot -> frame.luminance(dot.x(), dot.y())).sum();
  }
}
