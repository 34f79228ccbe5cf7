package oledqa.steps;

import oledqa.bench.Bench;
import oledqa.bench.NotObserved;
import oledqa.bench.Photometer;
import oledqa.bench.Reading;
import oledqa.input.InputException;
import oledqa.picture.Dots;

/** The bench's meters, or the one that the operator reads. Each reading says where it came from. */
final class Meters {
  private final Session session;
  private final Bench bench;

  Meters(Session session) {
    this.session = session;
    this.bench = session.bench();
  }

  Reading milliamps(String rail) {
    session.host().requireInUse();
    Reading reading = bench.supply().milliamps(rail);
    session.used("current meter");
    return reading;
  }

  Reading volts(String rail) {
    session.host().requireInUse();
    Reading reading = bench.supply().volts(rail);
    session.used("voltmeter");
    return reading;
  }

  /** Whether the operator types in the readings of light. */
  boolean handHeld() {
    return session.eye().isPresent() && bench.handMeter().isPresent();
  }

  /** Its x and y are not numbers if a hand-held meter gave none. */
  Photometer.Light light() {
    session.host().requireInUse();
    if (handHeld()) {
      return session.eye().orElseThrow().read(bench.handMeter().orElseThrow());
    }
    Photometer.Light light = bench.photometer().measure();
    session.used("light meter");
    return light;
  }

  /** The luminance of the lit dots of the picture last drawn, in cd/m². */
  Reading litLuminance() {
    if (!handHeld() && !bench.photometer().absolute()) {
      throw NotObserved.lacking("a light meter calibrated on this part");
    }
    Dots drawn = session.drawn();
    if (drawn.isDark()) {
      throw new InputException("luminance needs a picture with lit dots");
    }
    return light()
        .luminance()
        .times(1 / ((double) drawn.count() / (drawn.width() * drawn.height())));
  }
}
