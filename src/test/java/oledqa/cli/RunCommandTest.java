package oledqa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import oledqa.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
  @TempDir Path folder;

  private Cli run(Object... args) {
    return Cli.run(
        Stream.concat(
                Stream.of("run", "--no-report", "--out", folder.resolve("out")), Stream.of(args))
            .toArray());
  }

  private Cli runFeature(String steps) throws IOException {
    Files.writeString(
        folder.resolve("own.feature"),
        "Feature: Own\nScenario: One\n" + steps.replace("//", "\n") + "\n");
    return run("--part", Runs.WEH, "--features", folder);
  }

  @Test
  void byDefaultEveryPartPassesAndTheSummaryEndsInTheReportsPath() {
    Cli cli = Cli.run("run", "--out", folder);
    assertThat(cli.status()).isZero();
    assertThat(
            cli.out().lines().filter(line -> line.startsWith("PASS") && line.contains("SIMULATED")))
        .hasSameSizeAs(Runs.PARTS.all());
    assertThat(cli.out().strip()).endsWith(folder.resolve("index.html").toString());
    assertThat(List.of("index.html", "junit.xml", "results.json"))
        .allSatisfy(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
  }

  @Test
  void aFaultFailsTheUnitAndJsonIsAloneOnStandardOutput() throws IOException {
    Cli cli =
        run(
            "--part",
            Runs.WEH.toLowerCase(Locale.ROOT),
            "--fault",
            "missing-row:3",
            "--serial",
            "007",
            "--json");
    assertThat(cli.status()).isEqualTo(1);
    JsonNode unit = cli.json().at("/units/0");
    assertThat(unit.get("part").asText()).isEqualTo(Runs.WEH);
    assertThat(unit.get("serial").textValue()).isEqualTo("007");
    assertThat(unit.get("verdict").asText()).isEqualTo("fail");
    assertThat(unit.get("simulated").booleanValue()).isTrue();
    assertThat(unit.findValuesAsText("message")).contains("row 3 stays dark");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --part    | MCOB20016AV-YP  | did you mean 'MCOB200016AV-YP'?
          --fault   | mising-row:3    | did you mean 'missing-row'?
          --fault   | missing-row:99  | Y cannot be '99'; it takes 0 to 15
          --fault   | dead-dot:3      | write it as dead-dot:X,Y
          --fault   | current:lots    | 'lots' is not a number
          --variant | random-rom      | did you mean 'random-ram'?
          --tags    | @incomming      | did you mean '@incoming'?
          --tags    | incomming       | did you mean '@incoming'?
          --tags    | @incoming and   | tag expression '@incoming and'
          --tags    | (@incoming      | Unmatched (
          --tags    | @gate and not @gate | no scenario that matches
          --features | no-such-folder | no-such-folder: cannot read: no such file or folder
          --seed    | many            | 'many' is not a long
          --prat    | x               | --part
          """)
  void badOptionsAreRefused(String option, String value, String message) {
    run(option, value).isRefused(message);
    assertThat(folder.resolve("out/results.json")).doesNotExist();
  }

  @Test
  void anEmptyFeatureFolderIsRefused() {
    run("--features", folder).isRefused("holds no .feature file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Given the module is startd                      | own.feature:3: undefined step 'the module is startd'; did you mean 'the module is started'
          Given the module is started//nonsense here      | own.feature:4: not valid Gherkin: 'nonsense here' cannot stand here
          given the module is started                     | own.feature:2: this scenario has no steps
          Given the module is started//Examples:          | own.feature:2: this outline has no row of examples
          Given the module is started//@for:ws001//Scenario: Two//Then the glass lights | did you mean 'ws0010'?
          Given the module is started//@fro:ws0010//Scenario: Two//Then the glass lights | did you mean '@for:ws0010'?
          """)
  void aBadFeatureIsRefusedBeforeAnythingRuns(String steps, String message) throws IOException {
    runFeature(steps).isRefused(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Given the module is started                                     | the scenario checks nothing
          Then the glass shows no dots                                    | own.feature:3: begin the scenario with
          Given the module is started//When the host sends "3G"           | own.feature:4: '3G' is not a trace token
          Given the module is started//When the host sends "wait:31s"     | a picture must not stay over 30 s
          Given the module is unpowered//When the host sends "38"         | '38' was refused to protect the module: VDD is off
          Given the module is started//Then sending "01! 85 S" reads "05" | the scenario misuses the module: an instruction was lost
          Given the module is started//Then the current is within the limit "x" | is not a current
          Given the module is started//Then the glass shows only "x 40, y 0"    | '40' is not within this glass's 0-39
          Given the module is started//Then the glass shows these dots at its top left: | lacks its table or text block
          """)
  void aMistakeInAScenarioIsAnErrorAndNotTheUnitsFault(String steps, String message)
      throws IOException {
    Cli cli = runFeature(steps);
    assertThat(cli.status()).as(cli.out() + cli.err()).isEqualTo(3);
    assertThat(cli.out()).contains("ERROR", message);
  }

  @Test
  void aUsersOwnFeaturePassesOrFails() throws IOException {
    String steps =
        "Given the module is started//When the host writes \"Hi\"//Then the glass shows ";
    assertThat(runFeature(steps + "\"Hi\"").status()).isZero();
    Cli wrong = runFeature(steps + "\"Ho\"");
    assertThat(wrong.status()).isEqualTo(1);
    assertThat(wrong.out())
        .contains(
            "fail: Line 1, column 2 shows 'i', not 'o'",
            "      own.feature:2 ",
            "  [1.3 Display malfunction;" + " major, AQL 0.65]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFeatureSavedOnWindowsRuns(String encoding) throws IOException {
    String text =
        "\uFEFFFeature: Own\r\n"
            + "Scenario: One\r\n"
            + "Given the module is started\r\n"
            + "When the host sends \"d:B1\"\r\n"
            + "Then the glass shows \"ｱ\"\r\n";
    Files.writeString(folder.resolve("Own One.FEATURE"), text, Charset.forName(encoding));
    assertThat(run("--part", Runs.WEH, "--features", folder).status()).isZero();
  }

  @Test
  void theListingsPrintJsonToo() throws IOException {
    assertThat(Cli.run("parts", "--json").json().get("parts")).hasSameSizeAs(Runs.PARTS.all());
    assertThat(Cli.run("faults", "--part", Runs.WEH, "--json").json().findValuesAsText("name"))
        .contains("dead-dot:X,Y", "clear-keeps-address");
    assertThat(Cli.run("steps", "--json").json().findValuesAsText("wording"))
        .contains("the module is started");
    assertThat(Cli.run("parts", Runs.WEH).out()).contains("min 0.44, typical 0.48, max 0.52");
  }

  @Test
  void aStandardThatDoesNotHoldIsAnErrorAndNoUnit() throws IOException {
    Files.writeString(
        folder.resolve("own.feature"),
        "@standard\n"
            + "Feature: Own\n"
            + "Scenario: One\n"
            + "Given lots of 1200 at level II, under normal inspection\n"
            + "Then the code letter is K\n");
    Cli cli = run("--features", folder, "--json");
    assertThat(cli.status()).isEqualTo(3);
    assertThat(cli.json().get("units")).isEmpty();
    assertThat(cli.json().at("/standards/checks/0/message").asText())
        .isEqualTo("the code letter is J, not K");
  }
}
