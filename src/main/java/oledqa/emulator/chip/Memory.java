package oledqa.emulator.chip;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;
import oledqa.emulator.unit.Fault;
import org.jspecify.annotations.Nullable;

/** A RAM of bytes, with this unit's stuck bits, weak bits and faulty address lines. */
final class Memory {
  private final int[] cells;
  private final int[] stuckLow;
  private final int[] stuckHigh;
  private final SplittableRandom noise;
  private LongSupplier clock;
  private int deadLines;
  private @Nullable WeakBits weak;

  Memory(Setup setup, int size) {
    cells = new int[size];
    stuckLow = new int[size];
    stuckHigh = new int[size];
    noise = new SplittableRandom(setup.specimen().seed() + setup.now() + size);
    clock = setup.clock();
  }

  static Memory ddram(Setup setup) {
    return faulty(setup, 128, RamFaults.DDRAM);
  }

  static Memory cgram(Setup setup) {
    return faulty(setup, 64, RamFaults.CGRAM);
  }

  /** Pages of 128 bytes. {@code cell} gives the place in a page of each column of the picture. */
  static Memory graphic(Setup setup, int pages, IntUnaryOperator cell) {
    return faulty(setup, pages * 128, RamFaults.graphic(setup.profile().glass().width(), cell));
  }

  private static Memory faulty(Setup setup, int size, RamFaults own) {
    Memory ram = new Memory(setup, size);
    for (Fault fault : setup.specimen().faults()) {
      if (fault.kind() == own.stuck()) {
        ram.stick(own.bit().apply(fault));
      } else if (fault.kind() == own.addressLine()) {
        ram.deadLines |= 1 << fault.whole(0);
      } else if (fault.kind() == own.coupling()) {
        ram.weakened().couple(own.bit().apply(fault), own.neighbour().applyAsInt(fault));
      } else if (fault.kind() == own.decay()) {
        ram.weakened().decay(own.bit().apply(fault));
      }
    }
    return ram;
  }

  private void stick(WeakBits.Bit bit) {
    (bit.level() == 0 ? stuckLow : stuckHigh)[bit.cell()] |= 1 << bit.bit();
  }

  private WeakBits weakened() {
    if (weak == null) {
      weak = new WeakBits(cells.length);
    }
    return weak;
  }

  /** Whether it matters when each write was made. */
  boolean decays() {
    return weak != null && weak.decays();
  }

  /** Makes reads and writes that came due at an earlier time. */
  void asOf(long nanos, Runnable accesses) {
    LongSupplier present = clock;
    clock = () -> nanos;
    accesses.run();
    clock = present;
  }

  int get(int address) {
    int cell = address & ~deadLines;
    int value = weak == null ? cells[cell] : weak.kept(cell, cells[cell], clock.getAsLong());
    return (value & ~stuckLow[cell]) | stuckHigh[cell];
  }

  void set(int address, int value) {
    int cell = address & ~deadLines;
    cells[cell] = value;
    if (weak != null) {
      weak.written(cells, cell, clock.getAsLong());
    }
  }

  /** Writes every cell, from the lowest address up. */
  void fill(int value) {
    if (weak == null) {
      Arrays.fill(cells, value);
      return;
    }
    for (int address = 0; address < cells.length; address++) {
      set(address, value);
    }
  }

  void scramble() {
    if (weak == null) {
      Arrays.setAll(cells, address -> noise.nextInt(256));
      return;
    }
    for (int address = 0; address < cells.length; address++) {
      set(address, noise.nextInt(256));
    }
  }
}
