package oledqa.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import oledqa.desk.Published;
import oledqa.input.FileNames;
import oledqa.input.Secrets;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command's words go. With {@code --json}, standard output is kept for the JSON alone. */
final class Console {
  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  private CommandSpec command;

  @Option(
      names = "--json",
      order = 100,
      description = "Print one JSON document, and nothing else, on standard output.")
  private boolean json;

  /** Text from files and devices must not steer the terminal, nor a password reach a log. */
  static String safe(String text) {
    return Secrets.hide(text).replaceAll("[\\p{Cc}&&[^\\n]]", "?");
  }

  /**
   * Whether a person is at the keyboard. From Java 22 a console exists even when input is piped.
   */
  @SuppressWarnings("SystemConsoleNull")
  static boolean attended() {
    java.io.Console terminal = System.console();
    try {
      return terminal != null
          && (boolean) java.io.Console.class.getMethod("isTerminal").invoke(terminal);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  boolean json() {
    return json;
  }

  /** A line for a person. */
  void say(String line) {
    (json ? command.commandLine().getErr() : command.commandLine().getOut()).println(safe(line));
  }

  /** Rows of cells, in aligned columns. */
  void table(String indent, List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    rows.forEach(
        row ->
            Arrays.setAll(
                widths, i -> Math.max(widths[i], i < row.size() ? row.get(i).length() : 0)));
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int i = 0; i < row.size(); i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
      }
      say(line.toString().stripTrailing());
    }
  }

  void printJson(String document) {
    command
        .commandLine()
        .getOut()
        .println((FileNames.WINDOWS ? inAscii(document) : document).strip());
  }

  /**
   * The same JSON in any code page: PowerShell decodes a pipe by the console's, and not as UTF-8.
   */
  static String inAscii(String document) {
    StringBuilder ascii = new StringBuilder();
    document
        .chars()
        .forEach(c -> ascii.append(c < 0x80 ? Character.toString(c) : "\\u%04x".formatted(c)));
    return ascii.toString();
  }

  /** A file's content, exactly as it is. */
  void printFile(String content) {
    command.commandLine().getOut().print(content);
    command.commandLine().getOut().flush();
  }

  void printAsJson(Published document) {
    write(document);
  }

  /** A document whose only field is a list. */
  void printAsJson(String field, List<? extends Published> rows) {
    write(Map.of(field, rows));
  }

  private void write(Object value) {
    try {
      printJson(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(value));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
