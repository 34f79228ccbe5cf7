package oledqa.bench;

/** An instrument's answer, good to ± {@code uncertainty}. */
public record Reading(double value, double uncertainty) {
  public Reading times(double factor) {
    return new Reading(value * factor, uncertainty * factor);
  }
}
