package oledqa.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import oledqa.cli.Cli;
import oledqa.input.InputException;
import oledqa.lot.Inspection;
import oledqa.verdict.Check;
import oledqa.verdict.Outcome;
import oledqa.verdict.Step;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Waiver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Allure's own generator makes of the result files. */
class AllureExportTest {
  private static final String MISSING_DOT = "Missing dot (major, AQL 0.65)";

  @TempDir Path folder;

  private StockAllure write(String name, UnitRecord... units) throws IOException {
    Reports.writeAllureResults(List.of(units), folder.resolve(name));
    return StockAllure.generate(folder.resolve(name));
  }

  private static List<String> tags(JsonNode result) {
    return result.at("/extra/tags").valueStream().map(JsonNode::asText).toList();
  }

  @Test
  void theOutcomesStayApartWithTheirEvidence() throws IOException {
    StockAllure report = write("results", Records.everyOutcome("17", true));

    assertThat(report.counts()).containsExactly(2, 1, 1, 1, 0);
    assertThat(report.categories())
        .containsExactlyInAnyOrder(
            MISSING_DOT,
            "Review (no ground to reject)",
            "Not checked",
            "Errors of the bench or the feature (not counted against a unit)");
    assertThat(report.environment())
        .containsExactly(
            "oledqa: MDOB128032HV-WS, serial 17 (SIMULATED) = FAIL, on reference emulator");
    JsonNode failure = report.results("PIX-1").get(0);
    assertThat(tags(failure)).containsExactlyInAnyOrder("incoming", "outcome-fail", "SIMULATED");
    assertThat(failure.at("/extra/severity").asText()).isEqualTo("critical");
    assertThat(failure.at("/testStage/steps/1/attachments").findValuesAsText("name"))
        .containsExactly("Expected", "Seen", "Difference");
    assertThat(failure.at("/testStage/attachments/0/name").asText()).isEqualTo("Bus trace");
    assertThat(failure.path("testStage").findValuesAsText("source"))
        .hasSize(5)
        .allSatisfy(
            file ->
                assertThat(report.folder().resolve("data/attachments/" + file)).isNotEmptyFile());
    JsonNode review = report.results("[REVIEW] Luminance is 102.5").get(0);
    assertThat(review.at("/testStage/steps/0/parameters/0/value").asText()).contains("102.5 cd/m2");
  }

  @Test
  void waiversUsersTagsAndStackTracesComeThrough() throws IOException {
    Check waived =
        new Check(
            "CUR-1",
            "Current",
            "Power",
            "",
            "",
            null,
            List.of("jira-QA-17"),
            Outcome.NOT_CHECKED,
            "",
            0,
            List.of(),
            "",
            List.of(),
            new Waiver("Ines", "no meter"));
    String trace = "java.lang.IllegalStateException: no\n\tat own.Steps.run(Steps.java:7)";
    Step own =
        new Step("When my step runs", "", Outcome.ERROR, List.of(), List.of(), List.of(), trace);

    StockAllure report =
        write(
            "results",
            Records.unit("1", false, waived, Records.check("OWN-1", Outcome.ERROR, "no", own)));

    JsonNode result = report.results("CUR-1").get(0);
    assertThat(tags(result))
        .containsExactlyInAnyOrder("jira-QA-17", "outcome-not-checked", "waived");
    assertThat(result.path("statusMessage").asText()).startsWith("waived by Ines: no meter");
    assertThat(report.categories()).contains("Waived").doesNotContain("Not checked");
    assertThat(report.results("OWN-1").get(0).path("statusTrace").asText()).isEqualTo(trace);
  }

  @Test
  void noUnitHidesAnotherInOneRunOrTwo() throws IOException {
    UnitRecord bad = Records.unit("1", false, Records.deadDot());
    UnitRecord good = Records.unit("1", false, Records.passed("PIX-1"));
    write(
        "results",
        bad,
        good,
        later("MI1602AO-WP", good),
        Records.unit("2", false, Records.passed("PIX-1")),
        Records.unit("1", true, Records.passed("PIX-1")),
        Records.unit("empty", false));

    StockAllure report = write("results", later(good.part(), good));

    assertThat(report.counts()).containsExactly(5, 1, 0, 1, 0);
    assertThat(report.results("")).hasSize(7).noneMatch(each -> each.path("retry").asBoolean());
    assertThat(report.categories()).containsExactlyInAnyOrder(MISSING_DOT, "Not checked");
    assertThat(report.environment())
        .hasSize(7)
        .contains("oledqa: MDOB128032HV-WS, serial 1, test 3 = PASS, on jig on COM3");
  }

  private static UnitRecord later(String part, UnitRecord unit) {
    return new UnitRecord(
        part,
        unit.serial(),
        unit.glass(),
        false,
        unit.bench(),
        Instant.now(),
        1,
        List.of(),
        unit.checks());
  }

  @Test
  void theNextNightContinuesTheHistory() throws IOException {
    StockAllure first = write("monday", Records.unit("1", false, Records.deadDot()));
    Files.move(
        first.folder().resolve("history"),
        Files.createDirectory(folder.resolve("tuesday")).resolve("history"));
    UnitRecord mended = Records.unit("1", false, Records.review(), Records.passed("PIX-1"));

    JsonNode result = write("tuesday", later(mended.part(), mended)).results("PIX-1").get(0);

    assertThat(result.at("/extra/history/items").findValuesAsText("status"))
        .containsExactly("failed");
  }

  @Test
  void textStaysText() throws IOException {
    String text = "<img src=x> &lt; http://a.invalid/\"b (1+1) \\E = Ç:\n$1";

    StockAllure report = write("results", Records.saying(text));

    assertThat(report.counts()).containsExactly(1, 1, 0, 1, 0);
    assertThat(report.categories()).hasSize(3).doesNotContain("Product defects");
    assertThat(report.environment())
        .singleElement()
        .asString()
        .contains("Ç:\n$1")
        .doesNotContain("<img", "http:");
    for (JsonNode result : report.results("")) {
      assertThat(result.toString()).doesNotContain("<img");
      assertThat(result.path("statusMessage").asText().replace(Character.toString(0x2060), ""))
          .startsWith(text);
    }
  }

  @Test
  void otherToolsFilesAreKept() throws IOException {
    Path results = Files.createDirectory(folder.resolve("results"));
    Files.writeString(results.resolve("a-result.json"), "{\"name\":\"own\",\"status\":\"broken\"}");
    Files.writeString(results.resolve("environment.properties"), "Browser=none");
    Files.writeString(
        results.resolve("categories.json"),
        "[{\"name\":\"Own\",\"matchedStatuses\":[\"broken\"]}]");

    StockAllure report = write("results", Records.unit("1", false, Records.deadDot()));

    assertThat(report.categories()).containsExactlyInAnyOrder("Own", MISSING_DOT);
    assertThat(report.environment()).hasSize(2).contains("Browser = none");
  }

  @Test
  void aFolderThatCannotBeAddedToIsRefusedBeforehand() throws IOException {
    Path file = Files.writeString(folder.resolve("categories.json"), "[{");

    assertThatThrownBy(() -> Reports.prepareAllureResults(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("categories.json: cannot add to it");
    assertThatThrownBy(() -> Reports.prepareAllureResults(file.resolve("results")))
        .isInstanceOf(InputException.class);
    assertThat(file).hasContent("[{");
  }

  @Test
  void aLotShowsItsSupersededFailuresAndCanBeWrittenAgain() throws IOException {
    Path results = folder.resolve("results");
    write("results", Records.unit("A", true, Records.passed("PIX-1")));
    try (TestLots lots = new TestLots(folder)) {
      Inspection lot = lots.open("Acme", true);
      TestLots.test(lot, "A", null, Records.deadDot());
      LotReports.writeAllureResults(lot.lot(), lots.store, results);
      TestLots.test(lot, "A", "reseated", Records.passed("PIX-1"));
      TestLots.test(lot, "B", null, Records.passed("PIX-1"));
      TestLots.look(lot, "B", TestLots.SCRATCH);
    }

    Cli.run(
        "lot",
        "report",
        "SIM-0001",
        "--records",
        folder.resolve("records.db"),
        "--out",
        folder.resolve("pages"),
        "--allure-results",
        results);

    StockAllure report = StockAllure.generate(results);
    assertThat(report.counts()).containsExactly(3, 2, 0, 0, 0);
    assertThat(report.results("")).hasSize(5);
    assertThat(report.categories())
        .containsExactlyInAnyOrder(MISSING_DOT, "Scratch (minor, AQL 2.5)");
    assertThat(report.results("[SUPERSEDED] 1 dot is dark [PIX-1]"))
        .singleElement()
        .satisfies(result -> assertThat(tags(result)).contains("superseded", "outcome-fail"));
    assertThat(report.environment())
        .hasSize(2)
        .anyMatch(fact -> fact.endsWith("(SIMULATED) = OPEN: MDOB128032HV-WS from Acme"));
  }
}
