package oledqa.steps;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import oledqa.bench.NotObserved;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.picture.TestPattern;
import oledqa.verdict.Outcome;
import oledqa.verdict.Sighting;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cause of a failed step, since that is what the supplier is told. A scenario's own
 * condition is blamed only if the failure repeats, and both the scenario and the plainest picture
 * are right at nominal supply and half speed. Internal.
 */
public final class Diagnosis {
  private static final int CONTROL_PICTURES = 6;

  /** Runs the scenario again, as far as the failed step, and gives its complaint if it has one. */
  @FunctionalInterface
  public interface Repeat {
    Optional<String> run();
  }

  /** How one run of the scenario failed. */
  private record Attempt(String words, Optional<Dots> wrong) {
    /** Noise may move a few dots that are near the threshold. */
    private static final int ALIKE_WITHIN = 4;

    boolean differs(Attempt other) {
      return !words.equals(other.words)
          || wrong.flatMap(mine -> other.wrong.map(mine::xor)).map(Dots::count).orElse(0)
              > ALIKE_WITHIN;
    }
  }

  private final Session session;
  private final Glass glass;
  private final AssertionError failure;
  private final String symptom;
  private final Session.Evidence evidence;
  private final Optional<String> strain;
  private final Optional<String> command;
  private final Darkness darkness;

  /** It must be made before anything else is sent to the module. */
  public Diagnosis(Session session, AssertionError failure, Session.Evidence evidence) {
    this.session = session;
    this.glass = session.profile().glass();
    this.failure = failure;
    this.symptom = String.valueOf(failure.getMessage());
    this.evidence = evidence;
    this.strain = session.host().strain();
    this.command = session.commandsOnTrial();
    this.darkness = new Darkness(session);
  }

  /** From what has been seen already. */
  public AssertionError atOnce() {
    return known().orElseGet(this::plain);
  }

  private Optional<AssertionError> known() {
    return session
        .watch()
        .dropouts()
        .flicker(session.reportedDots())
        .map(AssertionError.class::cast)
        .or(() -> Optional.of(failure).filter(Diagnosed.class::isInstance));
  }

  private AssertionError plain() {
    return command.map(words -> new AssertionError(words + ": " + symptom)).orElse(failure);
  }

  /**
   * Tries the module further. What a person saw is left as it is, and a figure is not read again.
   */
  public AssertionError byTrial(@Nullable Repeat repeat) {
    Optional<Sighting> picture = failedPicture(evidence);
    boolean figure =
        evidence.measurements().stream().anyMatch(each -> each.outcome() == Outcome.FAIL);
    boolean byEye = session.eye().isPresent() && !evidence.observers().equals(List.of(Session.BUS));
    boolean named = failure instanceof Diagnosed found && found.reach() == Diagnosed.Reach.SCENARIO;
    if (byEye
        || (known().isPresent() && !named)
        || !(named
            || figure
            || picture.isPresent()
            || evidence.observers().contains(Session.BUS))) {
      return atOnce();
    }
    session.host().remark("finding the cause");
    try {
      if (named) {
        return unlessItPasses(repeat).orElseGet(this::atOnce);
      } else if (figure) {
        return (darkness.darkNow() ? unlessItPasses(repeat) : causeOfFigure())
            .orElseGet(this::plain);
      }
      return cause(picture, repeat).orElseGet(this::plain);
    } catch (NotObserved e) {
      session.host().remark("the cause cannot be sought: " + e.getMessage());
      return atOnce();
    } finally {
      session.takeEvidence();
    }
  }

  private Optional<AssertionError> cause(Optional<Sighting> picture, @Nullable Repeat repeat) {
    Optional<Diagnosed> atFirstSight =
        picture
            .flatMap(failed -> SecondLook.explain(session, failed))
            .or(() -> picture.filter(Darkness::mostlyDark).flatMap(dark -> darkness.explain()));
    if (atFirstSight.isPresent()) {
      return Optional.of(atFirstSight.get());
    }
    GraphicRamCheck ram = new GraphicRamCheck(session);
    Optional<Diagnosed> inRam = picture.flatMap(ram::explain);
    Optional<Diagnosed> inGlass =
        inRam.isPresent() ? Optional.empty() : picture.flatMap(new LineStudy(session)::explain);
    if (inGlass.isPresent() || repeat == null) {
      return inGlass.map(AssertionError.class::cast);
    }
    Optional<AssertionError> lost =
        Optional.of(Diagnosed.lostWrite(strain.map(words -> words + ", ").orElse("") + symptom));
    Attempt first = new Attempt(symptom, picture.map(Diagnosis::wrongDots));
    Optional<Attempt> again = attempt(repeat);
    Optional<Attempt> third = again.filter(first::differs).isPresent() ? attempt(repeat) : again;
    if (third.isEmpty()) {
      boolean dark = picture.filter(failed -> failed.seen().dots().isDark()).isPresent();
      return known().or(() -> dark ? Optional.of(darkness.passing()) : lost);
    }
    boolean erratic = again.filter(third.get()::differs).isPresent() && third.get().differs(first);
    if (strain.isEmpty() || session.eye().isPresent()) {
      return erratic && (session.watch().dropouts().everRight() || control().size() > 1)
          ? lost
          : inRam.map(AssertionError.class::cast);
    }
    boolean plainToo = session.host().plainly(repeat::run).isPresent();
    if (control().size() > 1 || (erratic && plainToo)) {
      return lost;
    }
    return plainToo
        ? Optional.empty()
        : Optional.of(
            new Diagnosed(
                Diagnosed.MALFUNCTION,
                "the module fails "
                    + strain.get()
                    + "; "
                    + symptom
                    + "; it does so each time, and is right at nominal supply and half speed"));
  }

  /** A glass that has gone out, or a lost write, fails whichever check is being made. */
  private Optional<AssertionError> unlessItPasses(@Nullable Repeat repeat) {
    boolean dark =
        evidence.sightings().stream().anyMatch(seen -> seen.seen().dots().isDark())
            || darkness.darkNow();
    return repeat != null && repeat.run().isEmpty()
        ? Optional.of(dark ? darkness.passing() : Diagnosed.lostWrite(symptom))
        : Optional.empty();
  }

  private Optional<Attempt> attempt(Repeat repeat) {
    session.takeEvidence();
    return repeat
        .run()
        .map(
            words ->
                new Attempt(
                    words, failedPicture(session.takeEvidence()).map(Diagnosis::wrongDots)));
  }

  private static Optional<Sighting> failedPicture(Session.Evidence of) {
    return of.sightings().stream()
        .filter(seen -> seen.expected() != null && !seen.wrong().isDark())
        .findFirst();
  }

  /** All of them, where a check may have judged only some. */
  private static Dots wrongDots(Sighting failed) {
    return failed.seen().dots().xor(requireNonNull(failed.expected()));
  }

  /** A line that has gone dark takes light and current with it. */
  private Optional<AssertionError> causeOfFigure() {
    Dots all = TestPattern.ALL.on(glass);
    session.showPlainly(all);
    Frame frame = session.watch().look();
    return new LineStudy(session)
        .explain(new Sighting(frame, all, all.without(frame.dots())))
        .map(AssertionError.class::cast);
  }

  /** The different ways in which one picture is wrong, when it is drawn over and over. */
  private Set<Dots> control() {
    Dots irregular = TestPattern.IRREGULAR.on(glass);
    Set<Dots> wrong = new HashSet<>();
    session.host().finish(false);
    for (int i = 0; i < CONTROL_PICTURES; i++) {
      session.showPlainly(glass.dark());
      session.draw(irregular);
      wrong.add(session.watch().look().dots().xor(irregular).without(session.reportedDots()));
    }
    return wrong;
  }
}
