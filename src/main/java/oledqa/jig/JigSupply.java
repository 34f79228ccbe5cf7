package oledqa.jig;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import oledqa.bench.PowerSupply;
import oledqa.bench.Reading;
import oledqa.bench.SupplyShort;
import oledqa.part.Profile;
import oledqa.part.Rail;

/** A jig's rails and their meters. */
final class JigSupply implements PowerSupply {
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
            .filter(candidate -> Codes.CHANNELS.indexOf(candidate.role()) == channel)
            .findFirst()
            .orElse(part.logicRail());
    return new SupplyShort(rail.name(), rail.currentLimit());
  }

  @Override
  public double toleranceVolts() {
    return instruments.supplyTolerance();
  }

  @Override
  public void on(String rail, double volts, double currentLimitMilliamps) {
    rack.railOn(role(rail), volts, currentLimitMilliamps);
    set.put(role(rail), volts);
  }

  @Override
  public void off(String rail) {
    rack.railOff(role(rail));
    set.remove(role(rail));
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
  public Reading milliamps(String rail) {
    return askMilliamps(rail).get();
  }

  @Override
  public Supplier<Reading> askMilliamps(String rail) {
    instruments.current().requireInDate();
    Rail.Role role = role(rail);
    DoubleSupplier milliamps = rack.milliamps(role);
    double zero = instruments.zeros().milliamps(role, set.getOrDefault(role, 0.0));
    return () -> instruments.current().reading(() -> milliamps.getAsDouble() - zero);
  }

  @Override
  public Reading volts(String rail) {
    return instruments.voltage().reading(() -> rack.volts(role(rail)));
  }

  @Override
  public double roughVolts(String rail) {
    return rack.volts(role(rail));
  }

  private Rail.Role role(String rail) {
    return part.rail(rail).role();
  }
}
