package oledqa.firmware;

import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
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

  final EmulatedBench bench;
  private final Profile part;

  WiredModule(Profile part, Specimen unit, LongSupplier nanos) {
    this.part = part;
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
    switch (verb) {
      case "rail" -> rail(words[0]).ifPresent(rail -> supply(rail, Double.parseDouble(words[1])));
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
      case "light" -> {
        Photometer.Light light = bench.photometer().measure();
        yield light.luminance().value() + " " + light.x().value() + " " + light.y().value();
      }
      default -> throw new IllegalArgumentException("the simulator said " + verb);
    };
  }

  private void supply(String rail, double volts) {
    if (volts > 0) {
      bench.supply().on(rail, volts, AMPLIFIER_MILLIAMPS);
    } else {
      bench.supply().off(rail);
    }
  }

  private Optional<String> rail(String channel) {
    return part.rail(CHANNELS[Integer.parseInt(channel)]).map(Rail::name);
  }

  private static Register register(String level) {
    return level.equals("1") ? Register.DATA : Register.COMMAND;
  }
}
