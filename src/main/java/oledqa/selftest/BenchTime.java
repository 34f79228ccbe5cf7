package oledqa.selftest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import oledqa.bench.Bench;
import oledqa.desk.FirstArticle;
import oledqa.emulator.unit.Awkwardness;
import oledqa.emulator.unit.Specimen;
import oledqa.emulator.unit.Spread;
import oledqa.part.Profile;
import oledqa.suite.Suite;
import oledqa.suite.Tags;
import oledqa.suite.Tester;
import oledqa.verdict.Detection;
import oledqa.verdict.Numbers;
import oledqa.verdict.UnitRecord;

/** Times the incoming tier on the typical unit, with the slowest rails and a golden unit. */
final class BenchTime {
  private static final double BUDGET_SECONDS = 10;
  private static final Awkwardness SLOW_RAILS = new Awkwardness(900, 0, 0, 0, 0, 0);

  private BenchTime() {}

  static Detection.Time of(Profile part, Suite suite, Function<Specimen, Bench> benches) {
    Specimen typical =
        new Specimen(
            0,
            new Spread(Map.of(), Map.of(), 1, 0, 0, 1, 0, false, SLOW_RAILS),
            Set.of(),
            List.of());
    Profile judged =
        FirstArticle.test(
                GoodUnits.captures(part, suite, false),
                benches.apply(typical),
                "G",
                "selftest",
                check -> {})
            .golden()
            .map(part::with)
            .orElse(part);
    try (Tester tester = new Tester(suite.select(judged, Tags.INCOMING))) {
      UnitRecord unit = tester.test(benches.apply(typical), "selftest", check -> {});
      Map<String, Double> spentOn = new LinkedHashMap<>();
      unit.checks()
          .forEach(check -> spentOn.merge(check.topic(), check.benchSeconds(), Double::sum));
      return new Detection.Time(unit.benchSeconds(), spentOn);
    }
  }

  static Optional<String> overBudget(Detection.Time time) {
    return Optional.of(time.seconds())
        .filter(seconds -> seconds > BUDGET_SECONDS)
        .map(
            seconds ->
                "slow: the incoming tier takes "
                    + Numbers.plain(seconds, "s")
                    + ", over "
                    + Numbers.plain(BUDGET_SECONDS, "s"));
  }
}
