package oledqa.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import oledqa.bench.Bench;
import oledqa.bench.SupplyShort;
import oledqa.camera.ImageFiles;
import oledqa.driver.Replay;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.Studio;
import oledqa.input.InputException;
import oledqa.input.TextFiles;
import oledqa.jig.Jig;
import oledqa.jig.Station;
import oledqa.part.Profile;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.report.GlassPicture;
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
      String part,
      boolean simulated,
      List<String> dots,
      List<String> reads,
      List<String> warnings) {}

  @Override
  public Integer call() {
    Profile part = named.in(profiles.catalogue());
    part.requireDataLines(dataLines);
    Trace trace = readTrace();
    Optional<Station> station = stations.station();
    try {
      if (station.isEmpty()) {
        return replay(trace, part, new EmulatedBench(part, emulator.specimen(part)));
      }
      emulator.requireUnused();
      try (CtrlC ctrlC = new CtrlC();
          Jig jig = Jig.open(station.get().port(), Jig.PATIENCE)) {
        return replay(trace, part, Sockets.seat(jig, station.get(), part, console, ctrlC));
      }
    } catch (SupplyShort e) {
      console.say(String.valueOf(e.getMessage()));
      return Exit.FAIL;
    }
  }

  private int replay(Trace trace, Profile part, Bench bench) {
    Replay replay = Replay.of(trace, part, bench, dataLines);
    Frame glass = replay.glass();
    if (png != null && glass != null) {
      try {
        Files.write(png, GlassPicture.png(part.glass(), glass));
      } catch (IOException e) {
        throw InputException.cannot("write", png, e);
      }
    }
    if (photograph != null && glass != null) {
      ImageFiles.write(
          new Studio(part).photographer(emulator.specimen(part).seed()).shoot(glass::luminance),
          photograph);
    }
    List<String> reads = replay.reads().stream().map(Hex::of).toList();
    Result result =
        new Result(
            part.part(),
            bench.simulated(),
            glass == null ? List.of() : glass.dots().rows(),
            reads,
            replay.warnings());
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
