package oledqa.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import oledqa.bench.Bench;
import oledqa.emulator.EmulatedBench;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.jig.Station;
import oledqa.lot.Typed;
import oledqa.part.Catalogue;
import oledqa.part.Profile;
import oledqa.report.Reports;
import oledqa.report.ResultsJson;
import oledqa.suite.Selection;
import oledqa.suite.Standards;
import oledqa.suite.Suite;
import oledqa.verdict.UnitRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code oledqa run}. */
@Command(name = "run", description = "Test one unit of each part, and write the report.")
final class RunCommand implements Callable<Integer> {
  private static final String UNMARKED = "UNMARKED";

  @Option(
      names = "--part",
      paramLabel = "P",
      order = 1,
      description = "A part to test. Default: every part.")
  private List<String> parts = new ArrayList<>();

  @Option(
      names = "--tags",
      paramLabel = "EXPR",
      order = 2,
      description = "Run only these scenarios, such as '@incoming'.")
  private String tags = "";

  @Option(
      names = "--features",
      paramLabel = "DIR",
      order = 3,
      description = "Run these feature files instead of the built-in ones.")
  private @Nullable Path features;

  @Option(
      names = "--serial",
      paramLabel = "S",
      order = 4,
      description = "The unit's serial number, for the record.")
  private @Nullable String serial;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 5,
      description = "Where the report goes. Default: reports")
  private Path out = Path.of("reports");

  @Option(
      names = "--no-report",
      order = 6,
      description = "Write results.json and junit.xml, but no index.html.")
  private boolean noReport;

  @Mixin private CatalogueOptions profiles = new CatalogueOptions();
  @Mixin private EmulatorOptions emulator = new EmulatorOptions();
  @Mixin private StationOptions stations = new StationOptions();
  @Mixin private Console console = new Console();

  @Override
  public Integer call() {
    serial = serial == null ? null : Typed.name("--serial", serial);
    Catalogue catalogue = profiles.catalogue();
    List<Profile> chosen = catalogue.select(parts);
    Suite suite = features == null ? Suite.builtIn(chosen) : Suite.load(features, catalogue.all());
    List<Selection> selections = select(suite, chosen);
    Optional<Station> station = stations.station();
    Progress progress = new Progress(console);
    if (station.isEmpty()) {
      List<Bench> benches = selections.stream().map(this::emulated).toList();
      Reports.prepare(out);
      List<UnitRecord> records = new ArrayList<>();
      benches.forEach(
          bench ->
              records.add(
                  progress.test(
                      selections.get(records.size()), bench, serialOr(emulator.serial()))));
      if (parts.isEmpty()) {
        Standards.run(suite, tags).ifPresent(records::add);
      }
      if (records.isEmpty()) {
        throw nothingToRun("any part");
      }
      return report(records, progress);
    }
    emulator.requireUnused();
    if (parts.isEmpty() || selections.size() != 1) {
      throw new InputException("a jig holds one module; name it with --part");
    }
    Reports.prepare(out);
    try (CtrlC ctrlC = new CtrlC()) {
      Function<Bench, UnitRecord> test =
          bench -> progress.test(selections.get(0), bench, serialOr(UNMARKED));
      return ctrlC.exitWith(
          report(
              List.of(
                  Sockets.test(
                      station.get(),
                      selections.get(0).part(),
                      serialOr(UNMARKED),
                      console,
                      ctrlC,
                      test)),
              progress));
    }
  }

  private String serialOr(String otherwise) {
    return serial == null ? otherwise : serial;
  }

  private Bench emulated(Selection selection) {
    Profile made = profiles.asMade().find(selection.part().part());
    return new EmulatedBench(made, emulator.specimen(made));
  }

  private int report(List<UnitRecord> units, Progress progress) {
    progress.summarise(units);
    if (console.json()) {
      console.printJson(ResultsJson.of(units));
    }
    Reports.write(units, out, !noReport);
    console.say(noReport ? "Results: " + path("results.json") : "Report: " + path("index.html"));
    return Exit.of(units);
  }

  private Path path(String file) {
    return out.resolve(file).toAbsolutePath().normalize();
  }

  /** Checks every input before the first unit is powered. */
  private List<Selection> select(Suite suite, List<Profile> chosen) {
    List<Selection> selections = new ArrayList<>();
    for (Profile part : chosen) {
      Selection selection = suite.select(part, tags);
      if (!selection.scenarios().isEmpty()) {
        selections.add(selection);
      } else if (!parts.isEmpty()) {
        throw nothingToRun(part.part());
      }
    }

    return selections;
  }

  private InputException nothingToRun(String part) {
    return new InputException(
        "no scenario "
            + (tags.isBlank() ? "" : "that matches " + Names.quote(tags) + " ")
            + "is for "
            + part);
  }
}
