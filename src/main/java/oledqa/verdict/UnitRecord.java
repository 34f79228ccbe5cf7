package oledqa.verdict;

import java.time.Instant;
import java.util.List;
import oledqa.picture.Glass;

/**
 * Everything known about one test of one unit. Every report is derived from these alone.
 *
 * @param simulated whether the unit was the emulator's
 * @param bench what it ran on, in words
 * @param benchName the same, without what differs from unit to unit
 * @param typedNotes what a reader must know to weigh the verdict, such as stand-in start-up bytes
 */
public record UnitRecord(
    String part,
    String serial,
    Glass glass,
    boolean simulated,
    String bench,
    String benchName,
    Instant startedAt,
    double benchSeconds,
    List<Note> typedNotes,
    List<Check> checks) {
  /** The serial number of a unit on a jig that was given none. */
  public static final String UNMARKED = "UNMARKED";

  public UnitRecord {
    typedNotes = List.copyOf(typedNotes);
    checks = List.copyOf(checks);
  }

  /** A record whose notes are sentences alone. */
  public UnitRecord(
      String part,
      String serial,
      Glass glass,
      boolean simulated,
      String bench,
      Instant startedAt,
      double benchSeconds,
      List<String> notes,
      List<Check> checks) {
    this(
        part,
        serial,
        glass,
        simulated,
        bench,
        UntypedNotes.benchName(bench),
        startedAt,
        benchSeconds,
        UntypedNotes.classify(notes),
        checks);
  }

  /** The record of a unit that the bench could not reach at all. */
  public static UnitRecord unreached(
      String part, String serial, Glass glass, boolean simulated, String bench, String reason) {
    return new UnitRecord(
        part,
        serial,
        glass,
        simulated,
        bench,
        Instant.now(),
        0,
        List.of(),
        List.of(Check.benchError(reason)));
  }

  public List<String> notes() {
    return Note.texts(typedNotes);
  }

  /** False for the record of the scenarios that need no module, which has no serial number. */
  public boolean isUnit() {
    return !serial.isEmpty();
  }

  public Verdict verdict() {
    return Verdict.of(
        checks.stream().filter(check -> check.waiver() == null).map(Check::outcome).toList());
  }

  /** The checks that ended one way. */
  public List<Check> checks(Outcome outcome) {
    return checks.stream().filter(check -> check.outcome() == outcome).toList();
  }
}
