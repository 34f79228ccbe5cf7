package oledqa.cli;

import java.util.List;
import oledqa.desk.Approvals;
import oledqa.desk.GoldenPlace;
import oledqa.part.Goldens;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the golden captures are. */
final class GoldenOptions {

  @Option(
      names = "--golden",
      paramLabel = "DIR",
      order = 52,
      description =
          "The golden captures and the waivers beside them, or one capture, or 'none'. Default: $"
              + GoldenPlace.VARIABLE
              + ", or oledqa/golden in your home folder.")
  private @Nullable String typed;

  /** For a command that may make the folder. */
  Approvals approvals(CatalogueOptions profiles) {
    return new Approvals(profiles::with, new GoldenPlace(typed).path());
  }

  /** For a command that only reads it. */
  Approvals existing(CatalogueOptions profiles) {
    return new Approvals(profiles::with, new GoldenPlace(typed).existing());
  }

  List<Goldens.Kept> all() {
    return new GoldenPlace(typed).captures();
  }
}
