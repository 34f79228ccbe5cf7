package oledqa.cli;

import java.nio.file.Path;
import oledqa.desk.Published;
import oledqa.lot.Inspection;
import oledqa.lot.Journal;
import oledqa.lot.Lot;
import oledqa.report.LotReports;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code oledqa lot report}. */
@Command(
    name = "report",
    description = "Write a lot's certificate, its Allure report and its supplier's history.")
final class LotReportCommand extends OneLot {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 1,
      description = "Where they go. Default: reports/LOT")
  private @Nullable Path out;

  @Mixin private AllureResultsOption allure = new AllureResultsOption();

  private record Written(String certificate, String report, String history) implements Published {}

  @Override
  int work(Inspection inspection, Journal journal) {
    Lot lot = inspection.lot();
    if (lot.closed().isEmpty()) {
      console.say(lot.id() + " is still open, so these are drafts.");
    }
    Path folder = out == null ? Path.of("reports", lot.id()) : out;
    allure.prepare();
    write(lot, journal, folder, console);
    allure.write(lot, journal, console);
    if (console.json()) {
      console.printAsJson(written(folder));
    }
    return Exit.PASS;
  }

  /** Writes the reports, and says where they are. */
  static void write(Lot lot, Journal journal, Path folder, Console console) {
    LotReports.write(lot, journal, folder);
    Written written = written(folder);
    console.say("Certificate: " + written.certificate());
    console.say("Report: " + written.report());
    console.say("History: " + written.history());
  }

  private static Written written(Path folder) {
    Path whole = folder.toAbsolutePath().normalize();
    return new Written(
        whole.resolve(LotReports.CERTIFICATE).toString(),
        whole.resolve(LotReports.ALLURE).toString(),
        whole.resolve(LotReports.HISTORY).toString());
  }
}
