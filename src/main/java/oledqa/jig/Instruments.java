package oledqa.jig;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import oledqa.instrument.Slot;
import oledqa.part.Rail;
import oledqa.verdict.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * How far a jig's readings can be trusted, and what it has to compare a unit with.
 *
 * @param current in mA
 * @param light in lux
 * @param colour the uncertainty of x and y; not a number if the light meter gives none
 * @param supplyTolerance how far a rail may be from its setting, in volts
 * @param luminancePerLux by part, found with a reference module under the hood
 * @param fontRom a dump of an approved unit's font ROM
 * @param handMeter the luminance meter that an operator reads, if there is one
 * @param standIns whether the module is simulated: its light is then in cd/m² already
 * @param lab the instruments that take the place of the jig's own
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
    Lab lab) {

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
        Lab.none());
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
    return (jig.has(Identity.Capability.SIMULATED) ? ofEmulator() : assumed()).on(jig);
  }

  static Instruments assumed() {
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

  /** These instruments, on a jig that may be simulated, or have only relays. */
  Instruments on(Identity jig) {
    boolean rough = jig.has(Identity.Capability.RELAYS) && voltage.due() == null;
    return with(
        rough ? Meter.undated("jig's rough voltmeter", 0.03, 0.05) : voltage,
        jig.has(Identity.Capability.SIMULATED),
        lab,
        zeros);
  }

  Instruments among(List<String> ports) {
    return with(voltage, standIns, lab.withPorts(ports), zeros);
  }

  /** As after 'jig check', on a jig that leaks nothing. */
  Instruments zeroed() {
    return with(voltage, standIns, lab, new Zeros(LocalDate.EPOCH, Map.of(), 0));
  }

  private Instruments with(Meter voltmeter, boolean simulated, Lab newLab, Zeros newZeros) {
    return new Instruments(
        current,
        voltmeter,
        light,
        colour,
        supplyTolerance,
        luminancePerLux,
        newZeros,
        fontRom,
        handMeter,
        simulated,
        newLab);
  }

  /** The meter that does this job on this rail. */
  Meter meter(Slot slot, Rail.Role rail) {
    return lab.meter(slot, rail)
        .orElse(slot == Slot.CURRENT ? current : slot == Slot.VOLTAGE ? voltage : light);
  }

  public List<Meter> meters() {
    return Stream.of(Slot.CURRENT, Slot.VOLTAGE, Slot.LIGHT)
        .flatMap(slot -> Codes.CHANNELS.stream().map(rail -> meter(slot, rail)).distinct())
        .toList();
  }

  /** A lab's meter reads luminance, and a jig's own the light under its hood. */
  String lightUnit() {
    return lab.serving(Slot.LIGHT, Rail.Role.LOGIC).isPresent() ? "cd/m2" : "lux";
  }

  /** A line for each instrument, for the record. */
  public List<String> describe() {
    return describe(Codes.CHANNELS, (slot, rail) -> true);
  }

  /** Of those that are there, on these rails. */
  List<String> describe(List<Rail.Role> rails, BiPredicate<Slot, Rail.Role> there) {
    List<String> lines = new ArrayList<>();
    for (Slot slot : List.of(Slot.CURRENT, Slot.VOLTAGE)) {
      Map<Meter, List<String>> channels = new LinkedHashMap<>();
      rails.stream()
          .filter(rail -> there.test(slot, rail))
          .forEach(
              rail ->
                  channels
                      .computeIfAbsent(meter(slot, rail), none -> new ArrayList<>())
                      .add(String.valueOf(rail.channel())));
      channels.forEach(
          (meter, on) ->
              lines.add(
                  meter.describe(slot == Slot.CURRENT ? "mA" : "V")
                      + (on.size() == rails.size()
                          ? ""
                          : "; on channel " + String.join(" and ", on))));
    }
    if (there.test(Slot.LIGHT, Rail.Role.LOGIC)) {
      lines.add(
          light.describe(lightUnit())
              + (Double.isNaN(colour) ? "; no colour" : "; x and y ±" + Numbers.plain(colour)));
    }
    lines.add(zeros.describe());
    Stream.ofNullable(handMeter).map(HandHeld::describe).forEach(lines::add);
    return List.copyOf(lines);
  }
}
