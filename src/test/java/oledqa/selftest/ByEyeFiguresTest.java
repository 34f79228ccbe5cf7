package oledqa.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oledqa.Runs;
import oledqa.bench.Attended;
import oledqa.bench.Bench;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Population;
import oledqa.emulator.unit.Specimen;
import oledqa.input.Names;
import oledqa.part.Profile;
import oledqa.suite.Tester;
import oledqa.suite.Watcher;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Prints the figures of docs/operator.md, for a simulated inspector who overlooks things. */
@EnabledIfSystemProperty(named = "oledqa.nightly", matches = "true")
class ByEyeFiguresTest {
  private static final int TRIES = 2;
  private static final int GOOD_UNITS = 6;

  /** The share of pictures in which one or two wrong dots go unseen. */
  private static final double CARELESS = 0.2;

  private record Tested(UnitRecord unit, int pictures) {}

  static Stream<String> parts() {
    return Runs.PARTS.all().stream().map(Profile::part);
  }

  private static Tested test(Tester tester, Profile part, Specimen unit, SplittableRandom random) {
    Bench bench = new EmulatedBench(part, unit);
    Watcher watcher = new Watcher(bench);
    watcher.careless = () -> random.nextDouble() < CARELESS;
    return new Tested(
        tester.test(new Attended(bench, watcher), "1", check -> {}), watcher.asked.size());
  }

  @ParameterizedTest
  @MethodSource("parts")
  void aGoodUnitIsQuick(String name) {
    Profile part = Runs.PARTS.find(name);
    SplittableRandom random = new SplittableRandom(1);
    try (Tester tester = new Tester(Runs.SUITE.select(part, "@incoming"))) {
      Tested typical = test(tester, part, Specimen.TYPICAL, random);
      assertThat(typical.unit().verdict()).isEqualTo(Verdict.PASS);
      assertThat(typical.pictures()).isLessThanOrEqualTo(12);
      assertThat(typical.unit().benchSeconds()).isLessThanOrEqualTo(35);
      List<String> others = new ArrayList<>();
      for (int seed = 1; seed <= GOOD_UNITS; seed++) {
        Tested good = test(tester, part, Population.goodUnit(part, seed), random);
        assertThat(Runs.messages(good.unit(), Outcome.FAIL, Outcome.ERROR)).isEmpty();
        assertThat(good.pictures()).isEqualTo(typical.pictures());
        others.add(
            good.unit().verdict()
                + "/"
                + good.pictures()
                + "/"
                + Math.round(good.unit().benchSeconds()));
      }
      System.out.printf(
          Locale.ROOT,
          "BY EYE %s: %d pictures, %.1f s; other good units %s%n",
          name,
          typical.pictures(),
          typical.unit().benchSeconds(),
          others);
    }
  }

  @ParameterizedTest
  @MethodSource("parts")
  void someFaultsAreMissed(String name) {
    Profile part = Runs.PARTS.find(name);
    SplittableRandom random = new SplittableRandom(1);
    try (Tester tester = new Tester(Runs.SUITE.select(part, "@incoming"))) {
      Map<String, String> missed = new TreeMap<>();
      int[] counts = new int[2];
      FaultCatalogue.of(part, 0.8)
          .forEach(
              (kind, all) -> {
                List<Case> cases =
                    IntStream.range(0, TRIES)
                        .map(i -> i * (all.size() - 1) / (TRIES - 1))
                        .distinct()
                        .filter(i -> !all.isEmpty())
                        .mapToObj(all::get)
                        .toList();
                long escapes =
                    cases.stream()
                        .map(
                            each ->
                                test(
                                        tester,
                                        part,
                                        Specimen.TYPICAL.with(List.of(), List.of(each.fault())),
                                        random)
                                    .unit())
                        .filter(
                            unit ->
                                unit.verdict() == Verdict.PASS
                                    && unit.checks(Outcome.REVIEW).isEmpty())
                        .count();
                counts[0] += cases.size();
                counts[1] += (int) escapes;
                if (escapes > 0) {
                  missed.put(Names.of(kind), escapes + "/" + cases.size());
                }
              });
      System.out.printf("BY EYE %s: missed %d of %d: %s%n", name, counts[1], counts[0], missed);
      assertThat(missed)
          .doesNotContainKeys(
              "no-display", "missing-row", "missing-column", "stuck-row", "shorted-rows");
    }
  }
}
