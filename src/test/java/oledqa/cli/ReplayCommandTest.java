package oledqa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import oledqa.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayCommandTest {
  @TempDir Path folder;

  private Cli replay(String part, String trace, Object... more) throws IOException {
    Path file = Files.writeString(folder.resolve("t.trace"), trace);
    return Cli.run(
        Stream.concat(Stream.of("replay", "--part", part, file), Stream.of(more)).toArray());
  }

  @Test
  void printsDotsReadsAndWarnings() throws IOException {
    JsonNode result = replay(Runs.WEH, "38 0C 40 d:11 80 d:00 S 11", "--json").json();
    assertThat(result.get("dots")).hasSize(16);
    assertThat(result.at("/dots/0").asText()).isEqualTo("#...#" + ".".repeat(35));
    assertThat(result.get("reads")).map(JsonNode::textValue).containsExactly("01");
    assertThat(result.get("warnings"))
        .map(JsonNode::textValue)
        .containsExactly("instruction 11 is undefined on the WS0010");
  }

  @Test
  void sendsNibblesOnFourLines() throws IOException {
    assertThat(replay(Runs.WEH, "n:2 28 E5 S", "--bus", 4).out()).contains("reads: 65");
  }

  @Test
  void startsWithZeroedRamAndSendsNoStartUp() throws IOException {
    assertThat(replay(Runs.MCOT, "d:FF").out()).doesNotContain("#");
    String shown = replay(Runs.MCOT, "A8 0F DA 02 A1 C8 8D 14 AF d:81").out();
    assertThat(shown.chars().filter(c -> c == '#')).hasSize(2);
  }

  @Test
  void savesAPicture() throws IOException {
    Path png = folder.resolve("glass.png");
    assertThat(replay(Runs.MDOB, "8D 14 A5 AF", "--png", png).status()).isZero();
    assertThat(javax.imageio.ImageIO.read(png.toFile()).getWidth()).isGreaterThan(128);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MDOB128032HV-WS | S                  | cannot be read over SPI
          MI1602AO-WP     | reset              | has no reset pin
          MI1602AO-WP     | 0E wait:31s        | over 30 s
          MI1602AO-WP     | 3A 79 d:41         | undefined on the US2066 while SD=1
          MCOT096016AV-WI | off:VDD            | VDD must go down last
          MCOT096016AV-WI | 2F d:00            | must not be written while scrolling
          """)
  void warnsOfMisuse(String part, String trace, String warning) throws IOException {
    Cli cli = replay(part, trace);
    assertThat(cli.status()).isZero();
    assertThat(cli.out()).contains(warning);
  }

  @Test
  void refusesBadInput() throws IOException {
    replay(Runs.WEH, "38\nzz").isRefused("t.trace:2: 'zz' is not a trace token");
    replay(Runs.MI, "38", "--bus", 4).isRefused("MI1602AO-WP cannot be driven on 4 data lines");
    Cli.run("replay", "--part", Runs.WEH, folder.resolve("none")).isRefused("no such file");
  }

  @Test
  void bearsAWindowsCodePageInCommentsOnly() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("old.trace"), "85 # 50 µs\nS", StandardCharsets.ISO_8859_1);
    assertThat(Cli.run("replay", "--part", Runs.WEH, file).out()).contains("reads: 05");
    Files.writeString(file, "85\nwait:50µs", StandardCharsets.ISO_8859_1);
    Cli.run("replay", "--part", Runs.WEH, file).isRefused("old.trace:2: is not UTF-8 text");
  }
}
