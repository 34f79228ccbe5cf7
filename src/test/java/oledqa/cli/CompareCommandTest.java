package oledqa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code oledqa compare}, on records that {@code oledqa run} wrote. */
class CompareCommandTest {
  private static final String PART = "MDOB128032HV-WS";

  @TempDir Path folder;

  private Path run(String name, String part, String fault, String tags) {
    Path out = folder.resolve(name);
    Cli.run("run", "--part", part, "--fault", fault, "--tags", tags, "--no-report", "--out", out);
    return out.resolve("results.json");
  }

  private Path before(String part) {
    return run("before", part, "current:100", "@incoming");
  }

  @ParameterizedTest
  @CsvSource({
    "MDOB128032HV-WS, luminance:60,     0, which is 60 %",
    "MDOB128032HV-WS, luminance:49.5,   0, too close for the instrument",
    "MDOB128032HV-WS, luminance:40,     1, which is 40 %",
    "MDOB128032HV-WS, current:160,      1, which is 160 %",
    "MDOB128032HV-WS, missing-row:3,    1, PAT-02",
    "MCOT096016AV-WI, luminance:40,     0, sets no limit",
    "MCOT096016AV-WI, supply-short:VCC, 1, function"
  })
  void eachPartIsHeldToItsOwnCriteria(String part, String fault, int status, String words) {
    Cli cli = Cli.run("compare", before(part), run("after", part, fault, "@incoming"));
    assertThat(cli.out()).as(cli.err()).contains(words, "SIMULATED");
    assertThat(cli.status()).isEqualTo(status);
  }

  @Test
  void aGapInEitherRecordLeavesNoVerdict() throws IOException {
    Path whole = before(PART);
    Cli cli = Cli.run("compare", "--json", whole, run("short", PART, "current:100", "@id:PAT-01"));
    assertThat(cli.status()).isEqualTo(3);
    assertThat(cli.json().findValuesAsText("outcome")).containsOnly("not-checked");
    Cli faulty = Cli.run("compare", run("dark", PART, "no-display", "@incoming"), whole);
    assertThat(faulty.status()).isEqualTo(3);
    assertThat(faulty.out()).contains("faulty before the stress");
    assertThat(Cli.run("compare", whole, whole, "--humidity", "80").status()).isEqualTo(3);
  }

  @Test
  void recordsThatDoNotBelongTogetherAreRefused() throws IOException {
    Path before = before(PART);
    String text = Files.readString(before);
    Path other = folder.resolve("other.json");
    Files.writeString(other, text.replaceAll("(\"simulated\" *: *)true", "$1false"));
    Cli.run("compare", before, other).isRefused("simulated and real");
    Files.writeString(other, text.replaceAll("(\"serial\" *: *\")", "$1X"));
    Cli.run("compare", before, other).isRefused("no part and serial number is in both");
    Files.writeString(other, text.substring(0, 300));
    Cli.run("compare", before, other).isRefused("other.json", "is not valid JSON");
    Files.writeString(other, "{\"format\": 1, \"units\": [{}]}");
    Cli.run("compare", before, other).isRefused("other.json: units[0]: 'part' must be text");
    Cli.run("compare", before, before, "--test", "shock").isRefused("test 'shock'");
  }
}
