package oledqa.cli;

import oledqa.part.Catalogue;
import oledqa.part.Profile;
import picocli.CommandLine.Option;

/** The option of a command that works on one part. */
final class PartOption {
  @Option(
      names = "--part",
      paramLabel = "P",
      required = true,
      order = 0,
      description = "The part's number.")
  private String name = "";

  Profile in(Catalogue catalogue) {
    return catalogue.find(name);
  }
}
