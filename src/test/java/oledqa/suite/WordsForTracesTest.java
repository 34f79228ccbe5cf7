package oledqa.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import oledqa.Runs;
import org.junit.jupiter.api.Test;

/** The built-in features can be read by someone who does not know the command sets. */
class WordsForTracesTest {
  private static final Pattern TAKES_REMARK =
      Pattern.compile("^(the host sends|sending|the host makes the I2C transfer) \"");
  private static final Pattern TAKES_NONE =
      Pattern.compile("^the answer to \"|gives the same \\d+ bytes to|start-up but for command");
  private static final Pattern WORDS = Pattern.compile("\" \\([^\"]*[a-z]{2}[^\"]*\\)$");
  private static final Pattern BYTE = Pattern.compile("\\b[0-9A-F]{2}\\b");

  @Test
  void everyTraceHasARemark() {
    assertThat(lacking(TAKES_REMARK, (scenario, step) -> WORDS.matcher(step).find())).isEmpty();
  }

  @Test
  void whereAStepTakesNoRemarkTheDescriptionSpeaksOfItsBytes() {
    assertThat(
            lacking(
                TAKES_NONE,
                (scenario, step) ->
                    BYTE.matcher(step)
                        .results()
                        .anyMatch(found -> scenario.description().contains(found.group()))))
        .isEmpty();
  }

  private static List<String> lacking(Pattern kind, BiPredicate<Scenario, String> explained) {
    return Runs.SUITE.scenarios().stream()
        .flatMap(
            scenario ->
                scenario.lines().stream()
                    .filter(line -> kind.matcher(line.text()).find())
                    .filter(line -> !explained.test(scenario, line.text()))
                    .map(line -> scenario.id() + ": " + line.text()))
        .toList();
  }
}
