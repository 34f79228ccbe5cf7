package oledqa.driver;

import java.util.stream.IntStream;

import static java.util.stream.Collectors.joining;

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
    List<Integer> statuses =
        send.apply(Trace.parse(MICROSECONDS.stream().map(Pace::probe).collect(joining()) + "80"));
    int each = statuses.size() / MICROSECONDS.size();
    return IntStream.range(0, MICROSECONDS.size())
        .filter(i -> statuses.subList(i * each, (i + 1) * each).stream().allMatch(s -> s < BUSY))
        .mapToObj(i -> Duration.ofNanos(1150L * MICROSECONDS.get(i) + 15_000))
        .findFirst();
  }

  /** Each is tried twice, since a jig may pause between two batches and so flatter one. */
  private static String probe(int micros) {
    String status = "! wait:" + micros + "us S S wait:1ms ";
    return ("80" + status + "d:20" + status).repeat(2);
  }
}
