package oledqa.steps;

import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import oledqa.part.Golden;
import oledqa.picture.Dots;
import oledqa.verdict.UnitRecord;

/** Gathers what the golden scenarios see, while a unit is being made the golden one. */
public final class Capture {
  final Map<String, Double> readings = new TreeMap<>();
  final Map<String, Map<Integer, Dots>> fonts = new TreeMap<>();
  byte[] fontRom = new byte[0];

  /** What has been gathered, under the name of the unit that it came from. */
  public Golden of(UnitRecord unit, String approvedBy) {
    return new Golden(
        unit.part(),
        unit.serial(),
        approvedBy,
        unit.startedAt(),
        unit.simulated(),
        unit.bench(),
        readings,
        fonts,
        Base64.getEncoder().encodeToString(fontRom));
  }
}
