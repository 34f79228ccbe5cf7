package oledqa.firmware;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import oledqa.input.TextFiles;

/** The relay jig's pins and resistors, as the firmware's headers give them. */
final class PinTable {
  private static final Pattern PIN = Pattern.compile("(?m)^PIN\\((\\w+), ([A-L]), ([0-7])\\);");
  private static final Pattern NUMBER = Pattern.compile("(?m)^#define (\\w+) (\\d+)$");

  /** What is printed on a Mega beside each bit of a port, from bit 0. */
  static final Map<String, List<String>> HEADERS =
      Map.of(
          "A", List.of("D22", "D23", "D24", "D25", "D26", "D27", "D28", "D29"),
          "B", List.of("D53", "D52", "D51", "D50", "D10", "D11", "D12", "D13"),
          "C", List.of("D37", "D36", "D35", "D34", "D33", "D32", "D31", "D30"),
          "F", List.of("A0", "A1", "A2", "A3", "A4", "A5", "A6", "A7"),
          "G", List.of("D41", "D40", "D39"),
          "K", List.of("A8", "A9", "A10", "A11", "A12", "A13", "A14", "A15"),
          "L", List.of("D49", "D48", "D47", "D46", "D45", "D44", "D43", "D42"));

  private final Map<String, String> pins = new TreeMap<>();
  private final Map<String, Integer> numbers = new TreeMap<>();
  private final Set<String> unasked;

  PinTable() {
    for (String header : List.of("board/pins.h", "relay/pins.h")) {
      String text = TextFiles.read(Path.of("src/main/firmware", header));
      PIN.matcher(text)
          .results()
          .forEach(
              pin ->
                  pins.put(
                      pin.group(1), HEADERS.get(pin.group(2)).get(Integer.parseInt(pin.group(3)))));
      NUMBER
          .matcher(text)
          .results()
          .forEach(number -> numbers.put(number.group(1), Integer.valueOf(number.group(2))));
    }
    unasked = new TreeSet<>(pins.keySet());
  }

  /** The Mega's name for a pin. */
  String pin(String name) {
    unasked.remove(name);
    return Objects.requireNonNull(pins.get(name), name);
  }

  int number(String name) {
    return Objects.requireNonNull(numbers.get(name), name);
  }

  List<String> megaPins() {
    return List.copyOf(pins.values());
  }

  Set<String> unasked() {
    return unasked;
  }
}
