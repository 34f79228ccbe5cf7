package oledqa.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import oledqa.bench.SupplyShort;
import oledqa.desk.EmulatedSocket;
import oledqa.desk.JigSocket;
import oledqa.desk.Published;
import oledqa.desk.Replayed;
import oledqa.desk.Seating;
import oledqa.desk.Unattended;
import oledqa.desk.UnitSocket;
import oledqa.input.InputException;
import oledqa.input.TextFiles;
import oledqa.jig.Station;
import oledqa.part.Profile;
import oledqa.picture.Glass;
import oledqa.trace.Hex;
import oledqa.trace.Trace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code oledqa replay}. */
@Command(
    name = "replay",
    description =
        "Send a trace to a module, on the emulator or a jig, and show what its glass then shows.")
final class ReplayCommand implements Callable<Integer> {
  @Mixin private PartOption named = new PartOption();

  @Option(
      names = "--bus",
      paramLabel = "4",
      order = 2,
      description = "Send each byte as two nibbles. Default: 8 data lines.")
  private int dataLines = 8;

  @Option(
      names = "--png",
      paramLabel = "FILE",
      order = 3,
      description = "Save the glass as a picture, too.")
  private @Nullable Path png;

  @Option(
      names = "--photograph",
      paramLabel = "FILE",
      order = 4,
      description = "Save a PNG of it as an emulated camera sees it; --seed picks the camera.")
  private @Nullable Path photograph;

  @Parameters(paramLabel = "FILE", description = "The trace, or - for standard input.")
  private Path file = Path.of("-");

  @Mixin private CatalogueOptions profiles = new CatalogueOptions();
  @Mixin private EmulatorOptions emulator = new EmulatorOptions();
  @Mixin private StationOptions stations = new StationOptions();
  @Mixin private Console console = new Console();

  private record Result(
      String part, boolean simulated, List<String> dots, List<String> reads, List<String> warnings)
      implements Published {}

  @Override
  public Integer call() {
    Profile part = named.in(profiles.catalogue());
    part.requireDataLines(dataLines);
    Trace trace = readTrace();
    Optional<Station> station = stations.station();
    try {
      if (station.isEmpty()) {
        return replay(trace, part, EmulatedSocket.of(emulator.unit(), false), Unattended.NO_ONE);
      }
      emulator.unit().requireUnused();
      try (CtrlC ctrlC = new CtrlC()) {
        return replay(trace, part, new JigSocket(station.get()), new AtTerminal(console, ctrlC));
      }
    } catch (SupplyShort e) {
      console.say(String.valueOf(e.getMessage()));
      return Exit.FAIL;
    }
  }

  private int replay(Trace trace, Profile part, UnitSocket socket, Seating.Attendant attendant) {
    Replayed replayed = Replayed.of(trace, part, dataLines, socket, attendant);
    if (png != null) {
      replayed.savePicture(png);
    }
    if (photograph != null) {
      replayed.savePhotograph(photograph, emulator.unit());
    }
    Result result =
        new Result(
            part.part(),
            replayed.simulated(),
            replayed.dots(),
            replayed.reads().stream().map(Hex::of).toList(),
            replayed.warnings());
    if (console.json()) {
      console.printAsJson(result);
    } else {
      show(result, part.glass());
    }
    return Exit.PASS;
  }

  private Trace readTrace() {
    if (!file.toString().equals("-")) {
      return Trace.parse(TextFiles.read(file), file.toString());
    }
    try {
      return Trace.parse(TextFiles.read(System.in, "standard input"), "standard input");
    } catch (IOException e) {
      throw InputException.cannot("read", "standard input", e);
    }
  }

  /** Prints rows of dots, with the gaps between character cells. */
  static void showDots(List<String> rows, Glass glass, Console console) {
    for (int y = 0; y < rows.size(); y++) {
      if (glass.cells() && y > 0 && y % Glass.CELL_HEIGHT == 0) {
        console.say("");
      }
      console.say(glass.cells() ? rows.get(y).replaceAll(".{5}(?=.)", "$0 ") : rows.get(y));
    }
  }

  private void show(Result result, Glass glass) {
    console.say(result.part() + (result.simulated() ? "  SIMULATED" : ""));
    showDots(result.dots(), glass, console);
    if (!result.reads().isEmpty()) {
      console.say("reads: " + String.join(" ", result.reads()));
    }
    result.warnings().forEach(warning -> console.say("warning: " + warning));
  }
}
