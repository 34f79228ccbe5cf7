package oledqa.driver;

import oledqa.part.Rail;
import oledqa.verdict.Numbers;

/**
 * A rail reached the jig's current limit as it came up. The unit is at fault, and is not tried
 * again.
 */
public final class SupplyShort extends RuntimeException {
  SupplyShort(Rail rail) {
    super(
        rail.name()
            + " is shorted: it draws the jig's whole limit of "
            + Numbers.plain(rail.currentLimit(), "mA"));
  }
}
