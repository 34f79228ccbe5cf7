package oledqa.cli;

import java.util.Optional;
import oledqa.desk.EmulatedSocket;
import oledqa.desk.JigSocket;
import oledqa.desk.UnitSocket;
import oledqa.input.InputException;
import oledqa.jig.Station;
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

  @Mixin private DirtOption dirt = new DirtOption();

  /** The serial number of a unit that was given none. */
  String unnamed() {
    return stations.station().isEmpty() ? emulator.unit().serial() : UnitRecord.UNMARKED;
  }

  UnitSocket socket() {
    Optional<Station> station = stations.station();
    String grime = dirt.kind(photographs);
    if (station.isEmpty()) {
      return EmulatedSocket.of(emulator.unit(), photographs).soiled(grime).stoppable();
    }
    emulator.unit().requireUnused();
    if (photographs) {
      throw new InputException(
          "--photographs is for the emulator; a jig's camera is named in the bench file");
    }
    return new JigSocket(station.get());
  }

  AtTerminal attendant(Console console, CtrlC ctrlC) {
    return new AtTerminal(console, ctrlC, operator);
  }
}
