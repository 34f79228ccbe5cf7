package oledqa.driver;

import static oledqa.driver.Decoder.bit;

import oledqa.trace.Hex;

/** The instructions that the character controllers share. An instruction's top bit names it. */
final class CharacterWords {
  private CharacterWords() {}

  /** Any instruction but a function set, which is each controller's own. */
  static String of(int opcode) {
    return switch (Integer.highestOneBit(opcode)) {
      case 0x01 -> "clear";
      case 0x02 -> "home";
      case 0x04 ->
          bit(opcode, 1, "increment", "decrement") + bit(opcode, 0, ", entry shift on", "");
      case 0x08 ->
          bit(opcode, 2, "display on", "display off")
              + bit(opcode, 1, ", cursor on", "")
              + bit(opcode, 0, ", blink on", "");
      case 0x10 -> bit(opcode, 3, "shift ", "cursor ") + bit(opcode, 2, "right", "left");
      case 0x40 -> "CGRAM address " + Hex.of(opcode & 0x3F);
      case 0x80 -> "address " + Hex.of(opcode & 0x7F);
      default -> Decoder.UNDEFINED;
    };
  }

  /** Where data goes after such an instruction. */
  static Decoder.Ram ramAfter(int opcode, Decoder.Ram before) {
    return switch (Integer.highestOneBit(opcode)) {
      case 0x01, 0x02, 0x80 -> Decoder.Ram.TEXT;
      case 0x40 -> Decoder.Ram.USER_CHARACTERS;
      default -> before;
    };
  }
}
