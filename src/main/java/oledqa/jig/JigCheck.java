package oledqa.jig;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import oledqa.bench.BenchFault;
import oledqa.input.Names;
import oledqa.instrument.Instrument;
import oledqa.instrument.Slot;
import oledqa.part.Curve;
import oledqa.part.Profile;
import oledqa.part.Rail;
import oledqa.verdict.Numbers;
import org.jspecify.annotations.Nullable;

/** Tests a jig whose socket is empty, and takes its zero readings. */
public final class JigCheck {
  /** One thing tested, and what was found. */
  public record Item(String name, boolean good, String found) {}

  private static final double LIMIT_MILLIAMPS = 20;

  /** Level shifters leak up to 2 uA a pin. More than this is dirt or damage. */
  private static final double MOST_LEAKAGE_MILLIAMPS = 0.05;

  private static final double MOST_DARK_LUX = 0.05;
  private static final Duration SETTLE = Duration.ofMillis(50);

  private static final Duration RELEASE = Duration.ofMillis(500);
  private static final double DOWN_VOLTS = 0.3;

  /** The ends of what the five parts ask of each channel. */
  private static final Map<Rail.Role, List<Double>> TEST_VOLTS =
      Map.of(
          Rail.Role.LOGIC,
          List.of(1.65, 5.5),
          Rail.Role.PUMP,
          List.of(3.3, 4.2),
          Rail.Role.PANEL,
          List.of(7.0, 7.5));

  private final Jig jig;
  private final Instruments instruments;
  private final Batcher batch;
  private final Operations operations;
  private final Rack rack;
  private final List<Item> items = new ArrayList<>();

  private JigCheck(Jig jig, Instruments instruments) {
    this.jig = jig;
    this.instruments = instruments;
    batch = new Batcher(jig, this::inspect);
    operations = new Operations(jig, batch);
    requireEmpty();
    rack =
        new Rack(
            new JigOwn(jig, batch, operations, instruments.lab()), instruments, Codes.CHANNELS);
    jig.closeWith(rack);
  }

  /** If the hardware is sound and the station has a file for them, saves the zero readings. */
  public static List<Item> run(Jig jig, Station station) {
    return run(jig, station, null);
  }

  /** The same, and with a part, whether the adaptor is that part's. */
  public static List<Item> run(Jig jig, Station station, @Nullable Profile part) {
    JigCheck check = new JigCheck(jig, station.instrumentsOf(jig));
    check
        .rack
        .identities()
        .forEach(note -> check.items.add(new Item("instrument", true, note.text())));
    Zeros zeros = check.measure();
    Path file = station.zerosFile();
    if (file != null && check.items.stream().allMatch(Item::good)) {
      zeros.write(file);
      check.items.add(new Item("zero readings", true, "saved in " + file));
    }
    if (jig.identity().has(Identity.Capability.ADAPTOR)) {
      check.adaptor(part);
    }
    for (Meter meter : check.instruments.meters()) {
      if (meter.due() != null) {
        check.items.add(
            new Item(
                meter.name(),
                !meter.overdue(),
                "calibration " + (meter.overdue() ? "ran out on " : "is due on ") + meter.due()));
      }
    }
    return List.copyOf(check.items);
  }

  private void adaptor(@Nullable Profile part) {
    Adaptors adaptors = instruments.lab().adaptors();
    long ohms = operations.adaptorOhms();
    Optional<String> mismatch =
        Optional.ofNullable(part).flatMap(wanted -> adaptors.mismatch(ohms, wanted.part()));
    items.add(new Item("adaptor", mismatch.isEmpty(), mismatch.orElse(adaptors.describe(ohms))));
  }

  /** The test voltages would destroy some modules. */
  private void requireEmpty() {
    if (jig.seated()) {
      throw jig.fault("a module is in the socket; take it out, and check the jig again");
    }
  }

  private void inspect(Message.Reply reply) {
    requireEmpty();
    if (reply.status() == Message.OVER_CURRENT) {
      throw shorted(reply.body().hasRemaining() ? reply.body().get() : 0);
    }
  }

  private BenchFault shorted(int channel) {
    return jig.fault(
        "channel "
            + channel
            + " is shorted, with the socket empty; look for a bent pin or a solder bridge");
  }

  private Zeros measure() {
    Map<Rail.Role, Curve> leakage = new EnumMap<>(Rail.Role.class);
    for (Rail.Role role : Codes.CHANNELS) {
      if (role != Rail.Role.LOGIC && !rack.has(Slot.SUPPLY, role)) {
        items.add(new Item(Names.of(role) + " rail", true, "has no supply, and was not tried"));
        continue;
      }
      TreeMap<Double, Double> points = new TreeMap<>();
      requireNonNull(TEST_VOLTS.get(role)).stream()
          .map(volts -> Math.min(volts, rack.mostVolts(role)))
          .distinct()
          .forEach(volts -> points.put(volts, rail(role, volts)));
      leakage.put(role, new Curve(points));
    }
    List<String> faulty = operations.faultyPins();
    items.add(
        new Item(
            "signal pins",
            faulty.isEmpty(),
            faulty.isEmpty()
                ? "each follows the jig"
                : "stuck or bridged: " + String.join(", ", faulty)));
    operations.shutDown();
    if (jig.identity().has(Identity.Capability.RELAYS)) {
      relays(leakage.keySet());
    }
    rack.cut();
    double dark = 0;
    if (rack.has(Slot.LIGHT, Rail.Role.LOGIC)) {
      dark = rack.light().value();
      items.add(
          new Item(
              "darkness under the hood",
              Math.abs(dark) <= MOST_DARK_LUX,
              Numbers.plain(dark, instruments.lightUnit())
                  + ", of at most "
                  + Numbers.plain(MOST_DARK_LUX)));
    }
    batch.flush();
    return new Zeros(LocalDate.now(ZoneId.systemDefault()), leakage, dark);
  }

  /** The supply is still on, as it would be if the host had died. */
  private void relays(Set<Rail.Role> tried) {
    operations.pause(RELEASE);
    String closed =
        tried.stream()
            .filter(role -> operations.volts(role) > DOWN_VOLTS)
            .map(Names::of)
            .collect(joining(", "));
    items.add(
        new Item(
            "relays",
            closed.isEmpty(),
            closed.isEmpty()
                ? "each cuts its rail while the supply is on"
                : "power still reaches the socket: " + closed));
  }

  /** Returns the leakage. */
  private double rail(Rail.Role role, double volts) {
    double top = Collections.max(requireNonNull(TEST_VOLTS.get(role)));
    rack.railOn(
        role,
        new Instrument.Feed(
            volts,
            instruments.supplyTolerance(),
            LIMIT_MILLIAMPS,
            rack.protection(role, top, Double.POSITIVE_INFINITY)));
    operations.pause(SETTLE);
    if (rack.limiting(role)) {
      throw shorted(role.channel());
    }
    // Whatever else reads it, the jig shows that the right output reaches the socket.
    double measured = rack.volts(role);
    double atPin = rack.roughVolts(role);
    Meter voltmeter = rack.meter(Slot.VOLTAGE, role, 0, volts);
    boolean reaches = near(atPin, volts, instruments.voltage()) || atPin == measured;
    boolean good = reaches && near(measured, volts, voltmeter);
    String found =
        Numbers.plain(measured, "V")
            + (reaches ? "" : ", but " + Numbers.plain(atPin, "V") + " at the socket");
    double milliamps = 0;
    if (rack.has(Slot.CURRENT, role)) {
      milliamps = rack.milliamps(role, LIMIT_MILLIAMPS).getAsDouble();
      good &=
          Math.abs(milliamps) - rack.jigsLoad(role)
              <= Math.max(
                  MOST_LEAKAGE_MILLIAMPS,
                  rack.meter(Slot.CURRENT, role, LIMIT_MILLIAMPS, milliamps).floor());
      found += ", leaking " + Numbers.plain(1000 * milliamps, "uA");
    }
    items.add(new Item(Names.of(role) + " rail at " + Numbers.plain(volts, "V"), good, found));
    return milliamps;
  }

  private boolean near(double measured, double volts, Meter meter) {
    return Math.abs(measured - volts)
        <= instruments.supplyTolerance() + meter.share() * volts + meter.floor();
  }
}
