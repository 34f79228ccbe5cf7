package oledqa.part;

import java.util.Optional;
import oledqa.input.InputException;
import oledqa.verdict.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * One supply pin, in volts.
 *
 * @param min the low end of the range in which the module is tested
 * @param max the high end of that range
 * @param currentLimit the jig's limit, in mA; a unit that reaches it is shorted
 * @param soldFor the top of the printed range, where tests stop short of it for the module's safety
 */
public record Rail(
    String name,
    Role role,
    double min,
    double nominal,
    double max,
    double absoluteMax,
    double currentLimit,
    @Nullable Double soldFor) {

  /** What a rail feeds. */
  public enum Role {
    /** The controller; and the panel too, on a module that has no other rail. */
    LOGIC,
    /** The controller's charge pump. */
    PUMP,
    /** The panel, in place of the pump. */
    PANEL;

    /** The number of the jig's channel that feeds it. */
    public int channel() {
      return this == LOGIC ? 0 : this == PUMP ? 1 : 2;
    }
  }

  public Rail {
    if (min > nominal || nominal > max || max > absoluteMax) {
      throw new InputException("min, nominal, max and absoluteMax must be in rising order");
    }
    if (soldFor != null && (soldFor <= max || soldFor > absoluteMax)) {
      throw new InputException("soldFor must be above max, and not above absoluteMax");
    }
  }

  /** A rail that is tested over the whole of its printed range. */
  public Rail(
      String name,
      Role role,
      double min,
      double nominal,
      double max,
      double absoluteMax,
      double currentLimit) {
    this(name, role, min, nominal, max, absoluteMax, currentLimit, null);
  }

  /** The most at which the datasheet says that it works. */
  public double highest() {
    return soldFor == null ? max : soldFor;
  }

  /** Says so, if its tests stop short of that. */
  public Optional<String> shortfall() {
    return Optional.ofNullable(soldFor)
        .map(
            sold ->
                "%s is sold for up to %s, but is tested only up to %s."
                    .formatted(name, Numbers.plain(sold, "V"), Numbers.plain(max, "V")));
  }
}
