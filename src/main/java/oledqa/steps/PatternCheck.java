package oledqa.steps;

import java.util.Optional;
import java.util.Set;
import oledqa.bench.NotObserved;
import oledqa.bench.Reading;
import oledqa.picture.Difference;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.picture.TestPattern;
import oledqa.verdict.Sighting;

/** Looks for the display-on defects of the inspection specification, each on its own. */
final class PatternCheck {
  private static final String DARK = "the glass stays dark";

  private final Session session;
  private final Glass glass;

  PatternCheck(Session session) {
    this.session = session;
    this.glass = session.profile().glass();
  }

  Optional<String> noLight() {
    if (session.eye().isPresent()) {
      return byEye(Seen.DARK);
    }
    Frame frame;
    try {
      frame = session.watch().look();
    } catch (NotObserved e) {
      Reading light = session.meters().light().luminance();
      session.observed();
      return Faults.when(light.lostInNoise(), () -> DARK);
    }
    boolean dark = frame.dots().isDark();
    session.saw(new Sighting(frame, session.drawn(), dark ? session.drawn() : glass.dark()));
    return Faults.when(dark, () -> DARK + session.preconditions().caution());
  }

  Optional<String> ignoredData() {
    session.draw(TestPattern.ALL.on(glass));
    if (session.eye().isPresent()) {
      return byEye(Seen.WRONG)
          .or(
              () -> {
                session.draw(glass.dark());
                return session
                    .eye()
                    .orElseThrow()
                    .expect(glass.dark(), TestPattern.NONE.words(), Set.of(Seen.WRONG));
              });
    }
    Dots lit = session.watch().look().dots();
    session.draw(glass.dark());
    Frame after = session.watch().look(false);
    boolean follows = !lit.without(after.dots()).isDark();
    session.saw(new Sighting(after, glass.dark(), follows ? glass.dark() : after.dots()));
    return Faults.when(!follows, () -> "the picture does not follow the data; D/C may be stuck");
  }

  Optional<String> missingLines() {
    if (session.eye().isPresent()) {
      return byEye(Seen.LINE_MISSING, Seen.DARK);
    }
    Frame frame = session.watch().look();
    Dots drawn = session.drawn();
    Dots lines = new Difference(drawn, frame.dots(), session.reportedDots()).missingLines();
    session.saw(new Sighting(frame, drawn, lines));
    return Faults.when(
        !lines.isDark(),
        () -> new Difference(drawn, drawn.without(lines), glass.dark()).describe());
  }

  Optional<String> shorts() {
    if (session.eye().isPresent()) {
      return session.look("").departureFrom(session.drawn());
    }
    Frame frame =
        session.drawn().isDark() ? session.watch().lookForFaintDots() : session.watch().look();
    Difference difference = new Difference(session.drawn(), frame.dots(), session.reportedDots());
    session.saw(new Sighting(frame, session.drawn(), difference.shorts()));
    if (!difference.extra().isDark() && !difference.missing().isDark()) {
      throw new NotObserved("shorts cannot be judged, as " + difference.describe());
    }
    if (difference.wrong().isDark()
        && session.reportedDots().isDark()
        && !session.drawn().isDark()) {
      new Ghosts(session, frame).seek();
      if (session.drawn().equals(TestPattern.CHECKERBOARD.on(glass))) {
        session.texture().ofCheckerboard(frame);
      }
    }
    return Faults.when(!difference.extra().isDark(), difference::describe);
  }

  /** Has the operator look the picture over, for these faults. */
  Optional<String> byEye(Seen... faults) {
    return session
        .eye()
        .orElseThrow()
        .inspect(session.drawn(), TestPattern.name(session.drawn(), glass), Set.of(faults));
  }
}
