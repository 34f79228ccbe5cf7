package oledqa.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import oledqa.Runs;
import oledqa.lot.Event;
import oledqa.lot.Inspection;
import oledqa.lot.Lots;
import oledqa.verdict.Check;
import oledqa.verdict.Limit;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LotReportsTest {
  @TempDir private Path folder;
  private TestLots lots;

  @BeforeEach
  void start() {
    lots = new TestLots(folder);
  }

  @AfterEach
  void stop() {
    lots.close();
  }

  private String certificate(Inspection lot) throws IOException {
    LotReports.write(lot.lot(), lots.store, folder);
    return words(Files.readString(folder.resolve("certificate.html")));
  }

  private static String words(String html) {
    return StringEscapeUtils.unescapeHtml4(
            html.replaceAll("(?s)<style>.*?</style>|</?b>", "").replaceAll("<[^>]*>", " "))
        .replaceAll("\\s+", " ");
  }

  /** One of the data files inside the Allure page. */
  private JsonNode allure(String name) throws IOException {
    String page = Files.readString(folder.resolve("index.html"));
    String key = '"' + name + "\": \"";
    assertThat(page.contains(key)).as(name).isTrue();
    int start = page.indexOf(key) + key.length();
    return new ObjectMapper()
        .readTree(Base64.getDecoder().decode(page.substring(start, page.indexOf('"', start))));
  }

  @Test
  void acceptedLotHasItsDecisionFirstAndEverythingToSign() throws IOException {
    Inspection lot = lots.open("Acme", false);
    TestLots.fill(lot, 20, 13);
    lot.close("Max");
    lot.dispose(Event.Disposition.STOCK, "bin 4", "Max");
    lot.correct("The order is 78.", "Ines");

    assertThat(certificate(lot))
        .containsSubsequence(
            "ACCEPTED",
            "Order PO Acme",
            "Date code 2451",
            "Inspector Ines",
            "major 0.65 normal 20 0 1",
            "seed 4711",
            lot.lot().terms().frozen(),
            "major 0.65 20 of 20 0 0 1 accept normal",
            "Release to stock",
            "The order is 78.",
            "No defect was counted",
            "Ppk 4.22*",
            "Operating characteristic",
            "Jig on COM3",
            "None were recorded (20 units)",
            "start-up bytes are a stand-in",
            "The 40 units outside the sample",
            "Viewing angle",
            "Quality manager")
        .doesNotContain("Nonconformance", "SIMULATED", "DRAFT", "curtailed");
  }

  @Test
  void onePassingUnitAfterAnotherNeverHidesAFailure() throws IOException {
    Inspection lot = lots.open("Acme", false);
    TestLots.reject(lot, "BAD");

    assertThat(certificate(lot))
        .containsSubsequence(
            "REJECTED",
            "has 1 defective, and its plan rejects at 1",
            "Missing dot major 1 100 %",
            "the faults of 1 unit",
            "Nonconformance report NCR-LOT-0001",
            "9.2 Inspection criteria 1",
            "2 BAD major 1 dot is dark PIX-1 Title of PIX-1 · Missing dot",
            "Root cause")
        .doesNotContain("curtailed");
    JsonNode requirement = allure("data/test-cases/r0.json");
    assertThat(requirement.get("status").asText()).isEqualTo("failed");
    assertThat(requirement.get("statusMessage").asText()).isEqualTo("Units: 1 fail, 19 pass");
    assertThat(words(requirement.get("descriptionHtml").asText()))
        .containsSubsequence("2 BAD fail", "1 G1 pass", "20 G20 pass");
    assertThat(allure("data/test-cases/r1.json").get("status").asText()).isEqualTo("passed");
  }

  @Test
  void gapMarksARequirementUnlessTheUnitFailedInAnyCase() {
    Inspection lot = lots.open("Acme", false);
    Check gap = Records.check("CUR-1", Outcome.NOT_CHECKED, "not run");
    TestLots.fill(lot, 1, 13);
    TestLots.test(lot, "DEAD", null, Records.deadDot(), gap);
    assertThat(Requirement.of(lot.lot()).get(1).outcome()).isEqualTo(Outcome.PASS);

    TestLots.test(lot, "UNSURE", null, gap);
    assertThat(Requirement.of(lot.lot()).get(1).outcome()).isEqualTo(Outcome.NOT_CHECKED);
  }

  @Test
  void curtailedLotSaysWhatWasLeftUndone() throws IOException {
    Inspection lot = lots.open("Acme", false);
    TestLots.test(lot, "BAD", null, Records.deadDot());
    lot.close("Ines");

    assertThat(certificate(lot))
        .contains(
            "REJECTED",
            "curtailed",
            "minor 2.5 0 of 20 0 1 2 undecided",
            "19 had no test and 20 no visual inspection");
    assertThat(allure("data/test-cases/r1.json").get("status").asText()).isEqualTo("skipped");
  }

  @Test
  void openLotIsADraftWithNothingToSign() throws IOException {
    Inspection lot = lots.open("Acme", false);
    assertThat(certificate(lot)).contains("DRAFT: NO DECISION", "20 to draw");

    TestLots.test(
        lot,
        "A",
        null,
        Records.review(),
        Records.check("LUM-2", Outcome.NOT_CHECKED, "no colour sensor"));
    assertThat(certificate(lot))
        .containsSubsequence(
            "19 to draw",
            "1 to inspect by eye: A",
            "Checks for review",
            "Luminance is 102.5",
            "No colour sensor")
        .doesNotContain("ACCEPTED", "REJECTED", "Signature");
    assertThat(Files.readString(folder.resolve("index.html")).contains("id=\"draft\"")).isTrue();
  }

  @Test
  void retestKeepsTheFirstFailureInSight() throws IOException {
    Inspection lot = lots.open("Acme", false);
    TestLots.test(lot, "A", null, Records.deadDot());
    TestLots.test(lot, "A", "badly seated", Records.passed("PIX-1"));

    assertThat(certificate(lot))
        .contains("No defect was counted")
        .containsSubsequence(
            "test 1",
            "fail 1 dot is dark PIX-1",
            "superseded",
            "test 2",
            "badly seated pass counts");
    assertThat(allure("data/failed-units.json").at("/children/0/name").asText())
        .isEqualTo("No. 1, serial A: test 1 of 2 (superseded)");
  }

  @Test
  void defectBeyondItsClassSampleIsShownAndNotCounted() throws IOException {
    Inspection lot = lots.open("Acme", false, 400);
    TestLots.fill(lot, 50, 13);
    TestLots.test(lot, "LATE", null, TestLots.current(13));
    TestLots.look(lot, "LATE", TestLots.SCRATCH);

    assertThat(certificate(lot))
        .contains("minor 2.5 50 of 50 0", "No defect was counted", "51 LATE not counted Scratch");
  }

  @Test
  void evidenceIsCappedAndThePageSaysSo() throws IOException {
    Inspection lot = lots.open("Acme", false, 400);
    IntStream.rangeClosed(1, 41)
        .forEach(unit -> TestLots.test(lot, "B" + unit, null, Records.deadDot()));

    assertThat(certificate(lot)).contains("41 B41 major", "the most at one dot is 41");
    assertThat(allure("data/failed-units.json").get("children")).hasSize(40);
    assertThat(words(allure("widgets/units.json").get("html").asText()))
        .containsSubsequence("41 units failed", "the first 40");
  }

  @Test
  void historyHasOneSeriesWithItsSwitchesAndDrift() throws IOException {
    TestLots.reject(lots.open("Acme", false), "BAD");
    TestLots.reject(lots.open("ACME", false), "BAD");
    lots.open("Other", false);
    lots.open("Acme", true);
    Inspection lot = lots.open("Acme", false);
    TestLots.fill(lot, 10, 19.5);
    LotReports.write(lot.lot(), lots.store, folder);

    assertThat(words(Files.readString(folder.resolve("history.html"))))
        .contains(
            "3 lots: 0 accepted, 2 rejected, 1 open",
            "0.65 normal to tightened LOT-0002 was rejected",
            "LOT-0004 10 19.5 1.054 +50.0 %")
        .doesNotContain("LOT-0003", "SIM");
  }

  @Test
  void onlyAPersonsReasonLiftsAFailureWhateverItsWords() {
    Inspection lot = lots.open("Acme", false);
    TestLots.test(lot, "1", null, Records.deadDot());
    lot.keep(Records.unit("1", false, TestLots.current(13)), null, "Tom");
    assertThat(new Lots(lots.store).find("LOT-0001").lot().units().get(0).flaws()).hasSize(1);

    TestLots.test(lot, "1", "tested on two stations at once", TestLots.current(13));
    assertThat(new Lots(lots.store).find("LOT-0001").lot().units().get(0).flaws()).isEmpty();
  }

  @Test
  void instrumentsAreListedOnceWithoutPerUnitNoise() throws IOException {
    Inspection lot = lots.open("Acme", false);
    String meter = "INA226: ±(1 % + 0.1 mA), calibrated 2025-01-01, due 2026-01-01";
    for (String unit : List.of("1", "2")) {
      lot.draw(unit, null, "Tom");
      lot.keep(
          new UnitRecord(
              Runs.MDOB,
              unit,
              Records.GLASS,
              false,
              "jig, seed " + unit,
              Records.START,
              1,
              List.of(meter, unit + " round trips to the jig, and 0 retries"),
              List.of(TestLots.current(13))),
          null,
          "Tom");
    }

    assertThat(certificate(lot))
        .contains("Jig: 2 units. " + meter)
        .containsOnlyOnce(meter)
        .doesNotContain("round trips");
  }

  @Test
  void ppkUsesTheNearerLimitAndTheSampleDeviation() {
    List<Double> values = List.of(9.0, 10.0, 11.0);
    assertThat(ppk(4.0, 19.0, values)).isEqualTo(2.0);
    assertThat(ppk(null, 19.0, values)).isEqualTo(3.0);
    assertThat(ppk(13.0, null, values)).isEqualTo(-1.0);
    assertThat(ppk(null, null, values)).isNull();
    assertThat(ppk(0.0, 19.0, List.of(0.1, 0.1, 0.1))).isNull();
  }

  private static Double ppk(Double min, Double max, List<Double> values) {
    Limit limit = new Limit(min, 14.0, max, "mA", "datasheet", null);
    return new Distribution(
            new Distribution.Quantity("CUR-1", "Current", "current", limit, 1), values)
        .ppk();
  }
}
