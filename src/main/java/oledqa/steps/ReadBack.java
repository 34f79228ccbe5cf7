package oledqa.steps;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.trace.Hex;
import oledqa.trace.Trace;

/** What a trace reads, beside hex bytes in which a dot stands for any digit. */
record ReadBack(Session session) {
  private static final Duration PATIENCE = Duration.ofMillis(60);

  Optional<String> departure(Trace trace, String expected) {
    String seen = read(trace, expected);
    return Faults.when(
        !matches(seen, expected), () -> "'" + trace + "' read " + seen + ", not " + expected);
  }

  Optional<String> departureOfAddress(int expected) {
    int status = DataLines.status(session.host(), new Trace.Builder());
    session.observedBy(Session.BUS);
    return Faults.when(
        status != expected,
        () ->
            status > 0x7F
                ? stillBusy()
                : "the address counter is " + Hex.of(status) + ", not " + Hex.of(expected));
  }

  String stillBusy() {
    session.host().idle(PATIENCE);
    return DataLines.status(session.host(), new Trace.Builder()) > 0x7F
        ? "the busy flag stays set"
        : "the controller is slow: the busy flag is still set, and clears only later";
  }

  String read(Trace trace, String expected) {
    List<Integer> seen = session.host().send(trace);
    if (seen.size() != bytes(expected).size()) {
      throw new InputException(
          "the trace makes "
              + seen.size()
              + " reads, but "
              + Names.quote(expected)
              + " lists "
              + bytes(expected).size());
    }
    session.observedBy(Session.BUS);
    return Hex.of(seen);
  }

  static boolean matches(String seen, String expected) {
    return seen.matches(String.join(" ", bytes(expected)));
  }

  private static List<String> bytes(String listed) {
    return Arrays.stream(listed.strip().split("\\s+", -1))
        .map(word -> word.matches("[.0-9A-F]{2}") ? word : Hex.of(Hex.parse(word, 0xFF)))
        .toList();
  }
}
