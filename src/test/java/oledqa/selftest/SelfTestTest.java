package oledqa.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import oledqa.Runs;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.FaultKind;
import oledqa.part.Profile;
import oledqa.report.DetectionReport;
import oledqa.suite.Suite;
import oledqa.verdict.Detection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelfTestTest {
  @TempDir Path folder;

  static Stream<String> parts() {
    return Runs.PARTS.all().stream().map(Profile::part);
  }

  /** One part of each controller. The nightly run tries them all, at every position. */
  @ParameterizedTest
  @ValueSource(strings = {Runs.WEH, Runs.MI, Runs.MCOT})
  void everyTargetIsMetOnASample(String name) {
    Detection result =
        new SelfTest(Runs.PARTS.find(name), Runs.SUITE, new SelfTest.Scope(2, 20, 1))
            .run(stage -> {});
    assertThat(result.problems()).isEmpty();
    assertThat(result.faults()).isGreaterThan(80);
    assertThat(result.kinds())
        .hasSameSizeAs(
            FaultKind.of(Runs.PARTS.find(name)).stream()
                .filter(kind -> kind != FaultKind.SLEEP_CURRENT || name.matches("MI.*|MCOT.*"))
                .toList());
    // A dark glass is given a second in which to light, and is then tried with fewer dots.
    assertThat(result.deadUnitSeconds()).isLessThan(5);
    assertThat(result.withGolden().sameLot().units()).isEqualTo(20);
    assertThat(result.withGolden().anyLot().reviewed())
        .isGreaterThan(result.withGolden().sameLot().reviewed());
  }

  /** The measure must be able to come out badly. */
  @Test
  void aPoorSuiteHasEscapesFalseRejectsAndUnprovedScenarios() throws IOException {
    Files.writeString(
        folder.resolve("poor.feature"),
        """
        @incoming
        Feature: Poor
          @id:LOOSE
          Scenario: Cannot fail
            Given the module is started
            Then sending "S" reads ".."

          @id:STRICT
          Scenario: Fails good parts
            Given the module is started
            When the host sends "85 01"
            Then the address counter is 00
        """);
    Detection result =
        new SelfTest(
                Runs.PARTS.find(Runs.WEH),
                Suite.load(folder, Runs.PARTS.all()),
                new SelfTest.Scope(2, 20, 1))
            .run(stage -> {});
    assertThat(result.escapes()).isPositive();
    assertThat(result.misnamed()).isPositive();
    assertThat(result.falseRejects()).isBetween(1, 19);
    assertThat(result.matrix().unproved()).containsExactly("LOOSE");

    assertThat(DetectionReport.write(List.of(result), folder))
        .content()
        .contains("SIMULATED", "no fault fails LOOSE", "dead-dot:0,0");
    JsonNode json = new ObjectMapper().readTree(folder.resolve("selftest.json").toFile());
    assertThat(List.of("faults", "escapes", "goodUnits", "falseRejects"))
        .map(field -> json.get(field).asInt())
        .containsExactly(result.faults(), result.escapes(), 20, result.falseRejects());
  }

  @ParameterizedTest
  @MethodSource("parts")
  void eachCaseCanBeRepeatedFromTheCommandLine(String name) {
    Profile part = Runs.PARTS.find(name);
    FaultCatalogue.of(part, 0.8)
        .values()
        .forEach(
            cases -> {
              Fault last = cases.get(cases.size() - 1).fault();
              assertThat(Fault.parse(last.toString(), part)).isEqualTo(last);
            });
  }
}
