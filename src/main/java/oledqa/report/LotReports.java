package oledqa.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oledqa.input.AtomicFile;
import oledqa.input.InputException;
import oledqa.lot.Journal;
import oledqa.lot.Lot;

/** Writes a lot's reports into a folder, from its records alone. An open lot gets drafts. */
public final class LotReports {
  public static final String ALLURE = "index.html";
  public static final String CERTIFICATE = "certificate.html";
  public static final String HISTORY = "history.html";

  private LotReports() {}

  /**
   * Creates the folder and proves it writable.
   *
   * @throws InputException if the reports could not be written there
   */
  public static void prepare(Path folder) {
    AtomicFile.prepareFolder(folder);
    for (String name : List.of(ALLURE, CERTIFICATE, HISTORY)) {
      if (Files.isDirectory(folder.resolve(name))) {
        throw new InputException(folder.resolve(name) + ": cannot write: a folder is in the way");
      }
    }
  }

  /**
   * Replaces the three pages, each atomically, and none until all are made.
   *
   * @throws InputException naming the file that could not be written, and why
   */
  public static void write(Lot lot, Journal journal, Path folder) {
    prepare(folder);
    List<Requirement> requirements = Requirement.of(lot);
    Map.of(
            CERTIFICATE, Certificate.of(lot, requirements),
            HISTORY, HistoryPage.of(lot, journal),
            ALLURE, LotAllure.of(lot, requirements, journal))
        .forEach((name, html) -> AtomicFile.replace(folder.resolve(name), html.getBytes(UTF_8)));
  }

  /**
   * Writes Allure's own result files for every test and visual inspection of a lot. They replace
   * the lot's earlier ones in that folder, and no others.
   *
   * @throws InputException naming the file that could not be written, and why
   */
  public static void writeAllureResults(Lot lot, Journal journal, Path folder) {
    AllureLotExport.write(lot, journal, folder);
  }
}
