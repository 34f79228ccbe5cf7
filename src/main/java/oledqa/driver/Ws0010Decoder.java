package oledqa.driver;

import static oledqa.driver.Decoder.bit;

import java.util.List;

/** Names a WS0010's instructions. In graphic mode, the two addresses are a column and a half. */
final class Ws0010Decoder implements Decoder {
  private static final List<String> FONTS =
      List.of(
          "English and Japanese",
          "Western European I",
          "English and Russian",
          "Western European II");

  private boolean graphic;
  private Ram ram = Ram.TEXT;

  @Override
  public boolean addresses(int opcode) {
    return opcode >= 0x40;
  }

  @Override
  public String command(int opcode, List<Integer> arguments) {
    if (graphic && addresses(opcode)) {
      return opcode >= 0x80
          ? "column " + (opcode & 0x7F)
          : bit(opcode, 0, "lower half", "upper half");
    }
    if ((opcode & 0xE0) == 0x20) {
      return bit(opcode, 4, "8 bits, ", "4 bits, ")
          + bit(opcode, 3, "two lines, ", "one line, ")
          + bit(opcode, 2, "5x10, ", "5x8, ")
          + FONTS.get(opcode & 3);
    }
    if ((opcode & 0xF3) == 0x13) {
      graphic = (opcode & 0x08) != 0;
      return (graphic ? "graphic mode" : "character mode")
          + bit(opcode, 2, ", converter on", ", converter off");
    }
    if ((opcode & 0xF0) == 0x10 && (opcode & 3) != 0) {
      return UNDEFINED;
    }
    ram = CharacterWords.ramAfter(opcode, ram);
    return CharacterWords.of(opcode);
  }

  @Override
  public Ram ram() {
    return graphic ? Ram.DOTS : ram;
  }
}
