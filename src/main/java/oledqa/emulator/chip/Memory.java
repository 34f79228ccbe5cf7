package oledqa.emulator.chip;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.FaultKind;

/** A RAM of bytes, with this unit's stuck bits and faulty address lines. */
final class Memory {
  private final int[] cells;
  private final int[] stuckLow;
  private final int[] stuckHigh;
  private final SplittableRandom noise;
  private int deadLines;

  Memory(Setup setup, int size) {
    cells = new int[size];
    stuckLow = new int[size];
    stuckHigh = new int[size];
    noise = new SplittableRandom(setup.specimen().seed() + setup.now() + size);
  }

  static Memory ddram(Setup setup) {
    return character(setup, 128, FaultKind.DDRAM_BIT, FaultKind.DDRAM_ADDRESS_LINE);
  }

  static Memory cgram(Setup setup) {
    return character(setup, 64, FaultKind.CGRAM_BIT, FaultKind.CGRAM_ADDRESS_LINE);
  }

  private static Memory character(Setup setup, int size, FaultKind bits, FaultKind lines) {
    Memory ram = new Memory(setup, size);
    setup
        .specimen()
        .faults(bits)
        .forEach(fault -> ram.stick(fault.hex(0), fault.whole(1), fault.whole(2)));
    return ram.without(setup.specimen().faults(lines));
  }

  /** Pages of 128 bytes. {@code cell} gives the place in a page of each column of the picture. */
  static Memory graphic(Setup setup, int pages, IntUnaryOperator cell) {
    Memory ram = new Memory(setup, pages * 128);
    for (Fault fault : setup.specimen().faults(FaultKind.GRAPHIC_BIT)) {
      int row = fault.whole(1);
      ram.stick(row / 8 * 128 + cell.applyAsInt(fault.whole(0)), row % 8, fault.whole(2));
    }
    return ram.without(setup.specimen().faults(FaultKind.GRAPHIC_ADDRESS_LINE));
  }

  private void stick(int address, int bit, int level) {
    (level == 0 ? stuckLow : stuckHigh)[address] |= 1 << bit;
  }

  private Memory without(List<Fault> addressLines) {
    addressLines.forEach(fault -> deadLines |= 1 << fault.whole(0));
    return this;
  }

  int get(int address) {
    int cell = address & ~deadLines;
    return (cells[cell] & ~stuckLow[cell]) | stuckHigh[cell];
  }

  void set(int address, int value) {
    cells[address & ~deadLines] = value;
  }

  void fill(int value) {
    Arrays.fill(cells, value);
  }

  void scramble() {
    Arrays.setAll(cells, address -> noise.nextInt(256));
  }
}
