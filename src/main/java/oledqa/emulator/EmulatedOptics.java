package oledqa.emulator;

import java.time.Duration;
import oledqa.bench.Clock;
import oledqa.bench.Photometer;
import oledqa.bench.Sight;
import oledqa.picture.Frame;
import oledqa.picture.Glass;

/** A camera and a light meter over the glass. */
final class EmulatedOptics implements Sight, Photometer {
  private static final Duration FRAME = Duration.ofMillis(40);
  private static final Duration METER_EXPOSURE = Duration.ofMillis(100);
  private static final double DOT_UNCERTAINTY_PERCENT = 0.8;
  private static final double LUMINANCE_SHARE = 0.02;
  private static final double LUMINANCE_FLOOR = 0.0001;
  private static final double COLOUR_FLOOR = 0.002;

  private final Glass glass;
  private final OledModule module;
  private final Clock clock;
  private final Noise noise;

  EmulatedOptics(Glass glass, OledModule module, Clock clock, Noise noise) {
    this.glass = glass;
    this.module = module;
    this.clock = clock;
    this.noise = noise;
  }

  @Override
  public Frame look() {
    Frame.Source light = module.light();
    double bound = DOT_UNCERTAINTY_PERCENT / 100 / 2;
    Frame frame =
        new Frame(glass.width(), glass.height(), (x, y) -> noise.dot(light.luminance(x, y), bound));
    clock.pause(FRAME);
    return frame;
  }

  @Override
  public double uncertaintyPercent() {
    return DOT_UNCERTAINTY_PERCENT;
  }

  @Override
  public Light measure() {
    Frame.Source light = module.light(METER_EXPOSURE);
    double sum = 0;
    for (int y = 0; y < glass.height(); y++) {
      for (int x = 0; x < glass.width(); x++) {
        sum += light.luminance(x, y);
      }
    }
    clock.pause(METER_EXPOSURE);
    // Darkness has no colour.
    boolean dark = sum == 0;
    return new Light(
        noise.read(
            sum / (glass.width() * glass.height()) + noise.awkwardness().strayLight(),
            LUMINANCE_SHARE,
            LUMINANCE_FLOOR),
        noise.read(dark ? 0 : module.panel().colourX(), 0, COLOUR_FLOOR),
        noise.read(dark ? 0 : module.panel().colourY(), 0, COLOUR_FLOOR));
  }
}
