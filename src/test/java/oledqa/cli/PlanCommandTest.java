package oledqa.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import oledqa.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanCommandTest {
  @Test
  void givesEachClassItsOwnPlanAndExplainsTheArrow() throws IOException {
    Cli cli = Cli.run("plan", "--lot-size", 400, "--part", Runs.WEH, "--json");
    assertThat(cli.json().get("plans"))
        .map(
            plan ->
                Stream.of("aql", "letter", "n", "ac", "re")
                    .map(field -> plan.get(field).toString())
                    .collect(joining(" ")))
        .containsExactly("\"0.65\" \"H\" 80 1 2", "\"2.5\" \"H\" 50 3 4");
    assertThat(Cli.run("plan", "--lot-size", 400, "--part", Runs.WEH).out())
        .contains("row H has an arrow down to row J", "names no sampling plan", "4.775 %");
  }

  @Test
  void takesAnySpellingOfAnAql() throws IOException {
    assertThat(
            Cli.run(
                    "plan",
                    "--lot-size",
                    10,
                    "--aql",
                    "0,65",
                    "1",
                    "--aql",
                    ".1",
                    "--level",
                    "s4",
                    "--severity",
                    "Tightened",
                    "--json")
                .json()
                .findValuesAsText("aql"))
        .containsExactly("0.65", "1.0", "0.10");
  }

  @Test
  void drawsTheCurve(@TempDir Path folder) {
    assertThat(
            Cli.run(
                    "plan",
                    "--lot-size",
                    1485,
                    "--part",
                    Runs.MCOT,
                    "--curve",
                    folder.resolve("oc.svg"))
                .status())
        .isZero();
    assertThat(folder.resolve("oc.svg")).content().contains("<svg", "</svg>");
  }

  @Test
  void refusesBadInput() {
    Cli.run("plan", "--lot-size", 1, "--aql", "1").isRefused("at least 2 units");
    Cli.run("plan", "--lot-size", 100, "--aql", "0.7").isRefused("'0.7' is not an AQL", "0.65");
    Cli.run("plan", "--lot-size", 100).isRefused("either --part or --aql");
    Cli.run("plan", "--lot-size", 100, "--aql", "1", "--severity", "tight")
        .isRefused("did you mean 'tightened'");
    Cli.run("plan", "--lot-size", 100, "--aql", "1", "--level", "IV").isRefused("unknown level");
  }
}
