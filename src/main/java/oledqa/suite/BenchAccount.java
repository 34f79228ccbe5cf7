package oledqa.suite;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import oledqa.bench.Bench;
import oledqa.part.Profile;
import oledqa.steps.Session;
import oledqa.verdict.Check;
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
    List<String> misuse = session.bench().takeMisuse();
    misuse.stream()
        .filter(complaint -> complaint.startsWith(Bench.OVER_VOLTAGE))
        .findFirst()
        .ifPresent(
            complaint ->
                session.stop(
                    "not run after an " + complaint + "; check which part is in the socket"));
    return misuse;
  }

  UnitRecord record(String serial, List<Check> checks) {
    Profile part = session.profile();
    Bench bench = session.bench();
    List<String> notes =
        Stream.of(session.notes(), part.notes(), bench.notes()).flatMap(List::stream).toList();
    double seconds = bench.clock().elapsed().minus(before).toNanos() / 1e9;
    return new UnitRecord(
        part.part(),
        serial,
        part.glass(),
        bench.simulated(),
        bench.description(),
        startedAt,
        seconds,
        notes,
        checks);
  }
}
