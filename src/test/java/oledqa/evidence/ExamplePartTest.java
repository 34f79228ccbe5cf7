package oledqa.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import oledqa.cli.Main;
import oledqa.part.Bus;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A sixth part takes one profile and no Java. */
class ExamplePartTest {
  @TempDir Path parts;
  @TempDir Path reports;

  @ParameterizedTest
  @EnumSource(names = {"I2C", "SPI"})
  void passesEveryBuiltInFeature(Bus bus) throws IOException {
    JsonNode unit = run(bus, 0);

    assertThat(unit.get("verdict").asText()).isEqualTo("pass");
    assertThat(checks(unit, "pass"))
        .hasSize(unit.get("checks").size())
        .anyMatch(check -> check.startsWith("SSD-RAM-01"))
        .anyMatch(check -> check.startsWith("SSD-SCR-01"));
    assertThat(checks(unit, "pass").stream().anyMatch(check -> check.startsWith("I2C-01")))
        .isEqualTo(bus == Bus.I2C);
  }

  @ParameterizedTest
  @EnumSource(names = {"I2C", "SPI"})
  void failsForADeadDotInTheBottomRightCorner(Bus bus) throws IOException {
    JsonNode unit = run(bus, 1, "--fault", "dead-dot:127,63");

    assertThat(unit.get("verdict").asText()).isEqualTo("fail");
    assertThat(checks(unit, "fail").get(0)).contains("PAT-03", "127", "63");
  }

  private JsonNode run(Bus bus, int expectedStatus, String... more) throws IOException {
    (bus == Bus.I2C ? ExamplePart.I2C : ExamplePart.SPI).writeTo(parts);
    List<String> args = new ArrayList<>(List.of("run", "--json", "--no-report"));
    args.addAll(List.of("--parts", parts.toString(), "--part", ExamplePart.NAME));
    args.addAll(List.of("--out", reports.toString()));
    args.addAll(List.of(more));
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();

    int status = Main.run(new PrintWriter(out), new PrintWriter(err), args.toArray(String[]::new));

    assertThat(status).as("%s%s", err, out).isEqualTo(expectedStatus);
    return new ObjectMapper().readTree(out.toString()).at("/units/0");
  }

  /** "id: message" for each check with this outcome. */
  private static List<String> checks(JsonNode unit, String outcome) {
    return unit.get("checks")
        .valueStream()
        .filter(check -> check.get("outcome").asText().equals(outcome))
        .map(check -> check.get("id").asText() + ": " + check.get("message").asText())
        .toList();
  }
}
