package oledqa.emulator.unit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import oledqa.part.Profile;

/** A module's signal pins, and which of them this unit has stuck or bridged. */
public final class Pins {
  private final Set<String> low = new HashSet<>();
  private final Set<String> high = new HashSet<>();
  private final Set<String> bridgedToNext = new HashSet<>();

  public Pins(Specimen specimen) {
    for (Fault fault : specimen.faults()) {
      switch (fault.kind()) {
        case LINE_LOW -> low.add(fault.text(0));
        case LINE_HIGH -> high.add(fault.text(0));
        case LINES_BRIDGED -> bridgedToNext.add(fault.text(0));
        case DATA_LINE_LOW -> low.add("DB" + fault.text(0));
        case DATA_LINE_HIGH -> high.add("DB" + fault.text(0));
        case DATA_LINES_BRIDGED -> bridgedToNext.add("DB" + fault.text(0));
        default -> {}
      }
    }
  }

  /** Every signal but a parallel bus's data lines, in the connector's order. */
  static List<String> control(Profile profile) {
    return switch (profile.bus()) {
      case PARALLEL -> List.of("RS", "RW", "E");
      case I2C -> List.of("RES", "SCL", "SDA");
      case SPI ->
          List.of("SDI", "SCL", "DC", "RES", "CS", "SDO", "CS_G")
              .subList(0, profile.fontRom() ? 7 : 5);
    };
  }

  /** Those whose next pin is a signal too. E lies beside DB0, but CS beside the supply. */
  static List<String> withNeighbour(Profile profile) {
    return control(profile).stream()
        .filter(pin -> !Set.of("SDA", "CS", "CS_G").contains(pin))
        .toList();
  }

  public boolean low(String pin) {
    return low.contains(pin);
  }

  public boolean high(String pin) {
    return high.contains(pin);
  }

  public boolean stuck(String pin) {
    return low(pin) || high(pin);
  }

  public boolean bridgedToNext(String pin) {
    return bridgedToNext.contains(pin);
  }

  /** What becomes of the levels on a row of pins, the first in bit 0. In a bridge, low wins. */
  public IntUnaryOperator carrier(List<String> row) {
    int stuckLow = mask(row, low);
    int stuckHigh = mask(row, high);
    int bridges = mask(row, bridgedToNext);
    return levels -> {
      int unequal = (levels ^ (levels >> 1)) & bridges;
      return (levels & ~(unequal | (unequal << 1) | stuckLow)) | stuckHigh;
    };
  }

  private static int mask(List<String> row, Set<String> pins) {
    return IntStream.range(0, row.size())
        .filter(i -> pins.contains(row.get(i)))
        .map(i -> 1 << i)
        .sum();
  }
}
