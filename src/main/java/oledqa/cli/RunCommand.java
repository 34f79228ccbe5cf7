package oledqa.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import oledqa.bench.Bench;
import oledqa.desk.Additions;
import oledqa.desk.Approvals;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.lot.Typed;
import oledqa.part.Catalogue;
import oledqa.part.Profile;
import oledqa.report.Reports;
import oledqa.report.ResultsJson;
import oledqa.suite.Plugins;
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

  @Option(
      names = "--plugin",
      paramLabel = "NAME[:FILE]",
      order = 7,
      description = "A Cucumber plug-in, such as json:out.json, html:out.html or pretty.")
  private List<String> pluginNames = new ArrayList<>();

  @Mixin private AllureResultsOption allure = new AllureResultsOption();
  @Mixin private AdditionOptions own = new AdditionOptions();
  @Mixin private CatalogueOptions profiles = new CatalogueOptions();
  @Mixin private GoldenOptions goldens = new GoldenOptions();
  @Mixin private OneUnit unit = new OneUnit();
  @Mixin private Console console = new Console();

  @Override
  public Integer call() {
    String name = serial == null ? unit.unnamed() : Typed.name("--serial", serial);
    Approvals approvals = goldens.existing(profiles);
    // Only a jig can say whether its module is real, and so which golden unit and waivers it goes
    // by.
    Catalogue simulated = approvals.catalogue(true);
    Catalogue real = unit.emulated() ? simulated : approvals.catalogue(false);
    List<Profile> known = both(simulated, real, List.of());
    Additions additions = own.additions();
    Suite suite =
        features == null
            ? additions.suite(both(simulated, real, parts), known)
            : Suite.load(
                Stream.concat(Stream.of(features), additions.features().stream()).toList(),
                known,
                additions.steps());
    List<Profile> tested = withScenarios(suite, simulated.select(parts));
    if (!unit.emulated() && (parts.isEmpty() || tested.size() != 1)) {
      throw new InputException("a jig holds one module; name it with --part");
    }
    tested.forEach(part -> unit.check(asMade(part)));
    Reports.prepare(out);
    allure.prepare();
    Progress progress = new Progress(console);
    try (CtrlC ctrlC = new CtrlC();
        Plugins plugins = plugins()) {
      List<UnitRecord> records = new ArrayList<>();
      for (Profile part : tested) {
        Function<Bench, UnitRecord> test =
            bench ->
                progress.test(
                    suite.select((bench.simulated() ? simulated : real).find(part.part()), tags),
                    bench,
                    name,
                    plugins);
        records.add(unit.test(asMade(part), name, console, ctrlC, test));
      }
      if (parts.isEmpty()) {
        Standards.run(suite, tags, plugins).ifPresent(records::add);
      }
      if (records.isEmpty()) {
        throw nothingToRun("any part");
      }
      return ctrlC.exitWith(report(records, progress));
    }
  }

  private @Nullable Plugins plugins() {
    if (console.json() && pluginNames.stream().anyMatch(name -> !name.contains(":"))) {
      throw new InputException("with --json, give each --plugin a file, as in pretty:run.txt");
    }
    return pluginNames.isEmpty() ? null : new Plugins(pluginNames);
  }

  private static List<Profile> both(Catalogue one, Catalogue other, List<String> names) {
    return Stream.of(one, other).distinct().flatMap(each -> each.select(names).stream()).toList();
  }

  private Profile asMade(Profile part) {
    return profiles.asMade().find(part.part());
  }

  private int report(List<UnitRecord> units, Progress progress) {
    progress.summarise(units);
    if (console.json()) {
      console.printJson(ResultsJson.of(units));
    }
    Reports.write(units, out, !noReport);
    console.say(noReport ? "Results: " + path("results.json") : "Report: " + path("index.html"));
    allure.write(units, console);
    return Exit.of(units);
  }

  private Path path(String file) {
    return out.resolve(file).toAbsolutePath().normalize();
  }

  /** Checks every input before the first unit is powered. */
  private List<Profile> withScenarios(Suite suite, List<Profile> chosen) {
    List<Profile> tested = new ArrayList<>();
    for (Profile part : chosen) {
      if (!suite.select(part, tags).scenarios().isEmpty()) {
        tested.add(part);
      } else if (!parts.isEmpty()) {
        throw nothingToRun(part.part());
      }
    }
    return tested;
  }

  private InputException nothingToRun(String part) {
    return new InputException(
        "no scenario "
            + (tags.isBlank() ? "" : "that matches " + Names.quote(tags) + " ")
            + "is for "
            + part);
  }
}
