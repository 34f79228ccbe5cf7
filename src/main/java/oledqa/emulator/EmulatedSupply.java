package oledqa.emulator;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import oledqa.bench.Clock;
import oledqa.bench.PowerSupply;
import oledqa.bench.Reading;
import oledqa.part.Profile;

/** The jig's rails and their meters. */
final class EmulatedSupply implements PowerSupply {
  private static final Duration CONVERSION = Duration.ofMillis(10);
  private static final double SHARE = 0.005;
  private static final double FLOOR_MILLIAMPS = 0.0001;
  private static final double FLOOR_VOLTS = 0.005;

  private final Profile profile;
  private final OledModule module;
  private final Clock clock;
  private final Noise noise;
  private final Map<String, Double> limits = new HashMap<>();

  EmulatedSupply(Profile profile, OledModule module, Clock clock, Noise noise) {
    this.profile = profile;
    this.module = module;
    this.clock = clock;
    this.noise = noise;
  }

  @Override
  public double toleranceVolts() {
    return 0.01;
  }

  @Override
  public void on(String rail, double volts, double currentLimitMilliamps) {
    limits.put(rail, currentLimitMilliamps);
    module.supply(profile.rail(rail), volts);
  }

  @Override
  public void off(String rail) {
    module.supply(profile.rail(rail), 0);
  }

  @Override
  public boolean shorted(String rail) {
    return module.milliamps(profile.rail(rail)) >= limits.getOrDefault(rail, Double.MAX_VALUE);
  }

  @Override
  public Reading milliamps(String rail) {
    clock.pause(CONVERSION);
    return noise.read(drawn(rail), SHARE, FLOOR_MILLIAMPS);
  }

  @Override
  public Reading volts(String rail) {
    clock.pause(CONVERSION);
    return noise.read(
        module.volts(profile.rail(rail)) - noise.awkwardness().ohms() * drawn(rail) / 1000,
        SHARE,
        FLOOR_VOLTS);
  }

  private double drawn(String rail) {
    return Math.min(module.milliamps(profile.rail(rail)), limits.getOrDefault(rail, 0.0));
  }
}
