package oledqa.jig;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import oledqa.bench.BenchFault;
import oledqa.bench.PowerSupply;
import oledqa.bench.Reading;
import oledqa.bench.SupplyShort;
import oledqa.instrument.Instrument;
import oledqa.instrument.Slot;
import oledqa.part.Profile;
import oledqa.part.Rail;
import oledqa.verdict.Numbers;

/** A jig's rails and their meters. */
final class JigSupply implements PowerSupply {
  /** A supply whose limit is 20 mA may hold the current at little more than half of that. */
  private static final double SUSPECT_SHARE = 0.5;

  private static final double UP_SHARE = 0.9;

  /** In mA. No leak runs backwards by so much. */
  private static final double LEAST_REVERSED = 0.05;

  private final Profile part;
  private final Instruments instruments;
  private final Rack rack;

  private final Map<Rail.Role, Double> set = new EnumMap<>(Rail.Role.class);

  JigSupply(Profile part, Instruments instruments, Rack rack) {
    this.part = part;
    this.instruments = instruments;
    this.rack = rack;
  }

  /** Whether the logic rail is on, as far as the host knows. */
  boolean live() {
    return set.containsKey(Rail.Role.LOGIC);
  }

  /** Notes that the jig has cut every rail, and says why. */
  SupplyShort tripped(int channel) {
    set.clear();
    Rail rail =
        part.rails().stream()
            .filter(candidate -> candidate.role().channel() == channel)
            .findFirst()
            .orElse(part.logicRail());
    return new SupplyShort(rail.name(), rail.currentLimit());
  }

  @Override
  public double toleranceVolts() {
    return instruments.supplyTolerance();
  }

  /** The voltage that an ammeter takes, at half of the rail's limit. No good unit draws more. */
  @Override
  public double burdenVolts(String rail) {
    double limit = part.rail(rail).currentLimit();
    return rack.ohms(role(rail), limit) * limit / 2000;
  }

  @Override
  public void on(String rail, double volts, double currentLimitMilliamps) {
    Rail pin = part.rail(rail);
    double protection = rack.protection(pin.role(), Math.max(volts, pin.max()), pin.absoluteMax());
    rack.railOn(
        pin.role(),
        new Instrument.Feed(volts, toleranceVolts(), currentLimitMilliamps, protection));
    set.put(pin.role(), volts);
  }

  @Override
  public void off(String rail) {
    set.remove(role(rail));
    rack.railOff(role(rail));
  }

  /**
   * The jig watches for that itself, and cuts the rails without being asked. The short is thrown
   * when its reply comes. Only another supply may hold a rail at its limit.
   */
  @Override
  public boolean shorted(String rail) {
    return rack.limiting(role(rail));
  }

  @Override
  public void requireSound() {
    rack.requireAsSet(Codes.CHANNELS);
    part.rails().forEach(rail -> requireNoShort(rail.name()));
  }

  /** A lab supply says nothing when a module shorts in mid-test, until it is asked. */
  private void requireNoShort(String rail) {
    if (shorted(rail)) {
      rack.cut();
      throw tripped(role(rail).channel());
    }
  }

  @Override
  public Reading milliamps(String rail) {
    return askMilliamps(rail).get();
  }

  @Override
  public Supplier<Reading> askMilliamps(String rail) {
    Rail.Role role = role(rail);
    double limit = part.rail(rail).currentLimit();
    instruments.meter(Slot.CURRENT, role).requireInDate();
    DoubleSupplier asked = rack.milliamps(role, limit);
    double zero = instruments.zeros().milliamps(role, set.getOrDefault(role, 0.0));
    return () -> {
      double milliamps = asked.getAsDouble();
      if (milliamps > SUSPECT_SHARE * limit) {
        requireNoShort(rail);
      }
      Meter meter =
          rack.meter(Slot.CURRENT, role, limit, milliamps).widenedBy(rack.unknownLoad(role));
      Reading reading = meter.reading(() -> milliamps - zero);
      if (instruments.lab().serving(Slot.CURRENT, role).isPresent()) {
        requirePossible(meter, rail, milliamps, 2 * reading.uncertainty());
      }
      return reading;
    };
  }

  /** No module can drive its rail, or draw far more than the supply allows. */
  private void requirePossible(Meter meter, String rail, double milliamps, double doubt) {
    boolean reversed = milliamps < -LEAST_REVERSED - doubt;
    if (reversed || milliamps > 2 * part.rail(rail).currentLimit() + doubt) {
      throw new BenchFault(
          "the "
              + meter.name()
              + " reads "
              + Numbers.plain(milliamps, "mA")
              + " on "
              + rail
              + (reversed
                  ? "; swap its leads"
                  : ", which the supply cannot give; check that it is set to direct current"));
    }
  }

  @Override
  public Reading volts(String rail) {
    Rail.Role role = role(rail);
    Meter meter =
        rack.onlyJigSees(role) ? instruments.voltage() : rack.meter(Slot.VOLTAGE, role, 0, 0);
    Reading reading = meter.reading(() -> rack.volts(role));
    if (reading.value() < -1) {
      throw new BenchFault(
          "the "
              + meter.name()
              + " reads "
              + Numbers.plain(reading.value(), "V")
              + " on "
              + rail
              + "; swap its leads");
    }
    return reading;
  }

  @Override
  public double roughVolts(String rail) {
    double volts = rack.roughVolts(role(rail));
    if (volts < UP_SHARE * set.getOrDefault(role(rail), 0.0)) {
      requireNoShort(rail);
    }
    return volts;
  }

  private Rail.Role role(String rail) {
    return part.rail(rail).role();
  }
}
