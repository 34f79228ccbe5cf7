package oledqa.emulator.chip;

import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import oledqa.emulator.chip.WeakBits.Bit;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.FaultKind;

/** Which kinds of fault belong to one RAM, and which of its cells their arguments name. */
record RamFaults(
    FaultKind stuck,
    FaultKind addressLine,
    FaultKind coupling,
    FaultKind decay,
    Function<Fault, Bit> bit,
    ToIntFunction<Fault> neighbour) {
  private static final int PAGE = 128;
  private static final int LINE = 40;
  private static final int LINE_STRIDE = 0x40;

  static final RamFaults DDRAM =
      new RamFaults(
          FaultKind.DDRAM_BIT,
          FaultKind.DDRAM_ADDRESS_LINE,
          FaultKind.DDRAM_COUPLING,
          FaultKind.DDRAM_DECAY,
          RamFaults::addressed,
          RamFaults::ddramNeighbour);

  static final RamFaults CGRAM =
      new RamFaults(
          FaultKind.CGRAM_BIT,
          FaultKind.CGRAM_ADDRESS_LINE,
          FaultKind.CGRAM_COUPLING,
          FaultKind.CGRAM_DECAY,
          RamFaults::addressed,
          fault -> wrapped(fault, 0, 64));

  /** {@code place} gives the place in a page of each column of the picture. */
  static RamFaults graphic(int glassWidth, IntUnaryOperator place) {
    return new RamFaults(
        FaultKind.GRAPHIC_BIT,
        FaultKind.GRAPHIC_ADDRESS_LINE,
        FaultKind.GRAPHIC_COUPLING,
        FaultKind.GRAPHIC_DECAY,
        fault ->
            new Bit(
                page(fault) + place.applyAsInt(fault.whole(0)), fault.whole(1) % 8, fault.whole(2)),
        fault -> page(fault) + place.applyAsInt(nextColumn(fault, glassWidth)));
  }

  private static Bit addressed(Fault fault) {
    return new Bit(fault.hex(0), fault.whole(1), fault.whole(2));
  }

  private static int page(Fault fault) {
    return fault.whole(1) / 8 * PAGE;
  }

  private static int side(Fault fault) {
    return fault.text(3).equals("before") ? -1 : 1;
  }

  private static int ddramNeighbour(Fault fault) {
    int line = fault.hex(0) / LINE_STRIDE * LINE_STRIDE;
    return fault.hex(0) < line + LINE
        ? wrapped(fault, line, LINE)
        : wrapped(fault, line + LINE, LINE_STRIDE - LINE);
  }

  private static int wrapped(Fault fault, int first, int count) {
    return first + Math.floorMod(fault.hex(0) - first + side(fault), count);
  }

  /** A column's neighbour is never beyond the RAM, nor across the edge of the glass. */
  private static int nextColumn(Fault fault, int glassWidth) {
    int x = fault.whole(0);
    int next = x + side(fault);
    boolean beyond = next < 0 || next >= PAGE || (x < glassWidth) != (next < glassWidth);
    return beyond ? x - side(fault) : next;
  }
}
