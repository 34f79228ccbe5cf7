package oledqa.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import oledqa.desk.Additions;
import picocli.CommandLine.Option;

/** The options that add a team's own scenarios and steps. */
final class AdditionOptions {
  @Option(
      names = "--add-features",
      paramLabel = "DIR",
      order = 53,
      description = "Run these feature files too, after the built-in ones.")
  private List<Path> features = new ArrayList<>();

  @Option(
      names = "--glue",
      paramLabel = "JAR-OR-DIR",
      order = 54,
      description = "Your own Java steps, or a library that they need.")
  private List<Path> glue = new ArrayList<>();

  Additions additions() {
    return Additions.of(features, glue);
  }
}
