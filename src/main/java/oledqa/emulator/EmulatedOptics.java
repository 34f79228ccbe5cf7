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
  private final Terminals terminals;
  private final OledModule module;
  private final Clock clock;
  private final Noise noise;

  EmulatedOptics(Terminals terminals, OledModule module, Clock clock, Noise noise) {
    this.glass = terminals.part().glass();
    this.terminals = terminals;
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
    Terminals.Glow glow = terminals.glow(METER_EXPOSURE);
    clock.pause(METER_EXPOSURE);
    return new Light(
        noise.read(glow.luminance(), LUMINANCE_SHARE, LUMINANCE_FLOOR),
        noise.read(glow.x(), 0, COLOUR_FLOOR),
        noise.read(glow.y(), 0, COLOUR_FLOOR));
  }
}
