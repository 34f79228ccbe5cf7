package oledqa.part;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/**
 * How a typical unit behaves on the emulator. No scenario reads this.
 *
 * @param luminance of a lit dot in cd/m², by the first rail's voltage
 * @param contrastRatio of a lit dot to a dark one
 * @param contrastSetting the controller's contrast byte at which these figures hold
 * @param comPins the argument of an SSD1306's DA command that suits the glass's wiring
 * @param loads what each rail draws
 */
public record Emulation(
    Curve luminance,
    double x,
    double y,
    double contrastRatio,
    int contrastSetting,
    int comPins,
    Map<String, Load> loads) {

  /**
   * What one rail draws at its nominal voltage, in mA.
   *
   * @param asleep with the display off
   * @param lit with the display on, by the percentage of dots lit
   * @param converter whether it feeds a DC-DC converter, and so draws more at a lower voltage
   */
  public record Load(double asleep, Curve lit, boolean converter) {}

  /** Straight lines through some points, level beyond the first and the last. */
  public record Curve(java.util.NavigableMap<Double, Double> points) {
    public double at(double input) {
      Map.Entry<Double, Double> below = points.floorEntry(input);
      Map.Entry<Double, Double> above = points.higherEntry(input);
      if (below == null || above == null) {
        return requireNonNull(below == null ? above : below).getValue();
      }
      double along = (input - below.getKey()) / (above.getKey() - below.getKey());
      return below.getValue() + along * (above.getValue() - below.getValue());
    }
  }
}
