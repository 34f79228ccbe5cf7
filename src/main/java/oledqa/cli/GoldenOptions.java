package oledqa.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
          "The golden captures, or one of them, or 'none'. Default: $"
              + VARIABLE
              + ", or oledqa/golden in your home folder.")
  private @Nullable String typed;

  private @Nullable List<Goldens.Kept> all;

  private String place() {
    return Places.of(typed, VARIABLE, "golden");
  }

  /** Whether or not it exists yet; null for 'none'. */
  @Nullable Path path() {
    return place().equals("none") ? null : Path.of(place());
  }

  Goldens folder() {
    if (place().equals("none")) {
      throw new InputException("name a folder for the captures with --golden");
    }
    return new Goldens(Path.of(place()));
  }

  /** A mistyped folder must not pass for an empty one. */
  List<Goldens.Kept> all() {
    if (all == null) {
      boolean named = typed != null || System.getenv(VARIABLE) != null;
      boolean none = place().equals("none");
      if (named && !none && !Files.exists(Path.of(place()))) {
        throw new InputException(place() + ": there are no golden captures here");
      }
      all = none ? List.of() : folder().all();
    }
    return all;
  }
}
