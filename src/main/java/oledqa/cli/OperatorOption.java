package oledqa.cli;

import oledqa.bench.Attended;
import oledqa.bench.Bench;
import oledqa.lot.Typed;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that makes a person the sight. Close it once the units are tested. */
final class OperatorOption implements AutoCloseable {
  @Option(
      names = "--operator",
      paramLabel = "NAME",
      order = 73,
      description = "This person looks at the glass, and answers in the terminal.")
  private @Nullable String name;

  private @Nullable TerminalOperator operator;

  boolean given() {
    return name != null;
  }

  /** The bench, with the operator at it if one was named. */
  Bench attend(Bench bench, Console console) {
    if (name == null) {
      return bench;
    }
    if (operator == null) {
      operator = TerminalOperator.open(Typed.name("--operator", name), console);
    }
    operator.showGlassOf(bench);
    return new Attended(bench, operator);
  }

  @Override
  public void close() {
    if (operator != null) {
      operator.close();
      operator = null;
    }
  }
}
