package oledqa.cli;

import oledqa.input.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that spoils rendered photographs. */
final class DirtOption {
  @Option(
      names = "--dirt",
      paramLabel = "KIND",
      order = 65,
      description =
          "Spoil the photographs with dust, lens-dust, film, still-bands or auto-exposure.")
  private @Nullable String kind;

  @Nullable String kind(boolean photographs) {
    if (kind != null && !photographs) {
      throw new InputException("--dirt needs --photographs");
    }
    return kind;
  }
}
