package oledqa.emulator;

import java.time.Duration;
import oledqa.emulator.unit.Awkwardness;
import oledqa.part.Profile;
import oledqa.part.Rail;
import oledqa.picture.Frame;
import oledqa.picture.Glass;

/** An emulated module's supply pins and its light: exact, and taking no time. Internal. */
public final class Terminals {
  /** The mean over all dots, lit or not, in cd/m², and its CIE 1931 colour. */
  public record Glow(double luminance, double x, double y) {}

  private final Profile part;
  private final OledModule module;
  private final Awkwardness awkwardness;

  Terminals(Profile part, OledModule module, Awkwardness awkwardness) {
    this.part = part;
    this.module = module;
    this.awkwardness = awkwardness;
  }

  public Profile part() {
    return part;
  }

  /** Switches a rail, with 0 for off. The module complains of a wrong voltage or order. */
  public void supply(Rail rail, double volts) {
    module.supply(rail, volts);
  }

  /** A sag or a break in the supply, which the module bears without complaint. */
  public void feel(Rail rail, double volts) {
    module.feel(rail, volts);
  }

  /** What it would draw with no limit; infinite for a short. */
  public double amps(Rail rail) {
    return module.milliamps(rail) / 1000;
  }

  public double volts(Rail rail) {
    return module.volts(rail);
  }

  /** Over an exposure that begins now. */
  public Glow glow(Duration exposure) {
    Glass glass = part.glass();
    Frame.Source light = module.light(exposure);
    double sum = 0;
    for (int y = 0; y < glass.height(); y++) {
      for (int x = 0; x < glass.width(); x++) {
        sum += light.luminance(x, y);
      }
    }
    // Darkness has no colour.
    boolean dark = sum == 0;
    return new Glow(
        sum / (glass.width() * glass.height()) + awkwardness.strayLight(),
        dark ? 0 : module.panel().colourX(),
        dark ? 0 : module.panel().colourY());
  }
}
