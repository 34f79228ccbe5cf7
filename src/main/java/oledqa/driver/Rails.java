package oledqa.driver;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.bench.Clock;
import oledqa.bench.NotObserved;
import oledqa.bench.PowerSupply;
import oledqa.bench.SupplyShort;
import oledqa.part.Profile;
import oledqa.part.Rail;
import oledqa.verdict.Numbers;

/** Switches a module's rails, and remembers which are on. */
final class Rails {
  /**
   * Long enough for the module's capacitors to charge, and for any controller's own reset to end.
   */
  private static final Duration INRUSH = Duration.ofMillis(12);

  /** The least time with no power, however soon the rail is down. */
  private static final Duration REST = Duration.ofMillis(10);

  private static final Duration DISCHARGE = Duration.ofMillis(100);

  /** Below this no controller keeps its state, so the next start is a cold one. */
  private static final double DOWN_VOLTS = 0.3;

  private static final Duration LONGEST_FALL = Duration.ofSeconds(8);
  private static final Duration BETWEEN_READINGS = Duration.ofMillis(20);

  /** A rail under this share of its setting has not come up. */
  private static final double UP_SHARE = 0.9;

  /** A converter draws less at a higher voltage, but a module that has reset draws far less. */
  private static final double RUNNING_SHARE = 0.35;

  private final Profile profile;
  private final Bench bench;

  /** The rails that are on, and the voltage that each was set to. */
  private final Map<Rail, Double> live = new LinkedHashMap<>();

  Rails(Profile profile, Bench bench) {
    this.profile = profile;
    this.bench = bench;
  }

  void on(Rail rail, SupplyLevel level) {
    PowerSupply supply = bench.supply();
    if (rail.equals(profile.logicRail()) && !logicOn()) {
      awaitDown(rail);
    }
    double volts = level.volts(rail, supply.toleranceVolts(), supply.burdenVolts(rail.name()));
    live.put(rail, volts);
    supply.on(rail.name(), volts, rail.currentLimit());
    bench.clock().pause(INRUSH);
    if (supply.shorted(rail.name())) {
      allOff();
      throw new SupplyShort(rail.name(), rail.currentLimit());
    }
  }

  /** A controller whose supply has not fallen does not reset, and would be blamed for that. */
  private void awaitDown(Rail rail) {
    Clock clock = bench.clock();
    double volts = bench.supply().roughVolts(rail.name());
    Duration from = clock.elapsed();
    Duration waited = Duration.ZERO;
    while (volts > DOWN_VOLTS) {
      if (waited.compareTo(LONGEST_FALL) > 0) {
        throw new BenchFault(
            rail.name()
                + " is still at "
                + Numbers.plain(volts, "V")
                + " after "
                + LONGEST_FALL.toSeconds()
                + " s off, so the module cannot be started cold; look for something that feeds the"
                + " rail, or fit a bleed resistor");
      }
      clock.pause(BETWEEN_READINGS);
      volts = bench.supply().roughVolts(rail.name());
      waited = clock.elapsed().minus(from);
    }
    // A rail that was slow to get here is slow to fall the rest of the way.
    clock.pause(waited.dividedBy(4));
  }

  /** Sets the rails that are on to another level, and says whether the module kept its current. */
  boolean runOnAt(SupplyLevel level) {
    try {
      double before = milliamps();
      List.copyOf(live.keySet()).forEach(rail -> on(rail, level));
      return milliamps() > RUNNING_SHARE * before;
    } catch (NotObserved e) {
      return false;
    }
  }

  private double milliamps() {
    return live.keySet().stream()
        .mapToDouble(rail -> bench.supply().milliamps(rail.name()).value())
        .sum();
  }

  /** What is wrong, if a rail that was switched on is not up. */
  Optional<String> sagging() {
    bench.supply().requireSound();
    for (Map.Entry<Rail, Double> rail : live.entrySet()) {
      double volts = bench.supply().roughVolts(rail.getKey().name());
      if (volts < UP_SHARE * rail.getValue()) {
        return Optional.of(
            rail.getKey().name()
                + " is at "
                + Numbers.plain(volts, "V")
                + ", though it was set to "
                + Numbers.plain(rail.getValue(), "V"));
      }
    }
    return Optional.empty();
  }

  Set<Rail> live() {
    return Set.copyOf(live.keySet());
  }

  void off(Rail rail) {
    if (live.remove(rail) != null) {
      bench.supply().off(rail.name());
      if (live.isEmpty()) {
        bench.clock().pause(REST);
      }
    }
  }

  /** The logic rail goes last, once the panel has discharged. */
  void allOff() {
    othersOff();
    off(profile.logicRail());
  }

  void othersOff() {
    if (othersOn()) {
      profile.rails().stream().skip(1).forEach(this::off);
      bench.clock().pause(DISCHARGE);
    }
  }

  boolean logicOn() {
    return live.containsKey(profile.logicRail());
  }

  boolean othersOn() {
    return live.size() > (logicOn() ? 1 : 0);
  }
}
