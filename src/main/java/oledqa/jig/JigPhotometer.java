package oledqa.jig;

import oledqa.bench.NotObserved;
import oledqa.bench.Photometer;
import oledqa.bench.Reading;
import oledqa.instrument.Instrument;
import oledqa.instrument.Slot;
import oledqa.part.Profile;
import oledqa.part.Rail;

/**
 * A jig's light meter. It reads lux under a hood, which a factor for each part makes into cd/m².
 */
record JigPhotometer(Profile part, Instruments instruments, Rack rack) implements Photometer {
  static Photometer of(Profile part, Instruments instruments, Rack rack) {
    if (!rack.has(Slot.LIGHT, Rail.Role.LOGIC)) {
      throw NotObserved.lacking("a light meter");
    }
    return new JigPhotometer(part, instruments, rack);
  }

  @Override
  public boolean absolute() {
    return instruments.standIns() || instruments.luminancePerLux().containsKey(part.part());
  }

  @Override
  public Light measure() {
    instruments.light().requireInDate();
    Instrument.Light light = rack.light();
    Reading lux =
        rack.meter(Slot.LIGHT, Rail.Role.LOGIC, 0, light.value())
            .reading(() -> light.value() - instruments.zeros().darkLux());
    return new Light(
        lux.times(instruments.luminancePerLux().getOrDefault(part.part(), 1.0)),
        coordinate(light.x()),
        coordinate(light.y()));
  }

  /** Not a number, if the bench file does not say how far it can be trusted. */
  private Reading coordinate(double value) {
    return Double.isNaN(instruments.colour())
        ? new Reading(Double.NaN, 0)
        : new Reading(value, instruments.colour());
  }
}
