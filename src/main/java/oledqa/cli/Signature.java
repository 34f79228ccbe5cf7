package oledqa.cli;

import oledqa.lot.Typed;
import picocli.CommandLine.Option;

/** The option that says who answers for an entry. */
final class Signature {
  @Option(
      names = "--by",
      paramLabel = "NAME",
      order = 79,
      description = "Who answers for this. Default: your login name.")
  private String name = System.getProperty("user.name");

  String name() {
    return Typed.name("--by", name);
  }
}
