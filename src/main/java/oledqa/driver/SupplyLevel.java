package oledqa.driver;

import oledqa.part.Rail;

/** Where in its range each rail is set. */
public enum SupplyLevel {
  MINIMUM,
  NOMINAL,
  MAXIMUM;

  /** The ends are set inside the range by the supply's tolerance, so that none is ever passed. */
  double volts(Rail rail, double tolerance) {
    return switch (this) {
      case MINIMUM -> Math.min(rail.min() + tolerance, rail.nominal());
      case NOMINAL -> rail.nominal();
      case MAXIMUM -> Math.max(rail.max() - tolerance, rail.nominal());
    };
  }
}
