package oledqa.driver;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import oledqa.bench.Bench;
import oledqa.bench.PowerSupply;
import oledqa.bench.SupplyShort;
import oledqa.part.Profile;
import oledqa.part.Rail;

/** Switches a module's rails, and remembers which are on. */
final class Rails {
  /**
   * Long enough for the module's capacitors to charge, and for any controller's own reset to end.
   */
  private static final Duration INRUSH = Duration.ofMillis(12);

  /** With no power, so that the next start is a cold one. */
  private static final Duration REST = Duration.ofMillis(50);

  private static final Duration DISCHARGE = Duration.ofMillis(100);

  private final Profile profile;
  private final Bench bench;
  private final Set<Rail> live = new HashSet<>();

  Rails(Profile profile, Bench bench) {
    this.profile = profile;
    this.bench = bench;
  }

  void on(Rail rail, SupplyLevel level) {
    PowerSupply supply = bench.supply();
    live.add(rail);
    supply.on(rail.name(), level.volts(rail, supply.toleranceVolts()), rail.currentLimit());
    bench.clock().pause(INRUSH);
    if (supply.shorted(rail.name())) {
      allOff();
      throw new SupplyShort(rail.name(), rail.currentLimit());
    }
  }

  void off(Rail rail) {
    if (live.remove(rail)) {
      bench.supply().off(rail.name());
      if (live.isEmpty()) {
        bench.clock().pause(REST);
      }
    }
  }

  /** The logic rail goes last, once the panel has discharged. */
  void allOff() {
    if (othersOn()) {
      profile.rails().stream().skip(1).forEach(this::off);
      bench.clock().pause(DISCHARGE);
    }
    off(profile.logicRail());
  }

  boolean logicOn() {
    return live.contains(profile.logicRail());
  }

  boolean othersOn() {
    return live.size() > (logicOn() ? 1 : 0);
  }
}
