package oledqa.instrument;

import java.util.function.DoubleSupplier;
import oledqa.part.Rail;

/** An SCPI meter that is in one rail, or across it. */
final class Multimeter extends Connected {
  private final ScpiSession scpi;

  Multimeter(ScpiSession scpi, Conversation talk) {
    super(talk);
    this.scpi = scpi;
  }

  @Override
  public void expect(double limitMilliamps) {
    scpi.expect(limitMilliamps);
  }

  @Override
  public DoubleSupplier milliamps(Rail.Role rail) {
    double milliamps = 1000 * scpi.amps(() -> {});
    return () -> milliamps;
  }

  @Override
  public double volts(Rail.Role rail) {
    return scpi.volts();
  }
}
