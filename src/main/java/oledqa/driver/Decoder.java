package oledqa.driver;

import static java.util.stream.Collectors.joining;

import java.util.List;
import oledqa.part.Chip;

/**
 * Says what commands mean to one kind of controller, from power-on. It keeps as much of the
 * controller's state as their meaning depends on, so it must hear each command once, in order.
 */
interface Decoder {
  /** Where data bytes go. */
  enum Ram {
    TEXT,
    USER_CHARACTERS,
    DOTS
  }

  String UNDEFINED = "an undefined command";

  static Decoder of(Chip controller) {
    return switch (controller) {
      case WS0010 -> new Ws0010Decoder();
      case US2066 -> new Us2066Decoder();
      default -> new Ssd1306Decoder();
    };
  }

  /** How many arguments this byte would take, if it came next. */
  default int arguments(int opcode) {
    return 0;
  }

  /** Whether those arguments would be data bytes, and not command bytes. */
  default boolean takesData(int opcode) {
    return false;
  }

  /** Whether this byte, if it came next, would do no more than set an address. */
  boolean addresses(int opcode);

  /** Follows a command, and names it. */
  String command(int opcode, List<Integer> arguments);

  /** Follows commands that set an address between them, and names it. */
  default String address(List<Integer> opcodes) {
    return opcodes.stream().map(opcode -> command(opcode, List.of())).collect(joining(", "));
  }

  Ram ram();

  /** One of two wordings, by a bit of a byte. */
  static String bit(int value, int bit, String set, String clear) {
    return (value >> bit & 1) == 1 ? set : clear;
  }
}
