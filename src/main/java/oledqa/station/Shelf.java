package oledqa.station;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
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

/** A lot's reports, written when they are first asked for and again when the lot has changed. */
final class Shelf {
  private static final String CSV = "export.csv";
  private static final String JSON = "export.json";
  private static final List<String> NAMES =
      List.of(LotReports.CERTIFICATE, LotReports.ALLURE, LotReports.HISTORY, CSV, JSON);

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
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }
}
