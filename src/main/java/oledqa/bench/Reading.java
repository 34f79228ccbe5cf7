package oledqa.bench;

/** An instrument's answer, good to ± {@code uncertainty}. */
public record Reading(double value, double uncertainty) {
  /** Whether it cannot be told from nothing. */
  public boolean lostInNoise() {
    return value < 2 * uncertainty;
  }

  public Reading times(double factor) {
    return new Reading(value * factor, uncertainty * factor);
  }
}
