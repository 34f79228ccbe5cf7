package oledqa.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import oledqa.input.AtomicFile;
import oledqa.input.InputException;
import oledqa.verdict.Check;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;

/** A folder of Allure's result files, which earlier runs and other tools may have written to. */
final class AllureFolder {
  static final String PREFIX = "oledqa-";

  private static final String RESULT = "-result.json";
  private static final long MOST_BYTES = 4 << 20;

  /** Or a unit on which nothing ran would be missing from the report. */
  private static final Check NOTHING =
      new Check(
          "NONE",
          "A check ran",
          "Bench",
          "",
          "",
          null,
          List.of(),
          Outcome.NOT_CHECKED,
          "no check ran on this unit",
          0,
          List.of(),
          "",
          List.of());

  private final AllureCategories categories = new AllureCategories();
  private final Set<Path> written = new HashSet<>();
  private final Path folder;
  private final AllureResultFile maker;

  AllureFolder(Path folder, boolean evidenceOfPasses) {
    prepare(folder);
    this.folder = folder;
    maker = new AllureResultFile(new AllureAttachments(folder), categories, evidenceOfPasses);
  }

  /** Creates the folder, and proves that it and its two shared files can be added to. */
  static void prepare(Path folder) {
    AtomicFile.prepareFolder(folder);
    AllureCategories.read(folder);
    AllureEnvironment.read(folder);
  }

  /** Takes a name for a subject's files, unless an earlier or a concurrent run has it. */
  boolean claim(String name) {
    Path first = result(name, 0);
    try {
      Files.createFile(first);
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    } catch (IOException e) {
      throw InputException.cannot("write", first, e);
    }
  }

  /** Writes a result for each of a subject's checks. */
  void write(String name, AllureSubject subject) {
    UnitRecord unit = subject.unit();
    List<Entry> entries =
        unit.checks().isEmpty()
            ? List.of(new Entry("", "", unit.startedAt().toEpochMilli(), unit, NOTHING))
            : Entry.of(unit, 0, subject.heading());
    for (int i = 0; i < entries.size(); i++) {
      Path file = result(name, i);
      AtomicFile.replace(file, bytes(maker.of(subject, entries.get(i)).toString()));
      written.add(file);
    }
  }

  /** Removes the results whose names start so, other than those just written. */
  void removeEarlier(String name) {
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(folder, PREFIX + name + "-*" + RESULT)) {
      for (Path file : files) {
        if (!written.contains(file)) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw InputException.cannot("remove earlier results from", folder, e);
    }
  }

  /** Adds the categories of what was written, and these facts, to the shared files. */
  void finish(Map<String, String> environment) {
    categories.addTo(folder);
    AllureEnvironment.addTo(folder, environment);
  }

  private Path result(String name, int index) {
    return folder.resolve(PREFIX + name + "-" + index + RESULT);
  }

  static byte[] bytes(String json) {
    return (json + "\n").getBytes(UTF_8);
  }

  /** The content of a shared file. */
  static byte[] read(Path file) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
        throw new InputException(file + ": cannot add to it: it is not a file of 4 MB or less");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }
}
