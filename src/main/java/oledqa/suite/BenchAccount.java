package oledqa.suite;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import oledqa.bench.Bench;
import oledqa.bench.Complaint;
import oledqa.part.Profile;
import oledqa.steps.Session;
import oledqa.verdict.Check;
import oledqa.verdict.Note;
import oledqa.verdict.UnitRecord;

/** What the bench has to say, of each scenario and of the unit. */
final class BenchAccount {
  private final Session session;
  private final Instant startedAt = Instant.now();
  private final Duration before;

  BenchAccount(Session session) {
    this.session = session;
    this.before = session.bench().clock().elapsed();
  }

  /**
   * What the host has done against the datasheet since the last call. An over-voltage ends the
   * test.
   */
  List<String> takeMisuse() {
    List<Complaint> misuse = session.bench().takeComplaints();
    misuse.stream()
        .filter(complaint -> complaint.kind() == Complaint.Kind.OVER_VOLTAGE)
        .findFirst()
        .ifPresent(
            complaint ->
                session.stop(
                    "not run after an "
                        + complaint.words()
                        + "; check which part is in the socket"));
    return Complaint.words(misuse);
  }

  UnitRecord record(String serial, List<Check> checks) {
    Profile part = session.profile();
    Bench bench = session.bench();
    Stream<Note> facts =
        Stream.concat(session.notes().stream(), part.notes().stream()).map(Note::fact);
    List<Note> notes = Stream.concat(facts, bench.typedNotes().stream()).toList();
    double seconds = bench.clock().elapsed().minus(before).toNanos() / 1e9;
    return new UnitRecord(
        part.part(),
        serial,
        part.glass(),
        bench.simulated(),
        bench.description(),
        bench.benchName(),
        startedAt,
        seconds,
        notes,
        checks);
  }
}
