package oledqa.emulator.chip;

import java.util.ArrayList;
import java.util.List;

/** The bits of one RAM that take what is written but do not keep it. */
final class WeakBits {
  private static final long RETENTION = 1_000 * Setup.MILLISECOND;

  /** One bit of a cell, and the level that it goes to. */
  record Bit(int cell, int bit, int level) {
    int forced(int value) {
      return (value & ~(1 << bit)) | level << bit;
    }
  }

  private record Coupling(Bit victim, int neighbour) {}

  private final List<Coupling> couplings = new ArrayList<>();
  private final List<Bit> decaying = new ArrayList<>();
  private final long[] writtenAt;

  WeakBits(int size) {
    writtenAt = new long[size];
  }

  void couple(Bit victim, int neighbour) {
    couplings.add(new Coupling(victim, neighbour));
  }

  void decay(Bit bit) {
    decaying.add(bit);
  }

  boolean decays() {
    return !decaying.isEmpty();
  }

  /** Follows a write to one of the cells. */
  void written(int[] cells, int cell, long now) {
    writtenAt[cell] = now;
    for (Coupling coupling : couplings) {
      if (coupling.neighbour() == cell) {
        Bit victim = coupling.victim();
        cells[victim.cell()] = victim.forced(cells[victim.cell()]);
      }
    }
  }

  /** What is left by now of a cell's value. */
  int kept(int cell, int value, long now) {
    int left = value;
    for (Bit bit : decaying) {
      if (bit.cell() == cell && now - writtenAt[cell] >= RETENTION) {
        left = bit.forced(left);
      }
    }
    return left;
  }
}
