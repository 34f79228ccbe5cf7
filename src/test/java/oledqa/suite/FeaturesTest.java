package oledqa.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.stream.Stream;
import oledqa.Runs;
import oledqa.emulator.unit.Population;
import oledqa.emulator.unit.Specimen;
import oledqa.emulator.unit.Variant;
import oledqa.part.Profile;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The built-in features, on good emulated units. */
class FeaturesTest {
  static Stream<String> parts() {
    return Runs.PARTS.all().stream().map(Profile::part);
  }

  @TestFactory
  Stream<DynamicTest> everyScenarioPassesOnTheTypicalUnit() {
    return Runs.PARTS.all().stream()
        .flatMap(
            part ->
                Runs.test(part, Specimen.TYPICAL, "").checks().stream()
                    .map(
                        check ->
                            dynamicTest(
                                part.part() + " " + check.id() + " " + check.title(),
                                () ->
                                    assertThat(check.outcome())
                                        .as(check.message())
                                        .isEqualTo(Outcome.PASS))));
  }

  @ParameterizedTest
  @MethodSource("parts")
  void noVariantOfAGoodControllerFailsOrIsMisused(String name) {
    Profile part = Runs.PARTS.find(name);
    for (Variant variant : Variant.of(part)) {
      UnitRecord unit = Runs.test(part, Specimen.TYPICAL.with(List.of(variant), List.of()), "");
      assertThat(Runs.messages(unit, Outcome.FAIL, Outcome.ERROR, Outcome.NOT_CHECKED))
          .as(variant.name())
          .isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("parts")
  void randomGoodUnitsPassTheFullSuite(String name) {
    Profile part = Runs.PARTS.find(name);
    for (long seed = 1; seed <= 8; seed++) {
      UnitRecord unit = Runs.test(part, Population.goodUnit(part, seed), "");
      assertThat(Runs.messages(unit, Outcome.FAIL, Outcome.ERROR, Outcome.NOT_CHECKED))
          .as("seed " + seed)
          .isEmpty();
    }
  }

  @Test
  void aDisputedStatementCallsForReviewAndPassesTheUnit() {
    UnitRecord unit =
        Runs.test(
            Runs.PARTS.find(Runs.WEH),
            Specimen.TYPICAL.with(List.of(Variant.CLEAR_KEEPS_ADDRESS), List.of()),
            "");
    assertThat(unit.verdict()).isEqualTo(Verdict.PASS);
    assertThat(Runs.messages(unit, Outcome.REVIEW))
        .singleElement()
        .asString()
        .startsWith("WS-RAM-11: the address counter is 05, not 00");
  }

  @ParameterizedTest
  @MethodSource("parts")
  void eachScenarioPassesOnItsOwn(String name) {
    Profile part = Runs.PARTS.find(name);
    List<String> ids =
        Runs.SUITE.select(part, "").scenarios().stream()
            .map(s -> s.tags().value("id").orElseThrow())
            .distinct()
            .toList();
    for (String id : ids) {
      assertThat(Runs.test(part, Specimen.TYPICAL, "@id:" + id).verdict())
          .as(id)
          .isEqualTo(Verdict.PASS);
    }
  }

  @TestFactory
  Stream<DynamicTest> everyInspectionStandardHolds() {
    return Standards.run(Runs.SUITE, "").orElseThrow().checks().stream()
        .map(
            check ->
                dynamicTest(
                    check.id() + " " + check.title(),
                    () -> assertThat(check.outcome()).as(check.message()).isEqualTo(Outcome.PASS)));
  }
}
