package oledqa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code oledqa judge}. */
class JudgeCommandTest {
  private static final String PART = "MDOB128032HV-WS";

  @TempDir Path folder;

  private Path sheet(String rows) throws IOException {
    return Files.writeString(folder.resolve("f.csv"), "serial,defect,length_mm,width_mm\n" + rows);
  }

  @Test
  void theSampleSheetGivesEachUnitItsVerdictAndRule() throws IOException {
    Cli cli = Cli.run("judge", "--part", PART, "--json", "fixtures/examples/findings.csv");
    assertThat(cli.status()).isEqualTo(1);
    assertThat(cli.json().findValuesAsText("serial"))
        .containsExactly("0001", "0002", "0003", "0004", "0005");
    assertThat(cli.json().findValuesAsText("verdict"))
        .containsExactly("pass", "pass", "fail", "pass", "fail");
    assertThat(cli.json().at("/units/2/rule").asText())
        .contains("3.1", "size 0.27 mm", "0 allowed");
  }

  @Test
  void letterCaseDoesNotSplitAUnitButLeadingZerosDo() throws IOException {
    Path file = sheet("a7,spot,.22,.22\n07,spot,.22,.22\nA7,spot,.22,.22\n7,spot,.22,.22\n");
    assertThat(Cli.run("judge", "--part", PART, "--json", file).json().findValuesAsText("verdict"))
        .containsExactly("fail", "pass", "pass");
  }

  @Test
  void conditionsOutsideThePrintedOnesLeaveNoVerdict() throws IOException {
    Path file = sheet("1,none,,\n");
    assertThat(Cli.run("judge", "--part", PART, file, "--temperature", "25,5 °C").status())
        .isZero();
    Cli dim = Cli.run("judge", "--part", PART, file, "--light", "500 lx");
    assertThat(dim.status()).isEqualTo(3);
    assertThat(dim.out()).contains("light was 500 lux", "750 to 1500");
    Cli.run("judge", "--part", PART, file, "--light", "1,000").isRefused("light", "1 or 1000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1,spot,0.1,     | f.csv:2: width_mm is empty
          1,spot,0,0      | f.csv:2: length_mm is 0
          1,scrach,1,0.01 | did you mean 'scratch'
          1,none,0.3,0.3  | the defect is 'none'
          """)
  void aBadFindingIsAnInputError(String row, String message) throws IOException {
    Cli.run("judge", "--part", PART, sheet(row)).isRefused(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"blank.csv", "blank.tsv", "blank.xlsx"})
  void aBlankSheetHasAHeaderAndOverwritesNothing(String name) {
    Path file = folder.resolve(name);
    assertThat(Cli.run("judge", "--part", PART, "--blank", file).status()).isZero();
    Cli.run("judge", "--part", PART, file).isRefused("has no findings");
    Cli.run("judge", "--part", PART, "--blank", file).isRefused("a file is in the way");
  }

  @Test
  void criteriaAreListedWithTheirColumns() throws IOException {
    assertThat(Cli.run("judge", "--part", PART, "--criteria").out())
        .contains(
            "columns length_mm, width_mm, side_mm, pad_mm", "needs width <= L/3", "hot-storage");
    assertThat(
            Cli.run("judge", "--part", PART, "--criteria", "--json")
                .json()
                .findValuesAsText("defect"))
        .contains("spot", "packaging");
  }

  @Test
  void aProfileWithoutCriteriaCannotJudge() throws IOException {
    Cli.run(
            "judge",
            "--parts",
            "fixtures/examples/parts",
            "--part",
            "EXAMPLE-128X64",
            sheet("1,spot,1,1"))
        .isRefused("has no 'cosmetic' criteria");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          width <= k/3 | widht <= k/3 | unknown symbol 'widht'
          width <= k/3 | width <= k/0 | must divide by a number above 0
          width <= k/3 | width        | is not a comparison
          as: spot     | as: scratch  | unknown earlier criterion 'scratch'
          also: [dent] | also: [spot] | the word 'spot' is taken
          min: 750     | min: 1750    | conditions.light: min is above max
          """)
  void aBrokenCriterionIsRefused(String right, String wrong, String message) throws IOException {
    String good = Files.readString(Path.of("fixtures/parts/" + PART + ".yaml"));
    Files.writeString(folder.resolve("part.yaml"), good.replace(right, wrong));
    Cli.run("judge", "--parts", folder, "--part", PART, "--criteria")
        .isRefused("part.yaml:", message);
  }
}
