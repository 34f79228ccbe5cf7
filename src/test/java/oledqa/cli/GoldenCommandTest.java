package oledqa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import oledqa.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Golden captures, from the command line. */
class GoldenCommandTest {
  @TempDir Path folder;

  private Cli capture(String part, String serial, Object... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "golden",
                    "capture",
                    "--part",
                    part,
                    "--serial",
                    serial,
                    "--by",
                    "QA-7",
                    "--no-report",
                    "--golden",
                    folder.resolve("golden")),
                Arrays.stream(more))
            .toArray());
  }

  private JsonNode run(String part, Object golden, Object... more) throws IOException {
    return Cli.run(
            Stream.concat(
                    Stream.of(
                        "run",
                        "--part",
                        part,
                        "--golden",
                        golden,
                        "--out",
                        folder,
                        "--no-report",
                        "--json"),
                    Arrays.stream(more))
                .toArray())
        .json()
        .at("/units/0");
  }

  private static List<String> messages(JsonNode unit, String outcome) {
    return unit.path("checks")
        .valueStream()
        .filter(check -> check.path("outcome").asText().equals(outcome))
        .map(check -> check.path("id").asText() + ": " + check.path("message").asText())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {Runs.MCOB, Runs.MI, Runs.MDOB})
  void otherShapesAreNotFailedWithoutACapturePassWithTheirOwnAndFailWithAnothers(String part)
      throws IOException {
    Path golden = folder.resolve("golden");
    JsonNode alone = run(part, "none", "--glyph-style", 1);
    assertThat(alone.path("verdict").asText())
        .isEqualTo(part.equals(Runs.MDOB) ? "incomplete" : "pass");
    assertThat(messages(alone, "review"))
        .allMatch(message -> message.contains("no golden unit shows"));

    assertThat(capture(part, "G-1", "--glyph-style", 1).status()).isZero();
    JsonNode own = run(part, golden, "--glyph-style", 1);
    assertThat(own.path("verdict").asText()).isEqualTo("pass");
    assertThat(messages(own, "review")).isEmpty();
    assertThat(own.path("notes").toString()).contains("golden unit G-1, approved by QA-7");

    assertThat(messages(run(part, golden, "--glyph-style", 2, "--tags", "@incoming"), "fail"))
        .isNotEmpty();
    assertThat(messages(run(part, golden, "--glyph-style", 2, "--tags", "@golden"), "fail"))
        .first()
        .asString()
        .containsPattern("code \\w\\w of \\S+ differs from golden unit G-1|first at address");
  }

  @Test
  void aUnitUnlikeTheGoldenOneCallsForReview() throws IOException {
    capture(Runs.WEH, "G-1");
    JsonNode unit =
        run(
            Runs.WEH,
            folder.resolve("golden"),
            "--tags",
            "@id:GLD-01 or @id:GLD-02",
            "--fault",
            "luminance:140",
            "--fault",
            "current:60");

    assertThat(unit.path("verdict").asText()).isEqualTo("pass");
    assertThat(messages(unit, "review"))
        .hasSize(2)
        .allMatch(message -> message.contains("(golden unit G-1)"));
  }

  @Test
  void aFaultyUnitIsNotCapturedAndTheLatestCaptureIsInForce() throws IOException {
    assertThat(capture(Runs.WEH, "G-0", "--fault", "dead-dot:1,1").status()).isEqualTo(1);
    capture(Runs.WEH, "G-1");
    capture(Runs.WEH, "../G-2");

    assertThat(
            Cli.run("golden", "list", "--golden", folder.resolve("golden"), "--json")
                .json()
                .path("captures"))
        .map(row -> row.path("serial").asText() + " " + row.path("inForce"))
        .containsExactly("G-1 false", "../G-2 true");
  }

  @Test
  void aLotKeepsTheCaptureThatItWasOpenedWithAndARealLotTakesNoSimulatedOne() throws IOException {
    Path golden = folder.resolve("golden");
    Path records = folder.resolve("records.db");
    capture(Runs.WEH, "G-1", "--glyph-style", 1);
    List<Object> open =
        List.of(
            "lot",
            "open",
            "--part",
            Runs.WEH,
            "--size",
            5,
            "--supplier",
            "S",
            "--records",
            records,
            "--golden",
            golden);
    assertThat(Cli.run(open.toArray()).out()).contains("LOT-0001").doesNotContain("golden");
    assertThat(Cli.run(Stream.concat(open.stream(), Stream.of("--simulated")).toArray()).out())
        .contains("golden unit G-1");
    capture(Runs.WEH, "G-2", "--glyph-style", 2);

    for (int style = 1; style <= 2; style++) {
      assertThat(
              Cli.run(
                      "lot",
                      "test",
                      "SIM-0001",
                      "--serial",
                      "U" + style,
                      "--glyph-style",
                      style,
                      "--records",
                      records)
                  .status())
          .isEqualTo(style - 1);
    }
    Cli.run("lot", "report", "SIM-0001", "--records", records, "--out", folder);
    assertThat(folder.resolve("certificate.html")).content().contains("golden unit G-1");
  }

  @Test
  void anEditedOrMissingCaptureIsRefused() throws IOException {
    Path file = Path.of(capture(Runs.WEH, "G-1", "--json").json().path("file").asText());
    String text = Files.readString(file);

    Files.writeString(file, text.replaceFirst("#\\.\\.\\.#", "#..##"));
    Cli.run("golden", "list", "--golden", file).isRefused(file.toString(), "edited or damaged");
    Files.writeString(file, text.substring(0, 3000));
    Cli.run("golden", "list", "--golden", file).isRefused("is not a whole golden capture");
    Files.writeString(file, text.replace("\"format\" : 2", "\"format\" : 3"));
    Cli.run("golden", "list", "--golden", file).isRefused("newer oledqa");
    Cli.run("run", "--golden", folder.resolve("nowhere")).isRefused("no golden captures");
  }

  /** The file is never made again. */
  @Test
  void aCaptureOfFormat1Opens() throws IOException {
    JsonNode unit =
        run(
            Runs.WEH,
            "src/test/resources/oledqa/part/format-1.golden.json",
            "--tags",
            "@golden",
            "--glyph-style",
            7);

    assertThat(messages(unit, "pass")).hasSize(8);
  }
}
