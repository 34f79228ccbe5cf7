package oledqa.jig;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import oledqa.part.Rail;
import org.jspecify.annotations.Nullable;

/**
 * The supply and meters of one session: the jig's own, except where the bench file names another.
 * The jig's queue is sent before another acts, so that things happen in the order asked for.
 */
final class Rack {
  private final Operations own;
  private final Batcher batch;
  private final Map<Slot, Instrument> others = new EnumMap<>(Slot.class);

  /** Opens the instruments. They are closed with the jig's session. */
  Rack(Jig jig, Batcher batch, Operations own, List<Outboard> outboard) {
    this.own = own;
    this.batch = batch;
    for (Outboard each : outboard) {
      Instrument opened = each.opener().get();
      jig.closeWith(opened);
      others.put(each.slot(), opened);
    }
  }

  boolean replaces(Slot slot) {
    return others.containsKey(slot);
  }

  List<String> notes() {
    return others.values().stream().map(Instrument::note).toList();
  }

  DoubleSupplier milliamps(Rail.Role rail) {
    if (ready(Slot.CURRENT) instanceof Instrument.Ammeter meter) {
      double milliamps = meter.milliamps(rail);
      return () -> milliamps;
    }
    return own.milliamps(rail);
  }

  double volts(Rail.Role rail) {
    return ready(Slot.VOLTAGE) instanceof Instrument.Voltmeter meter
        ? meter.volts(rail)
        : own.volts(rail);
  }

  Instrument.Light light() {
    return ready(Slot.LIGHT) instanceof Instrument.LightMeter meter ? meter.light() : own.light();
  }

  /**
   * The jig is told in any case, since it drives no signal while it takes the logic rail for off.
   */
  void railOn(Rail.Role rail, double volts, double limitMilliamps) {
    if (ready(Slot.SUPPLY) instanceof Instrument.Supply supply) {
      supply.railOn(rail, volts, limitMilliamps);
    }
    own.railOn(rail, volts, limitMilliamps);
  }

  void railOff(Rail.Role rail) {
    if (!(others.get(Slot.SUPPLY) instanceof Instrument.Supply supply)) {
      own.railOff(rail);
      return;
    }
    try {
      own.railOff(rail);
      batch.flush();
    } finally {
      supply.railOff(rail);
    }
  }

  boolean limiting(Rail.Role rail) {
    return ready(Slot.SUPPLY) instanceof Instrument.Supply supply && supply.limiting(rail);
  }

  private @Nullable Instrument ready(Slot slot) {
    if (replaces(slot)) {
      batch.flush();
    }
    return others.get(slot);
  }
}
