package oledqa.jig;

import oledqa.part.Rail;

/**
 * An open instrument that takes the place of one of the jig's own. It implements one or more of the
 * jobs below, and throws a {@link oledqa.bench.BenchFault} when it fails. Its readings are raw: the
 * bench file's zeros, uncertainty and calibration are applied to them.
 */
interface Instrument extends AutoCloseable {
  /** What it is, for each unit's record. */
  String note();

  /** Called however a run ends, after the jig has shut down. A supply removes its power. */
  @Override
  void close();

  /** Fit for {@code current}. */
  interface Ammeter {
    double milliamps(Rail.Role rail);
  }

  /** Fit for {@code voltage}. */
  interface Voltmeter {
    double volts(Rail.Role rail);
  }

  /** Fit for {@code light}. */
  interface LightMeter {
    Light light();
  }

  /** One exposure, with its CIE 1931 coordinates. */
  record Light(double lux, double x, double y) {}

  /** Fit for {@code supply}. */
  interface Supply {
    void railOn(Rail.Role rail, double volts, double limitMilliamps);

    void railOff(Rail.Role rail);

    /** Whether it is holding this rail at its current limit. */
    boolean limiting(Rail.Role rail);
  }
}
