package oledqa.suite;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.cucumber.core.cli.Main;
import io.cucumber.junit.platform.engine.CucumberTestEngine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import oledqa.Runs;
import oledqa.cli.Cli;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.jig.Cable;
import oledqa.part.Profile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/**
 * The features under Cucumber's own command line and its JUnit engine, with no help from oledqa's.
 */
class CucumberTest {
  @TempDir Path folder;

  private record Run(int status, Map<String, String> scenarios, String json) {}

  @AfterEach
  void forgetTheUnit() {
    Stream.of("part", "fault", "bench").forEach(name -> System.clearProperty("oledqa." + name));
  }

  /** Each scenario's title, and the gravest status among its steps and hooks. */
  private Run cucumber(String part, String fault, String tags, String... more) throws IOException {
    System.setProperty("oledqa.part", part);
    System.setProperty("oledqa.fault", fault);
    Path file = folder.resolve("out.json");
    int status =
        Main.run(
            Stream.concat(
                    Stream.of(more),
                    Stream.of(
                        "--glue",
                        "oledqa.steps",
                        "--no-summary",
                        "--tags",
                        tags,
                        "--plugin",
                        "json:" + file,
                        "features"))
                .toArray(String[]::new));
    Map<String, String> scenarios = new TreeMap<>();
    for (JsonNode feature : new ObjectMapper().readTree(file.toFile())) {
      for (JsonNode scenario : feature.path("elements")) {
        List<String> all = scenario.findValuesAsText("status");
        if (scenario.path("type").asText().equals("scenario")) {
          scenarios.put(
              scenario.path("name").asText(),
              Stream.of("failed", "skipped", "passed")
                  .filter(all::contains)
                  .findFirst()
                  .orElseThrow());
        }
      }
    }
    return new Run(status, scenarios, Files.readString(file));
  }

  @Test
  void aScenarioPassesAndOneForOtherPartsIsSkipped() throws IOException {
    Run run = cucumber(Runs.MI, "", "@id:PAT-02 or @id:SSD-RAM-01");
    assertThat(run.status()).isZero();
    assertThat(run.scenarios())
        .containsOnly(
            Map.entry("No line is missing", "passed"),
            Map.entry("Every bit in the columns behind the glass holds both levels", "skipped"));
  }

  @Test
  void aFaultFailsItWithItsEvidence() throws IOException {
    Run run = cucumber(Runs.MI, "missing-row:3", "@id:PAT-02");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json()).contains("row 3 stays dark", "Bus trace", "Expected");
  }

  @Test
  void aMismatchThatIsNoGroundToRejectIsASkipThatSaysWhy() throws IOException {
    Run run = cucumber(Runs.MI, "slow-busy:3", "@id:US-BSY-01");
    assertThat(run.status()).isZero();
    assertThat(run.scenarios().values()).containsExactly("skipped");
    assertThat(run.json()).contains("review: the controller is slow");
  }

  @Test
  void scenariosInParallelTakeTurnsAtTheSocket() throws IOException {
    Run run =
        cucumber(
            Runs.WEH,
            "",
            "@incoming and @for:parallel and not @for:golden and not @for:us2066",
            "--threads",
            "3");
    assertThat(run.scenarios().values()).hasSizeGreaterThan(5).containsOnly("passed");
  }

  @ParameterizedTest
  @CsvSource({"'', -Doledqa.part", "MI1602, did you mean 'MI1602AO-WP'"})
  void aMissingOrWrongPartIsExplained(String part, String words) throws IOException {
    Run run = cucumber(part, "", "@id:PAT-02");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json()).contains(words).doesNotContain("NullPointer");
  }

  @Test
  void onAJigPowerIsRemovedAtTheEnd() throws Exception {
    Profile part = Runs.PARTS.find(Runs.MI);
    EmulatedBench module = new EmulatedBench(part, Specimen.TYPICAL);
    try (Cable cable = new Cable(folder).serve(part, module, true)) {
      String meter = "{percent: 1, floor: 0.001, calibrated: 2020-01-01, due: 2999-01-01%s}";
      Path bench =
          Files.writeString(
              folder.resolve("bench.yaml"),
              "name: b\njigs:\n  one: {port: %s, supplyTolerance: 0.01, current: %s, voltage: %2$s, light: %s}"
                  .formatted(cable.port(), meter.formatted(""), meter.formatted(", colour: 0.01")));
      System.setProperty("oledqa.bench", bench.toString());
      assertThat(cucumber(Runs.MI, "", "@id:PAT-02").scenarios().values())
          .containsExactly("passed");
      assertThat(module.clock().elapsed()).isPositive();
      assertThat(module.supply().volts("VDD").value()).isZero();
    }
  }

  @Test
  void theJunitEngineRunsThemFromTheClassPath() {
    System.setProperty("oledqa.part", Runs.MCOT);
    System.setProperty("oledqa.fault", "dead-dot:1,1");
    SummaryGeneratingListener summary = new SummaryGeneratingListener();
    LauncherFactory.create(
            LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .enableTestExecutionListenerAutoRegistration(false)
                .addTestEngines(new CucumberTestEngine())
                .build())
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(
                    DiscoverySelectors.selectClasspathResource(
                        "oledqa/features/common/30-pattern-check.feature"))
                .configurationParameter("cucumber.glue", "oledqa.steps")
                .configurationParameter("cucumber.publish.quiet", "true")
                .build(),
            summary);
    assertThat(summary.getSummary().getFailures())
        .map(failure -> failure.getException().getMessage())
        .containsExactly("dot (1,1) stays dark");
    assertThat(summary.getSummary().getTestsSucceededCount()).isPositive();
  }

  @Test
  void aPluginOfOledqaRunHearsOfEveryUnitInOneReport() throws IOException {
    Path json = folder.resolve("all.json");
    Path html = folder.resolve("all.html");
    Cli cli =
        Cli.run(
            "run",
            "--tags",
            "@id:PAT-02",
            "--fault",
            "missing-row:3",
            "--golden",
            "none",
            "--no-report",
            "--out",
            folder,
            "--plugin",
            "json:" + json,
            "--plugin",
            "html:" + html,
            "--plugin",
            "junit:" + folder.resolve("all.xml"));
    assertThat(cli.status()).as(cli.err()).isEqualTo(1);
    assertThat(new ObjectMapper().readTree(json.toFile()))
        .hasSize(5)
        .allSatisfy(feature -> assertThat(feature.toString()).contains("row 3 stays dark"));
    assertThat(json).content().contains(Runs.MCOB, Runs.WEH);
    assertThat(html).content().contains("row 3 stays dark");
    assertThat(folder.resolve("all.xml")).content().contains("tests=\"5\"", "failures=\"5\"");
    Cli.run("run", "--plugin", "jsno:x", "--out", folder).isRefused("the plug-in 'jsno:x'");
  }
}
