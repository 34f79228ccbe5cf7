package oledqa.cli;

import java.nio.file.Path;
import java.util.List;
import oledqa.lot.Journal;
import oledqa.lot.Lot;
import oledqa.report.LotReports;
import oledqa.report.Reports;
import oledqa.verdict.UnitRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that asks for Allure's own result files. Without it, these methods do nothing. */
final class AllureResultsOption {
  @Option(
      names = "--allure-results",
      paramLabel = "DIR",
      order = 7,
      description =
          "Add Allure's result files to this folder, for Jenkins, TestOps or 'allure generate'.")
  private @Nullable Path folder;

  /** Call it before any unit is tested. */
  void prepare() {
    if (folder != null) {
      Reports.prepareAllureResults(folder);
    }
  }

  void write(List<UnitRecord> units, Console console) {
    if (folder != null) {
      Reports.writeAllureResults(units, folder);
      say(folder, console);
    }
  }

  void write(Lot lot, Journal journal, Console console) {
    if (folder != null) {
      LotReports.writeAllureResults(lot, journal, folder);
      say(folder, console);
    }
  }

  private static void say(Path folder, Console console) {
    console.say("Allure results: " + folder.toAbsolutePath().normalize());
  }
}
