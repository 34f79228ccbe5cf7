package oledqa.part;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import oledqa.input.AtomicFile;
import oledqa.input.InputException;
import oledqa.input.TextFiles;

/** A folder of golden captures, or a single one. Captures are only ever added. */
public final class Goldens {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSS", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** A capture, with the file that holds it and that file's text. */
  public record Kept(Path file, String text, Golden golden) {}

  private final Path place;

  public Goldens(Path place) {
    this.place = place;
  }

  /** Oldest first. */
  public List<Kept> all() {
    List<Path> files = Files.isRegularFile(place) ? List.of(place) : files();
    return files.stream()
        .map(Goldens::read)
        .sorted(Comparator.comparing(kept -> kept.golden().capturedAt()))
        .toList();
  }

  private List<Path> files() {
    if (!Files.exists(place)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(place)) {
      return files.filter(Goldens::isCapture).sorted().toList();
    } catch (IOException e) {
      throw InputException.cannot("read", place, e);
    }
  }

  private static boolean isCapture(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return !name.startsWith(".") && name.endsWith(".json") && name.contains(".golden");
  }

  private static Kept read(Path file) {
    String text = TextFiles.read(file);
    return new Kept(file, text, GoldenFile.parse(file.toString(), text));
  }

  /** The one in force: the latest of this part. Simulated and real units never meet. */
  public static Optional<Kept> latest(List<Kept> all, String part, boolean simulated) {
    return all.stream()
        .filter(kept -> kept.golden().part().equalsIgnoreCase(part))
        .filter(kept -> kept.golden().simulated() == simulated)
        .reduce((earlier, later) -> later);
  }

  /** Proves that a capture could be kept, before a unit is tested for one. */
  public void prepare() {
    AtomicFile.prepareFolder(place);
  }

  /** Writes a new file, whole or not at all. */
  public Path add(Golden golden) {
    Path file =
        place.resolve(golden.part() + "-" + STAMP.format(golden.capturedAt()) + GoldenFile.ENDING);
    AtomicFile.replace(file, GoldenFile.text(golden).getBytes(UTF_8));
    return file;
  }
}
