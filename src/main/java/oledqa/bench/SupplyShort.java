package oledqa.bench;

import oledqa.verdict.Numbers;

/** A rail reached the jig's current limit. The unit is at fault, and is not powered again. */
public final class SupplyShort extends RuntimeException {
  public SupplyShort(String rail, double limitMilliamps) {
    super(
        rail
            + " is shorted: it draws the jig's whole limit of "
            + Numbers.plain(limitMilliamps, "mA"));
  }
}
