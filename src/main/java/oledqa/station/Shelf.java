package oledqa.station;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.lot.Entry;
import oledqa.lot.Event;
import oledqa.lot.Journal;
import oledqa.lot.Lot;
import oledqa.lot.Lots;
import oledqa.report.LotExport;
import oledqa.report.LotReports;
import oledqa.report.Reports;
import oledqa.verdict.UnitRecord;

/** Reports, written when they are first asked for, and a lot's again when it has changed. */
final class Shelf {
  private static final String CSV = "export.csv";
  private static final String JSON = "export.json";
  private static final List<String> NAMES =
      List.of(LotReports.CERTIFICATE, LotReports.ALLURE, LotReports.HISTORY, CSV, JSON);
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSS", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final Journal journal;
  private final Path root;
  private final Map<String, Integer> entriesWritten = new HashMap<>();

  Shelf(Journal journal, Path root) {
    this.journal = journal;
    this.root = root;
  }

  byte[] read(String id, String name) {
    if (!NAMES.contains(name)) {
      throw Names.unknown("report", name, NAMES);
    }
    Lot lot = new Lots(journal).find(id).lot();
    return switch (name) {
      case CSV -> LotExport.csv(lot);
      case JSON -> (LotExport.json(lot) + "\n").getBytes(UTF_8);
      default -> page(lot.id(), name);
    };
  }

  private synchronized byte[] page(String id, String name) {
    List<Entry<Event>> entries = journal.entries(id, 0);
    Lot lot = Lot.of(entries);
    int count = entries.size() + journal.milestones(lot.terms().series()).size();
    Path file = root.resolve(id).resolve(name);
    if (entriesWritten.getOrDefault(id, 0) != count || !Files.exists(file)) {
      LotReports.write(lot, journal, root.resolve(id));
      entriesWritten.put(id, count);
    }
    return bytes(file);
  }

  byte[] read(UnitRecord firstArticle) {
    return bytes(keep(firstArticle));
  }

  /** Each test of a first article has a folder of its own. Returns its page. */
  synchronized Path keep(UnitRecord firstArticle) {
    String name =
        (firstArticle.simulated() ? "SIM-" : "")
            + firstArticle.part()
            + "-"
            + STAMP.format(firstArticle.startedAt());
    Path folder = root.resolve("first-article").resolve(name).toAbsolutePath().normalize();
    Path page = folder.resolve("index.html");
    if (!Files.exists(page)) {
      Reports.write(List.of(firstArticle), folder, true);
    }
    return page;
  }

  private static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }
}
