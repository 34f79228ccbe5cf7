package oledqa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oledqa.input.TextFiles;
import oledqa.part.Catalogue;
import oledqa.suite.Scenario;
import oledqa.suite.Suite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A command means the same in sh, PowerShell and the Command Prompt. */
class ShellsTest {
  private static final Suite SUITE = Suite.builtIn(Catalogue.builtIn().all());
  private static final Pattern COMMAND =
      Pattern.compile("(?m)(?:^(?!oledqa)|`)((?:(?:bin/)?oledqa|mvn|java) [^`\\n]*)");

  /**
   * Outside double quotes, PowerShell drops {@code @tag}, splits {@code -Da.b} and {@code 1,2}, and
   * runs braces; and the Command Prompt passes single quotes on.
   */
  private static final String MISREAD = " @| -\\w+\\.|,|[{']";

  private static List<String> picked(String tags) {
    return SUITE.select(Catalogue.builtIn().find("MI1602AO-WP"), tags).scenarios().stream()
        .map(Scenario::id)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          incoming                            | @incoming
          '@incoming'                         | @incoming
          id:PAT-02                           | @id:PAT-02
          incoming and not (gate or @disputed) | @incoming and not (@gate or @disputed)
          """)
  void aTagNeedsNoSign(String typed, String meant) {
    assertThat(picked(typed)).isNotEmpty().isEqualTo(picked(meant)).isNotEqualTo(picked(""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"run --tags", "run --tags --part MI1602AO-WP", "run --tags --no-report"})
  void aTagThatPowerShellDroppedIsExplained(String left) {
    Cli.run((Object[]) left.split(" ")).isRefused("PowerShell", "--tags incoming");
  }

  @Test
  void otherMistakesAreNotBlamedOnAShell() {
    assertThat(Cli.run("run", "--part").err()).contains("--part").doesNotContain("PowerShell");
    assertThat(Cli.run("run", "stray").err()).contains("stray").doesNotContain("Command Prompt");
  }

  @Test
  void wordsThatSingleQuotesDidNotHoldAreExplained() {
    Cli.run("run", "--serial", "'unit", "7'").isRefused("\"double quotes\"");
  }

  @Test
  void theManualsCommandsAreQuotedForEveryShell() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      assertThat(
              Stream.concat(Stream.of(Path.of("README.md")), docs)
                  .filter(page -> page.toString().endsWith(".md"))
                  .flatMap(
                      page -> COMMAND.matcher(TextFiles.read(page).replace("\\\n", " ")).results())
                  .map(found -> found.group(1).replaceAll("\"[^\"]*\"| #.*", "\"\"")))
          .isNotEmpty()
          .allSatisfy(unquoted -> assertThat(unquoted).doesNotContainPattern(MISREAD));
    }
  }
}
