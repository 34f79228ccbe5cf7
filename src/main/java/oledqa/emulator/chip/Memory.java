package oledqa.emulator.chip;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A RAM of bytes. */
final class Memory {
  private final int[] cells;
  private final SplittableRandom noise;

  Memory(Setup setup, int size) {
    cells = new int[size];
    noise = new SplittableRandom(setup.specimen().seed() + setup.now() + size);
  }

  int get(int address) {
    return cells[address];
  }

  void set(int address, int value) {
    cells[address] = value;
  }

  void fill(int value) {
    Arrays.fill(cells, value);
  }

  void scramble() {
    Arrays.setAll(cells, address -> noise.nextInt(256));
  }
}
