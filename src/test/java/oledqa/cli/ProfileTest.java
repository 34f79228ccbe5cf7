package oledqa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import oledqa.Runs;
import oledqa.input.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Profiles and overlays as users write them. */
class ProfileTest {
  private static final String GOOD =
      TextFiles.read(Path.of("fixtures/parts/" + Runs.WEH + ".yaml"));

  @TempDir Path folder;

  private Cli runProfile(String text) throws IOException {
    Files.writeString(folder.resolve("part.yaml"), text);
    return Cli.run(
        "run",
        "--parts",
        folder,
        "--part",
        Runs.WEH,
        "--tags",
        "@incoming",
        "--no-report",
        "--out",
        folder);
  }

  private Cli runOverlay(String body, String fault) throws IOException {
    Path file = Files.writeString(folder.resolve("buyer.yaml"), "part: " + Runs.WEH + "\n" + body);
    return Cli.run(
        "run",
        "--overlay",
        file,
        "--part",
        Runs.WEH,
        "--fault",
        fault,
        "--tags",
        "@incoming",
        "--no-report",
        "--out",
        folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          controller: WS0010 | controler: WS0010 | part.yaml:3: controler: unknown key 'controler'; did you mean 'controller'?
          controller: WS0010 | controller: WS001 | did you mean 'WS0010'?
          controller: WS0010 | # none            | 'controller' is missing
          width: 40          | width: forty      | part.yaml:5: glass.width: 'forty' is not a number
          width: 40          | width: 41         | whole number of 5-dot characters
          max: 5.3,          | max: 5.6,         | rails.VDD: min, nominal, max and absoluteMax must be in rising order
          min: 0.44          | min: 0.6          | limits.x: min 0.6 is above max 0.52
          min: 0.44          | min: 0,44         | limits.x.44
          current-50:        | curent-50:        | did you mean 'current-50'
          on:VDD             | on:VCC            | unknown rail 'VCC'
          bytes: 38          | bytes: 3G         | startUps.standard.bytes: '3G' is not a trace token
          bus: parallel      | bus: [parallel    | not valid YAML
          bus: parallel      | part: again       | is given twice
          """)
  void aBrokenProfileIsRefusedWithThePlace(String right, String wrong, String message)
      throws IOException {
    assertThat(GOOD).contains(right);
    runProfile(GOOD.replace(right, wrong)).isRefused(message);
  }

  @Test
  void aDeeplyNestedOrHugeProfileIsRefused() throws IOException {
    runProfile("a: " + "[".repeat(5000)).isRefused("part.yaml", "Nesting Depth exceeded max 20");
    runProfile("#".repeat(5 << 20)).isRefused("larger than the limit of 4 MB");
  }

  @Test
  void aBuyersMaximumMakesATypicalFigureBinding() throws IOException {
    Cli cli = runOverlay("limits:\n  current-50: {max: 20}\n", "current:130");
    assertThat(cli.status()).isEqualTo(1);
    assertThat(cli.out())
        .contains("VDD current is 20.8 mA, above the maximum of 20 mA (buyer's limit)");
  }

  @Test
  void aBuyerCanAddALimit() throws IOException {
    assertThat(runOverlay("limits:\n  current-100: {max: 35, unit: mA}\n", "current:130").out())
        .containsPattern("fail: .*\\s+CUR-03 ");
  }

  @Test
  void aBuyerCanReplaceTheStartUpBytes() throws IOException {
    assertThat(
            runOverlay("startUps:\n  standard: {bytes: 30 08 01 02 06 17 0C}\n", "current:100")
                .out())
        .contains("fail: Rows 8, 9");
  }

  @Test
  void aBuyerCannotLoosenALimit() throws IOException {
    runOverlay("limits:\n  x: {max: 0.6}\n", "current:100")
        .isRefused("buyer.yaml:3: limits.x: an overlay may tighten a limit, but not loosen");
  }

  @Test
  void aLimitThatWouldNeverBeReadIsRefused() throws IOException {
    runOverlay("limits:\n  sleep-current: {max: 1, unit: uA}\n", "current:100")
        .isRefused("no built-in scenario reads the limit 'sleep-current' on this part");
    Path overlay =
        Files.writeString(
            folder.resolve("buyer.yaml"),
            "part: " + Runs.WEH + "\nlimits:\n  luminance-low-supply: {min: 150}\n");
    Cli.run(
            "lot",
            "open",
            "--part",
            Runs.WEH,
            "--size",
            9,
            "--supplier",
            "s",
            "--overlay",
            overlay,
            "--records",
            folder.resolve("r.db"))
        .isRefused("read only by the full suite");
  }

  @Test
  void aBuyersBoundLeavesTheOtherSideForReview() throws IOException {
    Cli cli = runOverlay("limits:\n  luminance: {max: 500}\n", "luminance:40");
    assertThat(cli.status()).isZero();
    assertThat(cli.out()).containsPattern("review: Luminance.*\\s+(.*\\s+)?OPT-01 ");
  }
}
