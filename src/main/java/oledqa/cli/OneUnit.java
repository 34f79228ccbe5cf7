package oledqa.cli;

import java.util.Optional;
import java.util.function.Function;
import oledqa.bench.Bench;
import oledqa.emulator.EmulatedBench;
import oledqa.jig.Station;
import oledqa.part.Profile;
import oledqa.verdict.UnitRecord;
import picocli.CommandLine.Mixin;

/** The options that say where one unit is, and who looks at it. */
final class OneUnit {
  @Mixin private EmulatorOptions emulator = new EmulatorOptions();
  @Mixin private StationOptions stations = new StationOptions();
  @Mixin private OperatorOption operator = new OperatorOption();

  boolean emulated() {
    return stations.station().isEmpty();
  }

  /** The serial number of a unit that was given none. */
  String unnamed() {
    return emulated() ? emulator.serial() : "UNMARKED";
  }

  /** Refuses options that do not suit this part, before any unit is powered. */
  void check(Profile part) {
    if (emulated()) {
      emulator.specimen(part);
    } else {
      emulator.requireUnused();
    }
  }

  /** Hands the bench to a test. Of a jig that cannot be reached, the record says so. */
  UnitRecord test(
      Profile part, String serial, Console console, CtrlC ctrlC, Function<Bench, UnitRecord> test) {
    check(part);
    try (OperatorOption person = operator) {
      Function<Bench, UnitRecord> attended = bench -> test.apply(person.attend(bench, console));
      Optional<Station> station = stations.station();
      if (station.isPresent()) {
        return Sockets.test(station.get(), part, serial, console, ctrlC, attended);
      }
      return attended.apply(ctrlC.stopping(new EmulatedBench(part, emulator.specimen(part))));
    }
  }
}
