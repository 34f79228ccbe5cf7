package oledqa.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import oledqa.Runs;
import oledqa.desk.UnitByProperties;
import oledqa.part.Profile;
import oledqa.verdict.Check;
import oledqa.verdict.UnitRecord;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What {@code mvn test -Dcucumber.filter.tags=...} runs, in place of every other test: those
 * scenarios, on the unit that the {@code oledqa.} properties name, or else on an emulated one of
 * each part.
 */
class SelectedScenarios {
  @TestFactory
  Stream<DynamicTest> scenarios() {
    String tags = System.getProperty("cucumber.filter.tags", "");
    String named = System.getProperty("oledqa.part", "");
    List<String> pluginNames =
        Stream.of(System.getProperty("cucumber.plugin", "").split(","))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .toList();
    List<UnitRecord> units = new ArrayList<>();
    try (Plugins plugins = new Plugins(pluginNames)) {
      for (String part :
          named.isEmpty()
              ? Runs.PARTS.all().stream().map(Profile::part).toList()
              : List.of(named)) {
        UnitSource.Seated seated = new UnitByProperties().seat(part);
        try (Tester tester =
            new Tester(Runs.SUITE.select(seated.part(), tags), Tester.Policy.NORMAL, plugins)) {
          units.add(tester.test(seated.bench(), "T1", check -> {}));
        } finally {
          seated.release().run();
        }
      }
      Standards.run(Runs.SUITE, tags, plugins).ifPresent(units::add);
    }
    assertThat(units)
        .as("the scenarios that match %s", tags)
        .anyMatch(unit -> !unit.checks().isEmpty());
    return units.stream()
        .flatMap(
            unit ->
                unit.checks().stream()
                    .map(
                        check ->
                            dynamicTest(
                                unit.part() + " " + check.id() + " " + check.title(),
                                () -> report(unit, check))));
  }

  private static void report(UnitRecord unit, Check check) {
    String said =
        unit.part() + " " + check.id() + ": " + (check.outcome() + " " + check.message()).strip();
    System.out.println(said);
    switch (check.outcome()) {
      case FAIL -> fail(said);
      case ERROR -> throw new IllegalStateException(said);
      case NOT_CHECKED -> abort(said);
      default -> {}
    }
  }
}
