package oledqa.jig;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import oledqa.verdict.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * How far a jig's readings can be trusted, and what it has to compare a unit with.
 *
 * @param current in mA
 * @param light in lux
 * @param colour the uncertainty of x and y
 * @param supplyTolerance how far a rail may be from its setting, in volts
 * @param luminancePerLux by part, found with a reference module under the hood
 * @param fontRom a dump of an approved unit's font ROM
 * @param handMeter the luminance meter that an operator reads, if there is one
 * @param standIns whether the module is simulated: its light is then in cd/m² already
 * @param outboard the instruments that take the place of the jig's own
 */
public record Instruments(
    Meter current,
    Meter voltage,
    Meter light,
    double colour,
    double supplyTolerance,
    Map<String, Double> luminancePerLux,
    Zeros zeros,
    @Nullable ByteBuffer fontRom,
    @Nullable HandHeld handMeter,
    boolean standIns,
    List<Outboard> outboard) {

  /** A jig's own instruments, and no others. */
  public Instruments(
      Meter current,
      Meter voltage,
      Meter light,
      double colour,
      double supplyTolerance,
      Map<String, Double> luminancePerLux,
      Zeros zeros,
      @Nullable ByteBuffer fontRom,
      @Nullable HandHeld handMeter,
      boolean standIns) {
    this(
        current,
        voltage,
        light,
        colour,
        supplyTolerance,
        luminancePerLux,
        zeros,
        fontRom,
        handMeter,
        standIns,
        List.of());
  }

  /** The emulator's own instruments. */
  public static Instruments ofEmulator() {
    return new Instruments(
        Meter.undated("emulated current meter", 0.005, 0.0001),
        Meter.undated("emulated voltmeter", 0.005, 0.005),
        Meter.undated("emulated light meter", 0.02, 0.0001),
        0.002,
        0.01,
        Map.of(),
        Zeros.NONE,
        null,
        null,
        true);
  }

  /** What can be assumed of a jig that no bench file describes. */
  public static Instruments assumedOf(Identity jig) {
    if (jig.has(Identity.Capability.SIMULATED)) {
      return ofEmulator();
    }
    // With no zero reading, the level shifters' leakage of up to 2 uA a pin is part of the doubt.
    return new Instruments(
        Meter.undated("jig's current meter", 0.02, 0.01),
        Meter.undated("jig's voltmeter", 0.01, 0.01),
        Meter.undated("jig's light meter", 0.05, 0.005),
        0.01,
        0.05,
        Map.of(),
        Zeros.NONE,
        null,
        null,
        false);
  }

  /** These instruments, on a jig that may be simulated. */
  Instruments on(Identity jig) {
    return new Instruments(
        current,
        voltage,
        light,
        colour,
        supplyTolerance,
        luminancePerLux,
        zeros,
        fontRom,
        handMeter,
        jig.has(Identity.Capability.SIMULATED),
        outboard);
  }

  public List<Meter> meters() {
    return List.of(current, voltage, light);
  }

  /** A line for each instrument, for the record. */
  public List<String> describe() {
    return Stream.concat(
            Stream.of(
                current.describe("mA"),
                voltage.describe("V"),
                light.describe("lux") + "; x and y ±" + Numbers.plain(colour),
                zeros.describe()),
            Stream.ofNullable(handMeter).map(HandHeld::describe))
        .toList();
  }
}
