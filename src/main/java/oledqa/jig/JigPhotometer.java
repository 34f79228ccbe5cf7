package oledqa.jig;

import oledqa.bench.Photometer;
import oledqa.bench.Reading;
import oledqa.part.Profile;

/**
 * A jig's light meter. It reads lux under a hood, which a factor for each part makes into cd/m².
 */
record JigPhotometer(Profile part, Instruments instruments, Rack rack) implements Photometer {
  @Override
  public boolean absolute() {
    return instruments.standIns() || instruments.luminancePerLux().containsKey(part.part());
  }

  @Override
  public Light measure() {
    instruments.light().requireInDate();
    Instrument.Light light = rack.light();
    Reading lux = instruments.light().reading(() -> light.lux() - instruments.zeros().darkLux());
    return new Light(
        lux.times(instruments.luminancePerLux().getOrDefault(part.part(), 1.0)),
        new Reading(light.x(), instruments.colour()),
        new Reading(light.y(), instruments.colour()));
  }
}
