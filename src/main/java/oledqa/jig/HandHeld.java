package oledqa.jig;

import oledqa.bench.HandMeter;
import oledqa.bench.Reading;
import oledqa.verdict.Numbers;

/** A luminance meter that the bench file describes, and the operator reads. */
public record HandHeld(Meter meter, double colour) implements HandMeter {

  @Override
  public String name() {
    return meter.name();
  }

  @Override
  public Reading luminance(double typed) {
    return meter.reading(() -> typed);
  }

  @Override
  public void requireInDate() {
    meter.requireInDate();
  }

  String describe() {
    return meter.describe("cd/m2") + "; x and y ±" + Numbers.plain(colour);
  }
}
