package oledqa.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import oledqa.verdict.Limit;
import oledqa.verdict.Outcome;
import oledqa.verdict.Step;
import oledqa.verdict.UnitRecord;
import org.junit.jupiter.api.Test;

class ResultsJsonTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @Test
  void holdsThePublicFields() throws IOException {
    assertThat(parse(Records.unit("17", true, Records.review())))
        .isEqualTo(
            JSON.readTree(
                """
                {"format": 1, "units": [{
                  "part": "MDOB128032HV-WS", "serial": "17", "verdict": "pass", "simulated": true,
                  "notice": "SIMULATED", "bench": "reference emulator",
                  "startedAt": "2025-03-04T05:06:07.890Z", "benchSeconds": 12.5,
                  "notes": ["The start-up bytes are a stand-in."],
                  "checks": [{
                    "id": "LUM-1", "title": "Title of LUM-1", "topic": "Pixels",
                    "section": "9.2 Inspection criteria", "outcome": "review", "message": "%s",
                    "headline": "L%s",
                    "defect": {"item": "Missing dot", "class": "major", "aql": "0.65"},
                    "tags": ["incoming"], "observers": ["camera"], "benchSeconds": 0.25,
                    "measurements": [{
                      "name": "luminance", "value": 102.5, "uncertainty": 5.0, "unit": "cd/m2",
                      "min": 100.0, "typical": 120.0, "max": null, "source": "datasheet",
                      "outcome": "review", "remark": "%s"}]}]}]}
                """
                    .formatted(
                        Records.review().message(),
                        Records.review().message().substring(1),
                        Records.review().measurements().get(0).remark())));
  }

  @Test
  void givesTheDotsOfTheSightingAtFaultOnly() throws IOException {
    JsonNode checks = parse(Records.everyOutcome("17", false)).at("/units/0/checks");

    assertThat(checks.get(0).has("seen")).isFalse();
    assertThat(checks.at("/1/expected/9").asText()).isEqualTo("#".repeat(128));
    assertThat(checks.at("/1/seen/9").asText()).isEqualTo("#".repeat(70) + "." + "#".repeat(57));
    assertThat(checks.at("/1/wrong/9").asText().indexOf('#')).isEqualTo(70);
    assertThat(checks.at("/3/outcome").asText()).isEqualTo("not-checked");
  }

  @Test
  void failedReadingIsNotBlamedOnAnEarlierGoodPicture() throws IOException {
    Step goodLook = Records.passed("PIX-9").steps().get(1);
    Step reading = Records.measured(new Limit(null, null, 15.0, "mA", "", null).judge("I", 20, 0));
    UnitRecord unit =
        Records.unit("17", false, Records.check("I", Outcome.FAIL, "", goodLook, reading));

    assertThat(parse(unit).at("/units/0/checks/0").has("seen")).isFalse();
  }

  @Test
  void anyTextSurvivesAsAscii() throws IOException {
    String text = "5 µA \"<\\\0";

    assertThat(ResultsJson.of(List.of(Records.saying(text)))).matches("\\p{ASCII}*");
    assertThat(parse(Records.saying(text)).at("/units/0/serial").asText()).isEqualTo(text);
  }

  private static JsonNode parse(UnitRecord unit) throws IOException {
    return JSON.readTree(ResultsJson.of(List.of(unit)));
  }
}
