package oledqa.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import oledqa.input.AtomicFile;
import oledqa.input.InputException;
import oledqa.verdict.Check;
import oledqa.verdict.UnitRecord;

/** Writes a run's reports into a folder. */
public final class Reports {
  private static final String JSON = "results.json";
  private static final String JUNIT = "junit.xml";
  private static final String HTML = "index.html";

  private Reports() {}

  /**
   * Creates the folder and proves it writable, so that no unit is tested for a report that cannot
   * be saved.
   *
   * @throws InputException if the reports could not be written there
   */
  public static void prepare(Path folder) {
    AtomicFile.prepareFolder(folder);
    for (String name : List.of(JSON, JUNIT, HTML)) {
      if (Files.isDirectory(folder.resolve(name))) {
        throw new InputException(folder.resolve(name) + ": cannot write: a folder is in the way");
      }
    }
  }

  /**
   * Replaces {@code results.json}, {@code junit.xml} and {@code index.html}, each atomically.
   *
   * @param html whether to write the page and add the run to the trend; if not, the page of an
   *     earlier run is removed, since it would pass for this run's
   * @throws InputException naming the file that could not be written, and why
   */
  public static void write(List<UnitRecord> units, Path folder, boolean html) {
    AtomicFile.prepareFolder(folder);
    AtomicFile.replace(folder.resolve(JSON), (ResultsJson.of(units) + "\n").getBytes(UTF_8));
    AtomicFile.replace(folder.resolve(JUNIT), JunitXml.of(units));
    Path page = folder.resolve(HTML);
    if (html) {
      History history = History.extend(folder.resolve("history"), units);
      AtomicFile.replace(page, AllureReport.of(units, history).getBytes(UTF_8));
    } else {
      removeOldPage(page);
    }
  }

  /**
   * Creates a folder for Allure's result files and proves that they can be added to it.
   *
   * @throws InputException if they could not
   */
  public static void prepareAllureResults(Path folder) {
    AllureFolder.prepare(folder);
  }

  /**
   * Adds Allure's own result files to a folder, and removes nothing. A unit that the folder already
   * has is added as a further test of it, and never as a retry.
   *
   * @throws InputException naming the file that could not be written, and why
   */
  public static void writeAllureResults(List<UnitRecord> units, Path folder) {
    AllureRunExport.write(units, folder);
  }

  private static void removeOldPage(Path page) {
    try {
      if (Page.isOurs(page)) {
        Files.delete(page);
      }
    } catch (IOException e) {
      throw InputException.cannot("remove the earlier report", page, e);
    }
  }

  /** What the glass showed where a check did not pass, beside what was due, as lines of text. */
  public static List<String> pictures(Check check) {
    return check.sighting().map(Evidence::rows).orElse(List.of());
  }
}
