package oledqa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import oledqa.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** First articles and waivers, from the command line. */
class WaiverTest {
  @TempDir Path folder;

  private Cli capture(String part, Object... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "golden",
                    "capture",
                    "--part",
                    part,
                    "--serial",
                    "G-1",
                    "--by",
                    "Q \"A\": #1",
                    "--golden",
                    folder.resolve("golden"),
                    "--no-report"),
                Stream.of(more))
            .toArray());
  }

  private Path overlay(String text) throws IOException {
    return Files.writeString(folder.resolve("overlay.yaml"), text);
  }

  @Test
  void aFirstArticleThatFailsIsKeptOnceItsOwnLinesAreGiven() throws IOException {
    Cli first = capture(Runs.WEH, "--fault", "colour:0.40,0.50");
    assertThat(first.status()).isEqualTo(1);
    assertThat(first.out())
        .contains(
            "fail: X coordinate",
            "OPT-02 ",
            "measured: x coordinate 0.4 ± 0.002, against min 0.44",
            "Nothing was captured");
    assertThat(folder.resolve("golden")).isEmptyDirectory();

    Path lines =
        overlay(
            first
                .out()
                .substring(
                    first.out().indexOf("part: "), first.out().indexOf("Nothing was captured")));
    assertThat(capture(Runs.WEH, "--fault", "colour:0.40,0.50", "--overlay", lines).status())
        .isZero();

    List<Object> run =
        List.of(
            "run",
            "--part",
            Runs.WEH,
            "--tags",
            "@incoming",
            "--fault",
            "colour:0.40,0.50",
            "--golden",
            folder.resolve("golden"),
            "--out",
            folder,
            "--no-report",
            "--json");
    Cli waived = Cli.run(Stream.concat(run.stream(), Stream.of("--overlay", lines)).toArray());
    assertThat(waived.status()).isZero();
    assertThat(waived.json().findParents("waiver"))
        .singleElement()
        .satisfies(
            check -> {
              assertThat(check.path("id").asText()).isEqualTo("OPT-02");
              assertThat(check.path("outcome").asText()).isEqualTo("not-checked");
              assertThat(check.at("/waiver/by").asText()).isEqualTo("Q \"A\": #1");
            });
    Cli forgotten = Cli.run(run.toArray());
    assertThat(forgotten.status()).isEqualTo(1);
    assertThat(forgotten.out())
        .contains("approved with OPT-02 waived, but no overlay waives that here");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dead-dot:1,1", "supply-short:VDD", "data-line-low:3"})
  void aFirstArticleWithAFaultThatCannotBeWaivedGetsNoLines(String fault) throws IOException {
    Cli cli = capture(Runs.WEH, "--fault", fault, "--json");
    assertThat(cli.status()).isEqualTo(1);
    assertThat(cli.json().path("waiverLines").asText()).isEmpty();
    assertThat(cli.json().findValuesAsText("needs")).containsExactly("another-unit");
    assertThat(cli.json().at("/units/0/verdict").asText()).isEqualTo("fail");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "BUS-01: {by: A, reason: r} | cannot be waived",
        "pat-04: {by: A, reason: r} | cannot be waived",
        "OPT-3: {by: A, reason: r} | did you mean 'OPT-03'",
        "SSD-ROW-01: {by: A, reason: r} | unknown check",
        "OPT-03: {by: A} | 'reason' is missing",
        "OPT-03: {by: ~, reason: r} | expected words",
        "OPT-03: {by: A, why: r} | unknown key 'why'"
      })
  void aBadWaiverIsRefusedAtItsLine(String line, String words) throws IOException {
    Path file = overlay("part: " + Runs.WEH + "\nwaive:\n  " + line + "\n");
    Cli.run("run", "--part", Runs.WEH, "--overlay", file, "--out", folder)
        .isRefused("overlay.yaml:3", words);
    Cli.run(
            "lot",
            "open",
            "--part",
            Runs.WEH,
            "--size",
            5,
            "--supplier",
            "S",
            "--overlay",
            file,
            "--golden",
            "none",
            "--records",
            folder.resolve("r.db"))
        .isRefused("overlay.yaml:3", words);
  }

  @Test
  void aWaiverOfAnOutlineCoversItsRowsAndWaiversAloneMakeNoPass() throws IOException {
    Path file = overlay("part: " + Runs.WEH + "\nwaive: {WS-FNT-01: {by: A, reason: r}}");
    Cli cli =
        Cli.run(
            "run",
            "--part",
            Runs.WEH,
            "--tags",
            "@id:WS-FNT-01",
            "--overlay",
            file,
            "--golden",
            "none",
            "--out",
            folder,
            "--no-report",
            "--json");
    assertThat(cli.json().findValues("waiver")).hasSize(3);
    assertThat(cli.status()).isEqualTo(3);
  }
}
