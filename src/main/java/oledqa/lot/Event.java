package oledqa.lot;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import oledqa.picture.Dot;
import oledqa.picture.Glass;
import oledqa.sampling.Aql;
import oledqa.sampling.Level;
import oledqa.sampling.Plan;
import oledqa.sampling.Standard;
import oledqa.sampling.Switching;
import oledqa.verdict.Check;
import oledqa.verdict.Defect;
import oledqa.verdict.Headline;
import oledqa.verdict.Measurement;
import oledqa.verdict.Note;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.UntypedNotes;
import oledqa.verdict.Verdict;
import oledqa.verdict.Waiver;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened to a lot, or to a supplier's standing.
 *
 * <p>These are stored as JSON under their class and component names, so those must not change. Only
 * {@link Tested} has a stored form of its own.
 */
public sealed interface Event {
  /**
   * A lot arrived. Everything that decides it is fixed here.
   *
   * @param resubmits the rejected lot that this one is again, if it is one
   * @param classes worst first
   * @param picks which units to take, counted from 1 in the box, in the order of the sample
   * @param frozen the digest under which its profile and features are kept
   * @param extras null in a lot that has none, whose entry is then as an older station writes it
   */
  record Opened(
      String part,
      long size,
      String supplier,
      String order,
      String dateCode,
      boolean simulated,
      @Nullable String resubmits,
      Level level,
      List<DefectClass> classes,
      long seed,
      List<Long> picks,
      Glass glass,
      String frozen,
      List<String> notes,
      @Nullable Extras extras)
      implements Event {
    /** A lot with nothing waived or added. */
    public Opened(
        String part,
        long size,
        String supplier,
        String order,
        String dateCode,
        boolean simulated,
        @Nullable String resubmits,
        Level level,
        List<DefectClass> classes,
        long seed,
        List<Long> picks,
        Glass glass,
        String frozen,
        List<String> notes) {
      this(
          part, size, supplier, order, dateCode, simulated, resubmits, level, classes, seed, picks,
          glass, frozen, notes, null);
    }

    public Map<String, Waiver> waivers() {
      return extras == null ? Map.of() : extras.waivers();
    }

    public List<Glue> glue() {
      return extras == null ? List.of() : extras.glue();
    }

    public Standard standard() {
      String id = extras == null ? null : extras.standard();
      return id == null ? Standard.byDefault() : Standard.withId(id);
    }

    public Series series() {
      return new Series(part, supplier, simulated);
    }

    public List<Plan> plans() {
      return classes.stream().map(DefectClass::plan).toList();
    }
  }

  /**
   * What a lot is judged by, besides or instead of the built-in checks.
   *
   * @param waivers by the id of each check or outline
   * @param standard the id of its sampling standard; null for the default
   */
  record Extras(Map<String, Waiver> waivers, List<Glue> glue, @Nullable String standard) {}

  /**
   * A jar or a folder of a team's own steps: where it was when the lot was opened, and its SHA-256
   * digest.
   */
  record Glue(String path, String digest) {}

  /** A class of defect, such as "major", and its plan. */
  record DefectClass(String name, Plan plan) {}

  /** A serial number took a place in the sample, counted from 1. */
  record Drawn(int position, String serial) implements Event {}

  /**
   * A unit went through the incoming tier. Its whole record is kept beside this entry.
   *
   * @param reason why it was tested again; null the first time
   * @param unmeant whether no one meant to test it twice, so that the reason is not a person's
   * @param benchName the bench, without what differs from unit to unit
   */
  record Tested(
      int position,
      @Nullable String reason,
      boolean unmeant,
      Verdict verdict,
      String bench,
      String benchName,
      double benchSeconds,
      List<Note> typedNotes,
      List<Result> results)
      implements Event {
    /** Shown as the reason for an unmeant test. Stored entries rely on these words. */
    private static final String TWO_STATIONS = "tested on two stations at once";

    /** An entry that has only its sentences to go by. */
    public Tested(
        int position,
        @Nullable String reason,
        Verdict verdict,
        String bench,
        double benchSeconds,
        List<String> notes,
        List<Result> results) {
      this(
          position,
          reason,
          TWO_STATIONS.equals(reason),
          verdict,
          bench,
          UntypedNotes.benchName(bench),
          benchSeconds,
          UntypedNotes.classify(notes),
          results);
    }

    static Tested of(int position, @Nullable String reason, UnitRecord unit) {
      return of(position, reason, false, unit);
    }

    static Tested byAccident(int position, UnitRecord unit) {
      return of(position, TWO_STATIONS, true, unit);
    }

    private static Tested of(
        int position, @Nullable String reason, boolean unmeant, UnitRecord unit) {
      return new Tested(
          position,
          reason,
          unmeant,
          unit.verdict(),
          unit.bench(),
          unit.benchName(),
          unit.benchSeconds(),
          unit.typedNotes(),
          unit.checks().stream().map(Result::of).toList());
    }

    public List<String> notes() {
      return Note.texts(typedNotes);
    }
  }

  /**
   * A check, without its steps and pictures.
   *
   * @param wrongDots where on the glass it failed, if it did and by sight
   * @param waiver by which it was not made
   */
  record Result(
      String id,
      String title,
      String topic,
      String section,
      Outcome outcome,
      String message,
      @Nullable Defect defect,
      List<Measurement> measurements,
      List<Dot> wrongDots,
      List<String> observers,
      @Nullable Waiver waiver) {
    /** Records of format 1 name no observers. */
    public Result {
      observers = Objects.requireNonNullElse(observers, List.of());
    }

    /** A check that no one has waived. */
    public Result(
        String id,
        String title,
        String topic,
        String section,
        Outcome outcome,
        String message,
        @Nullable Defect defect,
        List<Measurement> measurements,
        List<Dot> wrongDots,
        List<String> observers) {
      this(
          id,
          title,
          topic,
          section,
          outcome,
          message,
          defect,
          measurements,
          wrongDots,
          observers,
          null);
    }

    /** As {@link Check#headline}. */
    public Optional<Headline> headline() {
      return Headline.of(outcome, message);
    }

    /** Its id and title. */
    public String label() {
      return id + " " + title;
    }

    static Result of(Check check) {
      List<Dot> wrong =
          check.steps().stream()
              .filter(step -> step.outcome() == Outcome.FAIL)
              .flatMap(step -> step.sightings().stream())
              .flatMap(sighting -> sighting.wrong().litDots().stream())
              .distinct()
              .toList();
      return new Result(
          check.id(),
          check.title(),
          check.topic(),
          check.section(),
          check.outcome(),
          check.message(),
          check.defect(),
          check.measurements(),
          wrong,
          check.observers(),
          check.waiver());
    }
  }

  /**
   * An inspector looked a unit over.
   *
   * @param reason why it was looked at again; null the first time
   * @param findings each row of the sheet, by column
   * @param conditions the temperature, humidity, light and distance, as far as they were recorded
   */
  record Inspected(
      int position,
      @Nullable String reason,
      List<Map<String, String>> findings,
      List<Flaw> flaws,
      List<String> remarks,
      Map<String, String> conditions)
      implements Event {}

  /** A defect that makes a unit defective, and the rule or the message that says so. */
  record Flaw(Defect defect, String detail) {}

  /** The lot was decided. */
  record Closed(boolean accepted, List<Count> classes) implements Event {}

  /**
   * How one class ended.
   *
   * @param decided false if the lot was rejected on another class before this one's sample was done
   * @param nextSeverity for the supplier's next lot: normal, tightened, reduced or discontinued
   */
  record Count(Aql aql, int defectives, boolean decided, String nextSeverity) {}

  /** What is to be done with the goods. It does not change the decision. */
  record Disposed(Disposition disposition, String note) implements Event {}

  /** What can be done with a closed lot. */
  enum Disposition {
    STOCK,
    RETURN,
    SCREEN,
    CONCESSION
  }

  /** A remark on a closed lot, which itself stays as it was. */
  record Corrected(String note) implements Event {}

  /** A person changed a supplier's severity for one class. It belongs to no lot. */
  record Switched(Aql aql, Switching.Action action, String reason) implements Event {}
}
