package oledqa.cli;

import java.util.Optional;
import java.util.function.Function;
import oledqa.bench.Bench;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.Studio;
import oledqa.emulator.unit.Specimen;
import oledqa.input.InputException;
import oledqa.jig.Station;
import oledqa.part.Profile;
import oledqa.verdict.UnitRecord;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where one unit is, and who looks at it. */
final class OneUnit {
  @Mixin private EmulatorOptions emulator = new EmulatorOptions();
  @Mixin private StationOptions stations = new StationOptions();
  @Mixin private OperatorOption operator = new OperatorOption();

  @Option(
      names = "--photographs",
      order = 64,
      description = "See the emulated glass through rendered photographs, as a camera would.")
  private boolean photographs;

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
      if (photographs) {
        throw new InputException(
            "--photographs is for the emulator; a jig's camera is named in the bench file");
      }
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
      Specimen unit = emulator.specimen(part);
      return attended.apply(
          ctrlC.stopping(
              photographs ? new Studio(part).bench(unit) : new EmulatedBench(part, unit)));
    }
  }
}
