package oledqa.cli;

import picocli.CommandLine.Option;
import oledqa.lot.Typed;
/** The option that says who answers for an entry. */
final class Signature {
  @Option(names = "--by", paramLabel = "NAME", order = 79, description = "Who answers for this. Default: your login name.")
  private String name = System.getProperty("user.name");

  String name() {
    return Typed.name("--by", name);
  }
}
