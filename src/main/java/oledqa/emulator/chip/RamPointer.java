package oledqa.emulator.chip;

import oledqa.emulator.unit.Variant;

/** Where an SSD1306 puts the next data byte: its three addressing modes and their windows. */
final class RamPointer {
  private enum Mode {
    HORIZONTAL,
    VERTICAL,
    PAGE
  }

  /** One of the two counters, and its window. */
  private static final class Axis {
    private final int mask;
    private int first;
    private int last;
    private int at;

    Axis(int mask) {
      this.mask = mask;
      this.last = mask;
    }

    /** Steps, and returns whether that ran off the window's end. */
    boolean step() {
      boolean wraps = at == last;
      at = wraps ? first : (at + 1) & mask;
      return wraps;
    }
  }

  private final Setup setup;
  private final Axis column = new Axis(0x7F);
  private final Axis page = new Axis(0x07);
  private Mode mode = Mode.PAGE;

  RamPointer(Setup setup) {
    this.setup = setup;
  }

  int column() {
    return column.at;
  }

  int page() {
    return page.at;
  }

  boolean inPageMode() {
    return mode == Mode.PAGE;
  }

  void setMode(int argument) {
    if ((argument & 0x03) != 0x03) {
      mode = Mode.values()[argument & 0x03];
    }
  }

  /** Takes 00 to 1F, or B0 to B7. The manual allows them in page mode only; real parts in any. */
  void pageCommand(int opcode) {
    if (!inPageMode() && setup.is(Variant.PAGE_COMMANDS_NEED_PAGE_MODE)) {
      return;
    }
    if (opcode >= 0xB0) {
      page.at = opcode & 0x07;
    } else if (opcode < 0x10) {
      column.at = (column.at & 0x70) | opcode;
    } else {
      column.at = (opcode & 0x07) << 4 | (column.at & 0x0F);
    }
  }

  void setWindow(boolean columns, int first, int last) {
    Axis axis = columns ? column : page;
    axis.first = first & axis.mask;
    axis.last = last & axis.mask;
    if (!inPageMode() || setup.is(Variant.WINDOW_IN_PAGE_MODE)) {
      axis.at = axis.first;
    }
  }

  void advance() {
    if (!inPageMode()) {
      boolean horizontal = mode == Mode.HORIZONTAL;
      if ((horizontal ? column : page).step()) {
        (horizontal ? page : column).step();
      }
    } else if (setup.is(Variant.WINDOW_IN_PAGE_MODE)) {
      column.step();
    } else {
      column.at = (column.at + 1) & column.mask;
    }
  }
}
