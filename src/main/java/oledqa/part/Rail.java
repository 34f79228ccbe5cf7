package oledqa.part;

import oledqa.input.InputException;

/**
 * One supply pin, in volts.
 *
 * @param min the low end of the range in which the module is tested
 * @param max the high end of that range
 * @param currentLimit the jig's limit, in mA; a unit that reaches it is shorted
 */
public record Rail(
    String name,
    Role role,
    double min,
    double nominal,
    double max,
    double absoluteMax,
    double currentLimit) {

  /** What a rail feeds. */
  public enum Role {
    /** The controller; and the panel too, on a module that has no other rail. */
    LOGIC,
    /** The controller's charge pump. */
    PUMP,
    /** The panel, in place of the pump. */
    PANEL
  }

  public Rail {
    if (min > nominal || nominal > max || max > absoluteMax) {
      throw new InputException("min, nominal, max and absoluteMax must be in rising order");
    }
  }
}
