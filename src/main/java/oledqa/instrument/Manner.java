package oledqa.instrument;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import oledqa.input.Names;
import oledqa.input.Setting;

/**
 * How an instrument is spoken to. Internal.
 *
 * @param framing of a serial line, such as 8N1
 * @param handshake whether that uses RTS and CTS
 * @param ending what follows each command
 * @param pause the rest that it needs after a command
 * @param timeout the longest that it takes to answer
 */
public record Manner(
    int baud, String framing, boolean handshake, String ending, Duration pause, Duration timeout) {
  /** The keys that {@link #with} reads. */
  public static final List<String> KEYS = List.of("baud", "ending", "pause", "timeout");

  private static final Map<String, String> ENDINGS = Map.of("LF", "\n", "CR", "\r", "CRLF", "\r\n");

  /** With whatever an entry changes. Its pause is in milliseconds, and its time-out in seconds. */
  public Manner with(Setting entry) {
    return new Manner(
        entry.find("baud").map(given -> given.whole(300, 1_000_000)).orElse(baud),
        framing,
        handshake,
        entry
            .find("ending")
            .map(
                given ->
                    given.parse(
                        name ->
                            Names.find(
                                    "ending",
                                    name,
                                    new TreeMap<>(ENDINGS).entrySet(),
                                    Map.Entry::getKey)
                                .getValue()))
            .orElse(ending),
        entry.find("pause").map(given -> Duration.ofMillis(given.whole(0, 2000))).orElse(pause),
        entry
            .find("timeout")
            .map(given -> Duration.ofSeconds(given.whole(1, 300)))
            .orElse(timeout));
  }
}
