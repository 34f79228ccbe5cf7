package oledqa.emulator.unit;

import java.util.Map;

/**
 * Where within its tolerances a good unit lies. Factors multiply the typical figures.
 *
 * @param current factor with the display on, by rail
 * @param sleepCurrent factor with the display off, by rail
 * @param unevenness the most by which one dot's light departs from the rest, as a share
 * @param noisy whether the instruments that measure it show noise
 */
public record Spread(
    Map<String, Double> current,
    Map<String, Double> sleepCurrent,
    double luminance,
    double xOffset,
    double yOffset,
    double contrast,
    double unevenness,
    boolean noisy,
    Awkwardness awkwardness) {

  /** Every figure typical, and measured exactly. */
  public static final Spread TYPICAL = new Spread(Map.of(), Map.of(), 1, 0, 0, 1, 0, false);

  /** On a quick and quiet bench. */
  public Spread(
      Map<String, Double> current,
      Map<String, Double> sleepCurrent,
      double luminance,
      double xOffset,
      double yOffset,
      double contrast,
      double unevenness,
      boolean noisy) {
    this(
        current,
        sleepCurrent,
        luminance,
        xOffset,
        yOffset,
        contrast,
        unevenness,
        noisy,
        Awkwardness.NONE);
  }
}
