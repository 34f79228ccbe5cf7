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
    String name, double min, double nominal, double max, double absoluteMax, double currentLimit) {
  public Rail {
    if (min > nominal || nominal > max || max > absoluteMax) {
      throw new InputException("min, nominal, max and absoluteMax must be in rising order");
    }
  }
}
