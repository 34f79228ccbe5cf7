package oledqa.part;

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
}
