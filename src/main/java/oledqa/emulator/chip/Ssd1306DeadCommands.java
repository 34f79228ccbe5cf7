package oledqa.emulator.chip;

import java.util.Set;
import oledqa.emulator.unit.Command;

/** Which of an SSD1306's opcodes do nothing on this unit. */
record Ssd1306DeadCommands(Set<Command> dead) {
  boolean any() {
    return !dead.isEmpty();
  }

  boolean ignores(int opcode, int[] arguments) {
    return switch (opcode) {
      case 0xA6, 0xA7 -> dead.contains(Command.INVERSE);
      case 0xA4, 0xA5 -> dead.contains(Command.ALL_ON);
      case 0xD3 -> dead.contains(Command.OFFSET);
      case 0x21, 0x22 -> dead.contains(Command.WINDOW);
      case 0x20 -> (arguments[0] & 0x03) == 0x01 && dead.contains(Command.VERTICAL_MODE);
      case 0x26, 0x27, 0x29, 0x2A, 0x2C, 0x2D, 0x2E, 0x2F, 0xA3 -> dead.contains(Command.SCROLL);
      default -> (opcode & 0xC0) == 0x40 ? dead.contains(Command.START_LINE) : frozen(opcode);
    };
  }

  /** Whether an opcode's setting stays as the standard start-up has it, not as a reset does. */
  boolean frozen(int opcode) {
    return switch (opcode) {
      case 0x81 -> dead.contains(Command.CONTRAST);
      case 0xA0, 0xA1 -> dead.contains(Command.REMAP);
      case 0xC0, 0xC8 -> dead.contains(Command.SCAN_DIRECTION);
      case 0xA8 -> dead.contains(Command.MULTIPLEX);
      default -> false;
    };
  }
}
