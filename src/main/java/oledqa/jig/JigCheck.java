package oledqa.jig;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import oledqa.input.Names;
import oledqa.part.Curve;
import oledqa.part.Rail;
import oledqa.verdict.Numbers;

/** Tests a jig whose socket is empty, and takes its zero readings. */
public final class JigCheck {
  /** One thing tested, and what was found. */
  public record Item(String name, boolean good, String found) {}

  private static final double LIMIT_MILLIAMPS = 20;

  /** Level shifters leak up to 2 uA a pin. More than this is dirt or damage. */
  private static final double MOST_LEAKAGE_MILLIAMPS = 0.05;

  private static final double MOST_DARK_LUX = 0.05;
  private static final Duration SETTLE = Duration.ofMillis(50);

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
    rack = new Rack(jig, batch, operations, instruments.outboard());
  }

  /** If the hardware is sound and the station has a file for them, saves the zero readings. */
  public static List<Item> run(Jig jig, Station station) {
    JigCheck check = new JigCheck(jig, station.instrumentsOf(jig));
    check.requireEmpty();
    Zeros zeros = check.measure();
    Path file = station.zerosFile();
    if (file != null && check.items.stream().allMatch(Item::good)) {
      zeros.write(file);
      check.items.add(new Item("zero readings", true, "saved in " + file));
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

  /** The test voltages would destroy some modules. */
  private void requireEmpty() {
    if (jig.seated()) {
      throw jig.fault("a module is in the socket; take it out, and check the jig again");
    }
  }

  private void inspect(Message.Reply reply) {
    requireEmpty();
    if (reply.status() == Message.OVER_CURRENT) {
      throw jig.fault(
          "channel "
              + (reply.body().hasRemaining() ? reply.body().get() : 0)
              + " is shorted, with the socket empty; look for a bent pin or a solder bridge");
    }
  }

  private Zeros measure() {
    Map<Rail.Role, Curve> leakage = new EnumMap<>(Rail.Role.class);
    for (Rail.Role role : Codes.CHANNELS) {
      TreeMap<Double, Double> points = new TreeMap<>();
      requireNonNull(TEST_VOLTS.get(role)).forEach(volts -> points.put(volts, rail(role, volts)));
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
    double dark = 0;
    if (rack.replaces(Slot.LIGHT) || jig.identity().has(Identity.Capability.LIGHT)) {
      dark = rack.light().lux();
      items.add(
          new Item(
              "darkness under the hood",
              Math.abs(dark) <= MOST_DARK_LUX,
              Numbers.plain(dark, "lux") + ", of at most " + Numbers.plain(MOST_DARK_LUX)));
    }
    batch.flush();
    return new Zeros(LocalDate.now(ZoneId.systemDefault()), leakage, dark);
  }

  /** Returns the leakage. */
  private double rail(Rail.Role role, double volts) {
    rack.railOn(role, volts, LIMIT_MILLIAMPS);
    operations.pause(SETTLE);
    double measured = rack.volts(role);
    double milliamps = rack.milliamps(role).getAsDouble();
    double allowed =
        instruments.supplyTolerance()
            + instruments.voltage().share() * volts
            + instruments.voltage().floor();
    boolean good =
        Math.abs(measured - volts) <= allowed && Math.abs(milliamps) <= MOST_LEAKAGE_MILLIAMPS;
    items.add(
        new Item(
            Names.of(role) + " rail at " + Numbers.plain(volts, "V"),
            good,
            Numbers.plain(measured, "V") + ", leaking " + Numbers.plain(1000 * milliamps, "uA")));
    return milliamps;
  }
}
