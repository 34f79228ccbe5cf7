package oledqa.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import oledqa.desk.PartsRun;
import oledqa.input.InputException;
import oledqa.lot.Typed;
import oledqa.report.Reports;
import oledqa.report.ResultsJson;
import oledqa.suite.Plugins;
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
      description =
          "Run only these scenarios, such as incoming, or \"@incoming and not @disputed\".")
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
    PartsRun run =
        new PartsRun(
            new PartsRun.Scope(parts, tags, features, own.additions()),
            goldens.existing(profiles),
            profiles.asMade(),
            unit.socket());
    Reports.prepare(out);
    allure.prepare();
    Progress progress = new Progress(console);
    try (CtrlC ctrlC = new CtrlC();
        Plugins plugins = plugins();
        AtTerminal person = unit.attendant(console, ctrlC)) {
      List<UnitRecord> records = run.test(name, person, progress, plugins);
      return ctrlC.exitWith(report(records, progress));
    }
  }

  private @Nullable Plugins plugins() {
    if (console.json() && pluginNames.stream().anyMatch(name -> !name.contains(":"))) {
      throw new InputException("with --json, give each --plugin a file, as in pretty:run.txt");
    }
    return pluginNames.isEmpty() ? null : new Plugins(pluginNames);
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
}
