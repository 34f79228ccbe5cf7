package oledqa.emulator.chip;

import java.util.List;
import oledqa.part.Chip;
import oledqa.trace.Hex;

/** What an SSD1306's manual forbids the host to send. It reports, and changes nothing. */
record Ssd1306Rules(
    Setup setup,
    Chip chip,
    RamPointer pointer,
    RowScan scan,
    Scroller scroller,
    Ssd1306Drive drive) {

  /** Looks at a data byte, given the bytes of any command that is still incomplete. */
  void checkData(List<Integer> pending) {
    warnIf(scroller.active(), "the RAM must not be written while scrolling");
    if (!pending.isEmpty()) {
      setup.warn(
          "data arrived while command " + Hex.of(pending.get(0)) + " was waiting for an argument");
    }
  }

  /** Looks at a whole command, before it takes effect. */
  void checkCommand(int opcode, int[] arguments, boolean displayOn) {
    if (arguments.length == 0) {
      checkLoneOpcode(opcode);
      return;
    }
    int first = arguments[0];
    switch (opcode) {
      case 0x20 -> warnIf((first & 0x03) == 0x03, "addressing mode 3 is invalid");
      case 0x21 -> checkWindow(first & 0x7F, arguments[1] & 0x7F);
      case 0x22 -> checkWindow(first & 0x07, arguments[1] & 0x07);
      case 0x26, 0x27, 0x29, 0x2A, 0x2C, 0x2D ->
          checkScroll(arguments[1] & 0x07, arguments[3] & 0x07);
      case 0x81 ->
          warnIf(first == 0 && chip != Chip.SSD1306, "contrast 00 is invalid on the " + chip);
      case 0x8D ->
          warnIf(
              displayOn && !drive.pump() && (first & 0x04) != 0,
              "the charge pump must be turned on before AF");
      case 0xA3 ->
          warnIf(
              (first & 0x3F) + (arguments[1] & 0x7F) > scan.rows,
              "the scroll area has more rows than are scanned");
      case 0xA8 ->
          warnIf((first & 0x3F) + 1 < RowScan.FEWEST_ROWS, "a multiplex ratio below 16 is invalid");
      case 0xD6 ->
          warnIf(
              first % 2 == 1 && (scan.comPins & RowScan.ALTERNATING) == 0,
              "zoom needs the alternating COM pin setting, bit 4 of DA");
      case 0xD9 ->
          warnIf(first < 0x10 || first % 0x10 == 0, "a pre-charge phase of 0 clocks is invalid");
      default -> {}
    }
  }

  private void checkLoneOpcode(int opcode) {
    if ((opcode & 0xF8) == 0x18) {
      setup.warn("command " + Hex.of(opcode) + " points beyond column 127");
    } else if (opcode == 0x2F && scroller.rowsInAStep > 0) {
      warnIf(
          Math.max(scroller.rowsInAStep, scan.startLine) >= scroller.movingRows,
          "the rows in a step and the start line must be below the scroll area's rows");
    }
  }

  private void checkWindow(int first, int last) {
    warnIf(first > last, "a window that starts after its end is undefined");
    warnIf(
        pointer.inPageMode(),
        "commands 21 and 22 are not for page mode; what they do there is uncertain");
  }

  private void checkScroll(int firstPage, int lastPage) {
    warnIf(scroller.active(), "send 2E before setting up a scroll");
    warnIf(lastPage < firstPage, "a scroll's last page must not be below its first");
  }

  private void warnIf(boolean broken, String sentence) {
    if (broken) {
      setup.warn(sentence);
    }
  }
}
