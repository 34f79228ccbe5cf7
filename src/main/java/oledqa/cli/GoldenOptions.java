package oledqa.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import oledqa.desk.Approvals;
import oledqa.desk.Places;
import oledqa.input.InputException;
import oledqa.part.Goldens;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the golden captures are. */
final class GoldenOptions {
  private static final String VARIABLE = "OLEDQA_GOLDEN";

  @Option(
      names = "--golden",
      paramLabel = "DIR",
      order = 52,
      description =
          "The golden captures and the waivers beside them, or one capture, or 'none'. Default: $"
              + VARIABLE
              + ", or oledqa/golden in your home folder.")
  private @Nullable String typed;

  private String place() {
    return Places.of(typed, VARIABLE, "golden");
  }

  private @Nullable Path path() {
    return place().equals("none") ? null : Path.of(place());
  }

  /** For a command that may make the folder. */
  Approvals approvals(CatalogueOptions profiles) {
    return new Approvals(profiles::with, path());
  }

  /** For a command that only reads it. */
  Approvals existing(CatalogueOptions profiles) {
    requireExists();
    return approvals(profiles);
  }

  List<Goldens.Kept> all() {
    requireExists();
    Path path = path();
    return path == null ? List.of() : new Goldens(path).all();
  }

  /** A mistyped folder must not pass for an empty one. */
  private void requireExists() {
    Path path = path();
    if ((typed != null || System.getenv(VARIABLE) != null) && path != null && !Files.exists(path)) {
      throw new InputException(place() + ": there are no golden captures here");
    }
  }
}
