package oledqa.bench;

import java.util.function.Supplier;

/** The switched, metered rails. Logic levels follow the part's first rail. */
public interface PowerSupply {
  /** How far a rail may be from the voltage asked for. */
  double toleranceVolts();

  /** How much of its setting a rail may lose on the way to a good module, as in an ammeter. */
  default double burdenVolts(String rail) {
    return 0;
  }

  void on(String rail, double volts, double currentLimitMilliamps);

  /** Leaves the rail floating. */
  void off(String rail);

  /** Whether a rail is at its current limit. A supply that cuts out throws {@link SupplyShort}. */
  boolean shorted(String rail);

  /** Before a unit is blamed. Throws if a supply has been changed by hand, or is at its limit. */
  default void requireSound() {}

  Reading milliamps(String rail);

  /** The same reading, which a bench may queue with others until its value is asked for. */
  default Supplier<Reading> askMilliamps(String rail) {
    Reading reading = milliamps(rail);
    return () -> reading;
  }

  Reading volts(String rail);

  /**
   * Good enough to tell whether a rail is up or down, even from a meter that is out of calibration.
   */
  default double roughVolts(String rail) {
    return volts(rail).value();
  }
}
