package oledqa.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import oledqa.input.AtomicFile;
import oledqa.input.InputException;
import oledqa.verdict.UnitRecord;

/**
 * The latest runs into one folder, newest first. Simulated and real units have a file each.
 *
 * <p>Trouble with these files becomes a warning on the report: the run matters more than its trend.
 */
final class History {
  static final int RUNS_KEPT = 20;

  private static final ObjectMapper JSON = new ObjectMapper();

  /** The content of a history file. */
  record Saved(List<PastRun> runs) {
    Saved {
      runs = List.copyOf(runs);
    }
  }

  private final Path folder;
  private final Map<Boolean, List<PastRun>> runsBySimulated = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  private History(Path folder) {
    this.folder = folder;
  }

  /** For a report that has no earlier runs. */
  static History none() {
    return new History(Path.of(""));
  }

  /** Adds a run to the history in a folder, and returns the history with that run in it. */
  static History extend(Path folder, List<UnitRecord> units) {
    History history = new History(folder);
    for (boolean simulated : List.of(false, true)) {
      List<PastRun.Unit> kind =
          units.stream().filter(u -> u.simulated() == simulated).map(PastRun.Unit::of).toList();
      if (!kind.isEmpty()) {
        history.add(simulated, kind);
      }
    }
    return history;
  }

  /** This run and those before it. Empty if this run had no unit of the kind. */
  List<PastRun> runs(boolean simulated) {
    return runsBySimulated.getOrDefault(simulated, List.of());
  }

  List<PastRun> earlierRuns(boolean simulated) {
    return runs(simulated).stream().skip(1).toList();
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void add(boolean simulated, List<PastRun.Unit> units) {
    String name = simulated ? "simulated.json" : "real.json";
    List<PastRun> earlier = read(name);
    List<PastRun> runs = new ArrayList<>();
    runs.add(new PastRun(earlier.isEmpty() ? 1 : earlier.get(0).number() + 1, units));
    earlier.stream().limit(RUNS_KEPT - 1L).forEach(runs::add);
    runsBySimulated.put(simulated, List.copyOf(runs));
    try {
      AtomicFile.prepareFolder(folder);
      AtomicFile.replace(folder.resolve(name), JSON.writeValueAsBytes(new Saved(runs)));
    } catch (InputException e) {
      warnings.add("history/" + name + " could not be written, so the trend will lack this run.");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<PastRun> read(String name) {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file)) {
      return List.of();
    }
    try {
      Saved saved = JSON.readValue(Files.readAllBytes(file), Saved.class);
      return saved == null ? startAgain(name) : saved.runs();
    } catch (IOException e) {
      return startAgain(name);
    }
  }

  private List<PastRun> startAgain(String name) {
    String warning = "history/" + name + " could not be read, so the trend starts again.";
    String aside = name + ".damaged";
    try {
      Files.move(folder.resolve(name), folder.resolve(aside), StandardCopyOption.ATOMIC_MOVE);
      warnings.add(warning + " The file is kept as " + aside + ".");
    } catch (IOException e) {
      warnings.add(warning);
    }
    return List.of();
  }
}
