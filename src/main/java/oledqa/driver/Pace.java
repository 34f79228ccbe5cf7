package oledqa.driver;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import oledqa.trace.Trace;

/**
 * Finds by its busy flag how soon a character controller can take the next address or data byte. A
 * march test makes thousands of transfers, and most units need far less than the slowest does.
 */
final class Pace {
  private static final List<Integer> MICROSECONDS = List.of(45, 100, 300, 620);
  private static final int BUSY = 0x80;

  private Pace() {}

  /**
   * The time to allow, with a margin; none if the unit is no quicker than the slowest. It leaves a
   * blank glass as it was.
   */
  static Optional<Duration> of(Function<Trace, List<Integer>> send) {
    return MICROSECONDS.stream()
        .filter(micros -> send.apply(probe(micros)).stream().allMatch(status -> status < BUSY))
        .findFirst()
        .map(micros -> Duration.ofNanos(1150L * micros + 15_000));
  }

  /** Each is tried twice, since a jig may pause between two batches and so flatter one. */
  private static Trace probe(int micros) {
    String status = "! wait:" + micros + "us S S wait:1ms ";
    return Trace.parse(("80" + status + "d:20" + status).repeat(2) + "80");
  }
}
