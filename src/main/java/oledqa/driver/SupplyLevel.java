package oledqa.driver;

import oledqa.part.Rail;

/** Where in its range each rail is set. */
public enum SupplyLevel {
  MINIMUM,
  NOMINAL,
  MAXIMUM;

  /**
   * The ends are set inside the range by the supply's tolerance, and the lowest by what an ammeter
   * takes too, so that none is ever passed.
   */
  double volts(Rail rail, double tolerance, double burden) {
    return switch (this) {
      case MINIMUM -> Math.min(rail.min() + tolerance + burden, rail.nominal());
      case NOMINAL -> rail.nominal();
      case MAXIMUM -> Math.max(rail.max() - tolerance, rail.nominal());
    };
  }
}
