package oledqa.emulator.chip;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import oledqa.part.Profile;

/** Which RAM row each row of the glass shows, on an SSD1306 and its look-alikes. */
final class RowScan {
  static final int DARK = -1;
  static final int FEWEST_ROWS = 16;
  static final int ALTERNATING = 0x10;

  private static final int ROWS = 64;
  private static final int SWAPPED = 0x20;

  int rows = ROWS;
  int startLine;
  int offset;
  boolean reversed;
  int comPins = 0x12;

  /** The COM pad for a slot of the scan. */
  private static int pad(int slot, int comPins) {
    int pad = (comPins & ALTERNATING) == 0 ? slot : slot / 2 + 32 * (slot % 2);
    return (comPins & SWAPPED) == 0 ? pad : pad ^ 32;
  }

  /**
   * For each row of the glass, its RAM row or {@link #DARK}. The glass is wired so that its own COM
   * pin setting and a reversed scan read upright.
   *
   * @param effect moves each scan row, as scrolling and zoom do
   */
  int[] ramRows(Profile profile, IntUnaryOperator effect) {
    int[] byPad = new int[ROWS];
    Arrays.fill(byPad, DARK);
    for (int row = 0; row < rows; row++) {
      int slot = Math.floorMod(reversed ? rows - 1 - row + offset : row - offset, ROWS);
      byPad[pad(slot, comPins)] = (effect.applyAsInt(row) + startLine) % ROWS;
    }
    int height = profile.glass().height();
    return IntStream.range(0, height)
        .map(y -> byPad[pad(height - 1 - y, profile.emulation().comPins())])
        .toArray();
  }
}
