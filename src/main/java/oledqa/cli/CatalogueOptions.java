package oledqa.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oledqa.part.Catalogue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which profiles a command knows. */
final class CatalogueOptions {
  @Option(
      names = "--parts",
      paramLabel = "DIR",
      order = 50,
      description = "Add the part profiles in this folder.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--overlay",
      paramLabel = "FILE",
      order = 51,
      description = "Apply a buyer's limits, start-up bytes or waivers to a part.")
  private List<Path> overlays = new ArrayList<>();

  private @Nullable Catalogue catalogue;

  Catalogue catalogue() {
    if (catalogue == null) {
      catalogue = new Catalogue(folders, overlays);
    }
    return catalogue;
  }

  /**
   * With more overlays after the user's own. A file that the user has named is not applied twice.
   */
  Catalogue with(List<Path> more) {
    Set<Path> named =
        overlays.stream()
            .map(file -> file.toAbsolutePath().normalize())
            .collect(Collectors.toSet());
    return new Catalogue(
        folders,
        Stream.concat(overlays.stream(), more.stream().filter(file -> !named.contains(file)))
            .toList());
  }

  /** The parts as their makers describe them. A buyer's limits do not change what is in the box. */
  Catalogue asMade() {
    return overlays.isEmpty() ? catalogue() : new Catalogue(folders, List.of());
  }
}
