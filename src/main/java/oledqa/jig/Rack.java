package oledqa.jig;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import oledqa.bench.BenchFault;
import oledqa.bench.NotObserved;
import oledqa.instrument.Instrument;
import oledqa.instrument.Placed;
import oledqa.instrument.Slot;
import oledqa.part.Rail;
import oledqa.verdict.Note;
import oledqa.verdict.Numbers;

/**
 * The supply and meters of one session: the jig's own, except where the bench file names another.
 * The jig's queue is sent before another acts, so that things happen in the order asked for.
 */
final class Rack implements AutoCloseable {
  private static final Duration PANEL_DISCHARGE = Duration.ofMillis(100);

  private static final double PROTECTION_MARGIN = 1.1;

  /** A DP832's third output gives 5.3 V, and its protection reaches 5.5 V. */
  private static final double PROTECTION_REACH = 1.035;

  /** In mA: the most that the protocol lets a jig of relays draw from a rail. */
  private static final double STANDING_LOAD = 0.015;

  /** In mA, with that of four level shifters and their pull-ups. */
  private static final double SHIFTERS_LOAD = 0.2;

  private final Own own;
  private final Instruments instruments;
  private final Lab lab;
  private final List<Rail.Role> rails;
  private final Map<Placed, Instrument> others = new LinkedHashMap<>();

  /** The rails that reach the module. */
  private final Set<Rail.Role> live = EnumSet.noneOf(Rail.Role.class);

  /** The rails whose lab supply may be on. Behind an open relay it stays so, which saves time. */
  private final Set<Rail.Role> fed = EnumSet.noneOf(Rail.Role.class);

  /** Opens the instruments that these rails need. If one fails, none stays open. */
  Rack(Own own, Instruments instruments, List<Rail.Role> rails) {
    this.own = own;
    this.instruments = instruments;
    this.lab = instruments.lab();
    this.rails = rails;
    try {
      lab.placed().stream().filter(this::needed).forEach(each -> others.put(each, own.open(each)));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private boolean needed(Placed placed) {
    return placed.jobs().values().stream()
        .anyMatch(
            channels -> rails.stream().anyMatch(rail -> channels.containsKey(rail.channel())));
  }

  private boolean relays() {
    return own.has(Identity.Capability.RELAYS);
  }

  /** Whether anything does this job on this rail. */
  boolean has(Slot slot, Rail.Role rail) {
    return lab.serving(slot, rail).isPresent()
        || switch (slot) {
          case SUPPLY, CURRENT -> !relays();
          case VOLTAGE -> true;
          case LIGHT -> own.has(Identity.Capability.LIGHT);
        };
  }

  /** For the record. */
  List<Note> notes() {
    List<Note> notes =
        new ArrayList<>(
            instruments.describe(rails, this::has).stream().map(Note::instrument).toList());
    notes.addAll(identities());
    lab.placed().stream()
        .filter(each -> !needed(each))
        .forEach(
            each ->
                notes.add(
                    Note.instrument(
                        each.name() + " was not used, as this part has no rail on its channel")));
    if (relays() && instruments.zeros().taken() == null) {
      notes.add(
          Note.instrument(
              "currents are in more doubt until 'oledqa jig check' has measured the jig's own"
                  + " load"));
    }
    return notes;
  }

  List<Note> identities() {
    return others.values().stream().flatMap(each -> each.notes().stream()).distinct().toList();
  }

  /** The most that a rail can be given. */
  double mostVolts(Rail.Role rail) {
    return lab.serving(Slot.SUPPLY, rail)
        .map(
            supply ->
                supply
                    .model()
                    .outputs()
                    .get(requireNonNull(supply.channels(Slot.SUPPLY).get(rail.channel())) - 1))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Where a supply cuts out: a margin above {@code top}, but within its reach and the ceiling. */
  double protection(Rail.Role rail, double top, double ceiling) {
    double level = Math.min(PROTECTION_MARGIN * top, PROTECTION_REACH * mostVolts(rail));
    return Math.floor(100 * Math.min(level, ceiling) + 1e-6) / 100;
  }

  /** What an ammeter puts into a rail with this limit. */
  double ohms(Rail.Role rail, double limitMilliamps) {
    return lab.serving(Slot.CURRENT, rail)
        .map(meter -> meter.model().ohms(limitMilliamps))
        .orElse(0.0);
  }

  /** The most that a jig of relays adds to a reading. A supply sees its level shifters too. */
  double jigsLoad(Rail.Role rail) {
    boolean shifters =
        rail == Rail.Role.LOGIC
            && lab.serving(Slot.CURRENT, rail)
                .filter(meter -> !meter.model().outputs().isEmpty())
                .isPresent();
    return !relays() ? 0 : shifters ? SHIFTERS_LOAD : STANDING_LOAD;
  }

  /**
   * How much of that cannot be told from a module's current. The shifters' is never quite steady.
   */
  double unknownLoad(Rail.Role rail) {
    if (instruments.zeros().taken() == null) {
      return jigsLoad(rail);
    }
    return jigsLoad(rail) > STANDING_LOAD ? STANDING_LOAD : 0;
  }

  /** The meter behind a reading of this size, which is no finer than its model can be. */
  Meter meter(Slot slot, Rail.Role rail, double limitMilliamps, double value) {
    return instruments
        .meter(slot, rail)
        .noFinerThan(
            lab.serving(slot, rail)
                .map(each -> each.model().floor(slot, limitMilliamps, value))
                .orElse(0.0));
  }

  DoubleSupplier milliamps(Rail.Role rail, double limitMilliamps) {
    if (!has(Slot.CURRENT, rail)) {
      throw NotObserved.lacking("a current meter on channel " + rail.channel());
    }
    Optional<Instrument> meter = ready(Slot.CURRENT, rail);
    meter.ifPresent(each -> each.expect(limitMilliamps));
    return meter.map(each -> polled(each.milliamps(rail))).orElseGet(() -> own.milliamps(rail));
  }

  /** Whether only the jig can see the module's pin: a supply sees its own terminals. */
  boolean onlyJigSees(Rail.Role rail) {
    return lab.serving(Slot.VOLTAGE, rail)
        .filter(meter -> meter.model().outputs().isEmpty() || live.contains(rail))
        .isEmpty();
  }

  double volts(Rail.Role rail) {
    return onlyJigSees(rail)
        ? own.volts(rail)
        : polled(ready(Slot.VOLTAGE, rail).orElseThrow().volts(rail));
  }

  /** At the module's pin, by the quickest means. */
  double roughVolts(Rail.Role rail) {
    return relays() ? own.volts(rail) : volts(rail);
  }

  Instrument.Light light() {
    return ready(Slot.LIGHT, Rail.Role.LOGIC)
        .map(meter -> polled(meter.light()))
        .orElseGet(own::light);
  }

  /** The time that a reading took then shows on the jig's clock. */
  private <T> T polled(T reading) {
    own.poll();
    return reading;
  }

  /**
   * The jig is told in any case, since it drives no signal while it takes the logic rail for off.
   */
  void railOn(Rail.Role rail, Instrument.Feed feed) {
    requireSupply(rail, feed.volts());
    ready(Slot.CURRENT, rail).ifPresent(meter -> meter.expect(feed.limitMilliamps()));
    ready(Slot.SUPPLY, rail)
        .ifPresent(
            supply -> {
              fed.add(rail);
              supply.railOn(rail, feed);
            });
    own.railOn(rail, feed);
    live.add(rail);
  }

  private void requireSupply(Rail.Role rail, double volts) {
    if (!has(Slot.SUPPLY, Rail.Role.LOGIC)) {
      throw new BenchFault(
          "this jig has no supply of its own; name the one on channel 0 under 'supply' in a bench"
              + " file, and give that with --bench");
    }
    if (!has(Slot.SUPPLY, rail)) {
      throw NotObserved.lacking("a supply for channel " + rail.channel());
    }
    if (volts > mostVolts(rail)) {
      throw NotObserved.lacking(
          "a supply that gives "
              + Numbers.plain(volts, "V")
              + " on channel "
              + rail.channel()
              + "; this output gives at most "
              + Numbers.plain(mostVolts(rail), "V"));
    }
  }

  void railOff(Rail.Role rail) {
    own.railOff(rail);
    // With the logic rail, the jig switches off all of its own.
    List<Rail.Role> going = rail == Rail.Role.LOGIC ? Codes.CHANNELS : List.of(rail);
    live.removeAll(going);
    if (!relays()) {
      starve(going);
    }
  }

  /** Switches off every rail, and every output. */
  void cut() {
    own.shutDown();
    live.clear();
    starve(Codes.CHANNELS);
  }

  /** Switches off the lab's outputs for these rails. */
  void starve(List<Rail.Role> going) {
    if (!Collections.disjoint(fed, going)) {
      own.flush();
      try {
        requireAsSet(going);
      } finally {
        switchOff(going, (rail, supply) -> supply.railOff(rail));
      }
    }
  }

  /** Someone may have turned a knob, and the module has then not been tested as the record says. */
  void requireAsSet(List<Rail.Role> which) {
    which.stream()
        .filter(fed::contains)
        .forEach(rail -> ready(Slot.SUPPLY, rail).orElseThrow().requireAsSet(rail));
  }

  /** The logic rail goes last, once the panel has discharged. */
  private void switchOff(List<Rail.Role> going, BiConsumer<Rail.Role, Instrument> how) {
    boolean panel = false;
    for (Rail.Role rail : List.of(Rail.Role.PANEL, Rail.Role.PUMP, Rail.Role.LOGIC)) {
      if (going.contains(rail) && fed.contains(rail)) {
        if (panel && rail == Rail.Role.LOGIC && !relays()) {
          LockSupport.parkNanos(PANEL_DISCHARGE.toNanos());
        }
        how.accept(rail, opened(Slot.SUPPLY, rail).orElseThrow());
        fed.remove(rail);
        panel = true;
      }
    }
  }

  boolean limiting(Rail.Role rail) {
    return live.contains(rail)
        && ready(Slot.SUPPLY, rail).map(supply -> polled(supply.limiting(rail))).orElse(false);
  }

  private Optional<Instrument> opened(Slot slot, Rail.Role rail) {
    return lab.serving(slot, rail).map(others::get);
  }

  private Optional<Instrument> ready(Slot slot, Rail.Role rail) {
    Optional<Instrument> instrument = opened(slot, rail);
    instrument.ifPresent(any -> own.flush());
    return instrument;
  }

  /** Called however a run ends, once the jig has been told to shut down. */
  @Override
  public void close() {
    own.close();
    try {
      switchOff(Codes.CHANNELS, Rack::offAtLast);
    } finally {
      others.values().forEach(Instrument::close);
      others.clear();
    }
  }

  /** A link that has dropped unnoticed fails once, and is then opened again. */
  private static void offAtLast(Rail.Role rail, Instrument supply) {
    for (int attempt = 1; ; attempt++) {
      try {
        supply.railOff(rail);
        return;
      } catch (BenchFault e) {
        if (attempt == 2) {
          // The unit's record is complete by now, and must not be lost to this.
          System.err.println(
              "The supply of channel "
                  + rail.channel()
                  + " may still be on. Switch it off before you touch the module. "
                  + e.getMessage());
          return;
        }
      }
    }
  }
}
