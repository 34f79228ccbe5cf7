package oledqa.desk;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import oledqa.input.FileNames;
import oledqa.input.InputException;
import oledqa.part.Goldens;
import org.jspecify.annotations.Nullable;

/**
 * Where the golden captures are. Internal.
 *
 * @param typed what the user gave, if anything
 */
public record GoldenPlace(@Nullable String typed) {
  public static final String VARIABLE = "OLEDQA_GOLDEN";

  private String place() {
    return Places.of(typed, VARIABLE, "golden");
  }

  /** Null for {@code none}. It need not exist. */
  public @Nullable Path path() {
    return place().equals("none") ? null : FileNames.typed(place());
  }

  /** The same, for work that only reads it: a mistyped folder must not pass for an empty one. */
  public @Nullable Path existing() {
    Path path = path();
    if ((typed != null || System.getenv(VARIABLE) != null) && path != null && !Files.exists(path)) {
      throw new InputException(place() + ": there are no golden captures here");
    }
    return path;
  }

  public List<Goldens.Kept> captures() {
    Path path = existing();
    return path == null ? List.of() : new Goldens(path).all();
  }
}
