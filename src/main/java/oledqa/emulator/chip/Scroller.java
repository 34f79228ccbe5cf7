package oledqa.emulator.chip;

import java.util.Arrays;
import oledqa.emulator.unit.Variant;

/**
 * An SSD1306's scrolling. A sideways step rotates the RAM itself, so it must be rewritten after.
 */
final class Scroller {
  private static final int COLUMNS = 128;
  private static final int[] FRAMES = {5, 64, 128, 256, 3, 4, 25, 2};
  private static final int[] FRAMES_ON_LATER_CHIPS = {6, 32, 64, 128, 3, 4, 5, 2};

  /** A block of RAM that rotates; to the right is towards higher SEG pads. */
  private record Block(
      boolean right, int firstPage, int lastPage, int firstColumn, int lastColumn) {}

  int rowsInAStep;
  int movingRows = 64;

  private final Setup setup;
  private final Memory ram;
  private final boolean laterChip;
  private Block block = new Block(true, 0, 0, 0, COLUMNS - 1);
  private int framesInAStep = FRAMES[0];
  private int fixedRows;
  private boolean active;
  private long steppedAt;
  private long rowsMoved;

  Scroller(Setup setup, Memory ram, boolean laterChip) {
    this.setup = setup;
    this.ram = ram;
    this.laterChip = laterChip;
  }

  boolean active() {
    return active;
  }

  /** Takes 26, 27, 29 or 2A, or a later chip's 2C or 2D, which make one step at once. */
  void command(int opcode, int[] arguments, boolean remapped) {
    boolean vertical = opcode == 0x29 || opcode == 0x2A;
    boolean right =
        (opcode == 0x26 || opcode == 0x29 || opcode == 0x2C)
            != (remapped && setup.is(Variant.SCROLL_FOLLOWS_REMAP));
    boolean ranged = laterChip && arguments.length > 5;
    int firstColumn = ranged ? arguments[arguments.length - 2] % COLUMNS : 0;
    int lastColumn = ranged ? arguments[arguments.length - 1] % COLUMNS : COLUMNS - 1;
    Block chosen =
        new Block(right, arguments[1] & 0x07, arguments[3] & 0x07, firstColumn, lastColumn);
    if (opcode >= 0x2C) {
      rotate(chosen, 1);
      return;
    }
    block = chosen;
    framesInAStep = (laterChip ? FRAMES_ON_LATER_CHIPS : FRAMES)[arguments[2] & 0x07];
    rowsInAStep = vertical ? arguments[4] & 0x3F : 0;
  }

  void setArea(int fixed, int moving) {
    fixedRows = fixed & 0x3F;
    movingRows = moving & 0x7F;
  }

  void run(boolean on) {
    active = on;
    steppedAt = setup.now();
    rowsMoved = 0;
  }

  /** Makes the steps that have come due. */
  void catchUp(double frameNanos) {
    long stepNanos = (long) (framesInAStep * frameNanos);
    long steps = active ? (setup.now() - steppedAt) / stepNanos : 0;
    if (ram.decays()) {
      // Each step rewrites the block, so each must be made at its own time.
      for (long step = 1; step <= steps; step++) {
        ram.asOf(steppedAt + step * stepNanos, () -> rotate(block, 1));
      }
    } else if (steps > 0) {
      rotate(block, steps);
    }
    steppedAt += steps * stepNanos;
    rowsMoved += steps * rowsInAStep;
  }

  /** The row whose content has moved up into a scan row. */
  int source(int row) {
    boolean moves = row >= fixedRows && row < fixedRows + movingRows;
    return moves ? fixedRows + (int) ((row - fixedRows + rowsMoved) % movingRows) : row;
  }

  /** Step by step, since a stuck bit marks every byte that passes through it. */
  private void rotate(Block moved, long steps) {
    int width = moved.lastColumn() - moved.firstColumn() + 1;
    if (width < 1) {
      return;
    }
    int direction = moved.right() ? 1 : -1;
    // Whole turns after the first change nothing.
    for (long left = steps < width ? steps : width + steps % width; left > 0; left--) {
      for (int page = moved.firstPage(); page <= moved.lastPage(); page++) {
        int base = page * COLUMNS + moved.firstColumn();
        int[] before = new int[width];
        Arrays.setAll(before, column -> ram.get(base + column));
        for (int column = 0; column < width; column++) {
          ram.set(base + Math.floorMod(column + direction, width), before[column]);
        }
      }
    }
  }
}
