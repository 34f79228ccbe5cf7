package oledqa.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import oledqa.bench.Bench;
import oledqa.emulator.EmulatedBench;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.part.Catalogue;
import oledqa.part.Profile;
import oledqa.report.Reports;
import oledqa.report.ResultsJson;
import oledqa.suite.Selection;
import oledqa.suite.Suite;
import oledqa.suite.Tester;
import oledqa.verdict.UnitRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code oledqa run}. */
@Command(name = "run", description = "Test one unit of each part, and write the report.")
final class RunCommand implements Callable<Integer> {
  private static final int LONGEST_SERIAL = 200;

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
  @Mixin private Console console = new Console();

  private record Job(Selection selection, Bench bench) {}

  @Override
  public Integer call() {
    if (serial != null && (serial.isBlank() || serial.length() > LONGEST_SERIAL)) {
      throw new InputException("--serial must have from 1 to " + LONGEST_SERIAL + " characters");
    }
    List<Job> jobs = plan();
    Reports.prepare(out);
    Progress progress = new Progress(console);
    List<UnitRecord> units = new ArrayList<>();
    for (Job job : jobs) {
      String unitSerial = serial == null ? emulator.serial() : serial;
      progress.begin(job.selection(), unitSerial, job.bench());
      try (Tester tester = new Tester(job.selection())) {
        units.add(tester.test(job.bench(), unitSerial, progress::checked));
      }
    }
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
  private List<Job> plan() {
    Catalogue catalogue = profiles.catalogue();
    Catalogue asMade = profiles.asMade();
    List<Profile> chosen = catalogue.select(parts);
    Suite suite = features == null ? Suite.builtIn(chosen) : Suite.load(features, catalogue.all());
    List<Job> jobs = new ArrayList<>();
    for (Profile part : chosen) {
      Selection selection = suite.select(part, tags);
      if (!selection.scenarios().isEmpty()) {
        Profile made = asMade.find(part.part());
        jobs.add(new Job(selection, new EmulatedBench(made, emulator.specimen(made))));
      } else if (!parts.isEmpty()) {
        throw nothingToRun(part.part());
      }
    }
    if (jobs.isEmpty()) {
      throw nothingToRun("any part");
    }
    return jobs;
  }

  private InputException nothingToRun(String part) {
    return new InputException(
        "no scenario "
            + (tags.isBlank() ? "" : "that matches " + Names.quote(tags) + " ")
            + "is for "
            + part);
  }
}
