package oledqa.steps;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import oledqa.bench.Register;
import oledqa.driver.Host;
import oledqa.part.StartUp;
import oledqa.trace.Hex;
import oledqa.trace.Token;
import oledqa.trace.Trace;

/**
 * Finds a faulty line of a parallel bus on a freshly powered module.
 *
 * <p>It sets the address counter to each single bit and reads it back. That needs no start-up,
 * which a faulty line would mangle, and works alike on every character controller.
 */
final class DataLines {
  private static final List<Integer> ADDRESSES =
      List.of(0x00, 0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40);
  private static final int SET_ADDRESS = 0x80;
  private static final int BUSY = 0x80;
  private static final int HOME = 0x02;
  private static final int INCREMENT = 0x06;
  private static final int CURSOR_RIGHT = 0x14;

  private final Host host;

  DataLines(Host host) {
    this.host = host;
  }

  /**
   * Sends some bytes and reads the status. Reads go in pairs, as a US2066 alternates two answers.
   */
  static int status(Host host, Trace.Builder before) {
    return host.send(before.add(new Token.Read(Register.COMMAND, 2)).build()).get(0);
  }

  private int statusAfter(int... commands) {
    return status(host, new Trace.Builder().commands(commands));
  }

  /** A sound module is given the opening of its start-up first, so that the rest can follow. */
  Optional<String> findFault(StartUp startUp) {
    Trace opening = host.dialect().opening(startUp);
    if (!opening.tokens().isEmpty()) {
      host.send(opening);
      if (findFault().isEmpty()) {
        return Optional.empty();
      }
      host.powerOn(8);
    }
    return findFault();
  }

  private Optional<String> findFault() {
    Trace.Builder walk = new Trace.Builder();
    ADDRESSES.forEach(
        address -> walk.commands(SET_ADDRESS | address).add(new Token.Read(Register.COMMAND, 2)));
    List<Integer> pairs = host.send(walk.build());
    List<Integer> seen =
        IntStream.range(0, ADDRESSES.size()).mapToObj(i -> pairs.get(2 * i)).toList();
    if (seen.equals(ADDRESSES)) {
      int afterData = status(host, new Trace.Builder().commands(INCREMENT, SET_ADDRESS).data(0));
      return afterData == 1
          ? Optional.empty()
          : Optional.of("data does not reach the RAM: RS stays low, or is bridged to R/W");
    }
    if (seen.equals(ADDRESSES.stream().map(address -> address | BUSY).toList())) {
      // With DB7 high this sets address 14; otherwise it moves the cursor to 01.
      boolean lineHigh = statusAfter(SET_ADDRESS, CURSOR_RIGHT) == (BUSY | CURSOR_RIGHT);
      return Optional.of(lineHigh ? "DB7 stays high" : "the busy flag stays set");
    }
    for (Map.Entry<String, IntUnaryOperator> suspect : suspects().entrySet()) {
      IntUnaryOperator line = suspect.getValue();
      if (seen.equals(
          ADDRESSES.stream()
              .map(address -> line.applyAsInt(line.applyAsInt(SET_ADDRESS | address) & 0x7F))
              .toList())) {
        return Optional.of(suspect.getKey());
      }
    }
    String reads = " (addresses " + Hex.of(ADDRESSES) + " read back as " + Hex.of(seen) + ")";
    // Neither byte needs DB7. Without DB7 one address above was a switch to 4 bits, so start
    // afresh.
    host.powerOn(8);
    if (statusAfter(HOME, CURSOR_RIGHT) == 1) {
      return Optional.of("DB7 stays low, or is bridged to DB6" + reads);
    }
    String symptom = Set.copyOf(seen).size() == 1 ? "no response" : "the answers make no sense";
    return Optional.of(
        symptom + ": the controller is dead, or RS, R/W or E is stuck or bridged" + reads);
  }

  /** What each single fault would do to a byte. A bridge may let either level win. */
  private static Map<String, IntUnaryOperator> suspects() {
    Map<String, IntUnaryOperator> suspects = new LinkedHashMap<>();
    for (int bit = 0; bit < 7; bit++) {
      int one = 1 << bit;
      int pair = 3 << bit;
      String bridged = "DB" + bit + " and DB" + (bit + 1) + " are bridged";
      suspects.put("DB" + bit + " stays low", value -> value & ~one);
      suspects.put("DB" + bit + " stays high", value -> value | one);
      suspects.put(bridged, value -> (value & pair) == pair ? value : value & ~pair);
      suspects.put(
          bridged + ", and go high together", value -> (value & pair) == 0 ? value : value | pair);
    }
    return suspects;
  }
}
