package oledqa.firmware;

import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import oledqa.bench.BusTiming;
import oledqa.bench.Photometer;
import oledqa.bench.Register;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;
import oledqa.part.Rail;

/** An emulated module, told of what the simulated circuit saw at its pins. */
final class WiredModule {
  private static final HexFormat HEX = HexFormat.of();
  private static final Rail.Role[] CHANNELS = {Rail.Role.LOGIC, Rail.Role.PUMP, Rail.Role.PANEL};

  /** What an amplifier gives into a short. The firmware has to enforce the part's own limit. */
  private static final double AMPLIFIER_MILLIAMPS = 500;

  private static final double NEARLY = 0.94;
  private static final Set<String> SUPPLY_SIDE = Set.of("rail", "milliamps", "volts");

  final EmulatedBench bench;
  private final Profile part;
  private final Feed feed;
  private final boolean[] closed = new boolean[CHANNELS.length];
  private final double[] fed = new double[CHANNELS.length];

  /** Rails just under their working range, which is no misuse unless they stay there. */
  private final Map<Rail, Double> rising = new HashMap<>();

  WiredModule(Profile part, Specimen unit, Feed feed, LongSupplier nanos) {
    this.part = part;
    this.feed = feed;
    bench = new EmulatedBench(part, unit, nanos);
    // The processor never comes near the printed cycle time, where a marginal unit goes wrong.
    BusTiming slower = part.timing().relaxed();
    switch (part.bus()) {
      case PARALLEL -> bench.parallel().setTiming(slower);
      case SPI -> bench.spi().setTiming(slower);
      case I2C -> bench.i2c().setTiming(slower);
    }
  }

  /** Returns the answer, if the event is a question. */
  Optional<Object> hear(String verb, String[] words) {
    if (!SUPPLY_SIDE.contains(verb)) {
      followFeed();
      rising.forEach((rail, volts) -> bench.supply().on(rail.name(), volts, AMPLIFIER_MILLIAMPS));
      rising.clear();
    }
    switch (verb) {
      case "rail" -> rail(words[0]).ifPresent(rail -> amplify(rail, Double.parseDouble(words[1])));
      case "relay" -> {
        int channel = Integer.parseInt(words[0]);
        closed[channel] = words[1].equals("1");
        feed.relay(channel, closed[channel]);
        followFeed();
      }
      case "reset" ->
          bench.resetLine().pulse(Duration.ofNanos(Simulator.nanos(Long.parseLong(words[0]))));
      case "write" -> bench.parallel().write(register(words[0]), Integer.parseInt(words[1]));
      case "spi" -> bench.spi().write(register(words[0]), HEX.parseHex(words[1]));
      case "i2c-write" -> bench.i2c().write(Integer.parseInt(words[0]), HEX.parseHex(words[1]));
      default -> {
        return Optional.of(answer(verb, words));
      }
    }
    return Optional.empty();
  }

  private Object answer(String verb, String[] words) {
    return switch (verb) {
      case "read" -> bench.parallel().read(register(words[0])).getAsInt();
      case "rom" ->
          HEX.formatHex(
              bench.spi().askFontRom(HEX.parseHex(words[1]), Integer.parseInt(words[0])).get());
      case "i2c-probe" ->
          bench.i2c().write(Integer.parseInt(words[0]), new byte[0]).getAsBoolean() ? 1 : 0;
      case "i2c-read" -> bench.i2c().read(Integer.parseInt(words[0])).getAsInt();
      case "milliamps" ->
          rail(words[0]).map(rail -> bench.supply().milliamps(rail).value()).orElse(0.0);
      case "volts" -> rail(words[0]).map(rail -> bench.supply().volts(rail).value()).orElse(0.0);
      case "feed" -> supplySide(Integer.parseInt(words[0]));
      case "light" -> {
        Photometer.Light light = bench.photometer().measure();
        yield light.luminance().value() + " " + light.x().value() + " " + light.y().value();
      }
      default -> throw new IllegalArgumentException("the simulator said " + verb);
    };
  }

  /** The supply's voltage and limit, and whether the module holds it at that limit. */
  private String supplySide(int channel) {
    followFeed();
    boolean shorted = fed[channel] > 0 && rail(channel).filter(bench.supply()::shorted).isPresent();
    return feed.volts(channel) + " " + feed.limitMilliamps(channel) + (shorted ? " 1" : " 0");
  }

  void followFeed() {
    for (int channel = 0; channel < CHANNELS.length; channel++) {
      double volts = closed[channel] ? feed.volts(channel) : 0;
      if (volts != fed[channel]) {
        fed[channel] = volts;
        double limit = feed.limitMilliamps(channel);
        rail(channel).ifPresent(rail -> supply(rail, volts, limit));
      }
    }
  }

  /** The custom board brings a rail up from a few percent below, as it trims it. */
  private void amplify(String name, double volts) {
    Rail rail = part.rail(name);
    rising.remove(rail);
    if (volts < rail.min() && volts > NEARLY * rail.min()) {
      rising.put(rail, volts);
    }
    supply(name, rising.containsKey(rail) ? rail.min() : volts, AMPLIFIER_MILLIAMPS);
  }

  private void supply(String rail, double volts, double limitMilliamps) {
    if (volts > 0) {
      bench.supply().on(rail, volts, limitMilliamps);
    } else {
      bench.supply().off(rail);
    }
  }

  private Optional<String> rail(String channel) {
    return rail(Integer.parseInt(channel));
  }

  private Optional<String> rail(int channel) {
    return part.rail(CHANNELS[channel]).map(Rail::name);
  }

  private static Register register(String level) {
    return level.equals("1") ? Register.DATA : Register.COMMAND;
  }
}
