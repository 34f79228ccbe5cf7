package oledqa.bench;

import java.util.List;

/**
 * An instrument's answer, good to ± {@code uncertainty}.
 *
 * @param gain the share of the value, within that uncertainty, by which all of the instrument's
 *     readings are wrong alike
 */
public record Reading(double value, double uncertainty, double gain) {
  /**
   * A meter repeats itself to this part of its stated percentage; the rest is its gain. A house
   * figure.
   */
  private static final double REPEATABILITY = 0.2;

  public Reading(double value, double uncertainty) {
    this(value, uncertainty, 0);
  }

  /** From a meter that is good to ± ({@code share} of the reading, plus {@code floor}). */
  public static Reading of(double value, double share, double floor) {
    return new Reading(value, Math.abs(value) * share + floor, share * (1 - REPEATABILITY));
  }

  /**
   * Of several readings of one steady thing. Their scatter averages out, and their gain does not.
   */
  public static Reading mean(List<Reading> readings) {
    double value = readings.stream().mapToDouble(Reading::value).average().orElseThrow();
    double scatter = readings.stream().mapToDouble(Reading::scatter).max().orElseThrow();
    return readings.get(0).with(value, scatter / Math.sqrt(readings.size()));
  }

  private Reading with(double newValue, double scatter) {
    return new Reading(newValue, gain * Math.abs(newValue) + scatter, gain);
  }

  /**
   * How far two readings of one thing may each be from their mean: the uncertainty less the gain's.
   */
  public double scatter() {
    return Math.max(0, uncertainty - gain * Math.abs(value));
  }

  /** Whether it cannot be told from nothing. */
  public boolean lostInNoise() {
    return value < 2 * uncertainty;
  }

  public Reading times(double factor) {
    return new Reading(value * factor, uncertainty * factor, gain);
  }

  /** Less another reading from the same instrument. */
  public Reading minus(Reading other) {
    return with(value - other.value, scatter() + other.scatter());
  }

  /**
   * Its ratio to another reading from the same instrument, whose gain cancels. A divisor that is
   * lost in the noise counts as that noise, and the true ratio may then be anything higher.
   *
   * @param towards the limit in question, since the ratio is less sure upwards than downwards
   */
  public Reading over(Reading other, double towards) {
    double divisor = Math.max(other.value, Math.max(other.scatter(), 1e-9));
    double ratio = value / divisor;
    double least = (value - scatter()) / (divisor + other.scatter());
    if (other.lostInNoise() || ratio >= towards) {
      return new Reading(ratio, Math.abs(ratio - least));
    }
    return new Reading(ratio, (value + scatter()) / (divisor - other.scatter()) - ratio);
  }
}
