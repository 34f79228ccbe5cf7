package oledqa.emulator.chip;

/** How a US2066 divides its 80 bytes of DDRAM among one to four lines. */
record Us2066Lines(int count) {
  /** From the NW and N bits. */
  static Us2066Lines of(boolean threeOrFour, boolean even) {
    return new Us2066Lines((threeOrFour ? 3 : 1) + (even ? 1 : 0));
  }

  int length() {
    return count > 2 ? 20 : 80 / count;
  }

  private int stride() {
    return count > 2 ? 0x20 : 0x80 / count;
  }

  int address(int line, int column) {
    return line * stride() + Math.floorMod(column, length());
  }

  boolean holds(int address) {
    return address / stride() < count && address % stride() < length();
  }

  /** Which RAM cell is behind an address. Cells are numbered as two lines address them. */
  int cell(int address) {
    int index = address / stride() * length() + address % stride();
    return index / 40 * 0x40 + index % 40;
  }

  /** The next address up or down, going from the end of each line to the start of the next. */
  int step(int address, boolean up) {
    int next = address + (up ? 1 : -1);
    if (holds(address) && (next < 0 || !holds(next))) {
      int line = Math.floorMod(address / stride() + (up ? 1 : -1), count);
      return address(line, up ? 0 : -1);
    }
    return next & 0x7F;
  }
}
