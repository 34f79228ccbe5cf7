package oledqa.selftest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import oledqa.bench.Bench;
import oledqa.desk.FirstArticle;
import oledqa.emulator.unit.Awkwardness;
import oledqa.emulator.unit.Population;
import oledqa.emulator.unit.Specimen;
import oledqa.input.Setting;
import oledqa.part.Profile;
import oledqa.part.Waived;
import oledqa.suite.Selection;
import oledqa.suite.Suite;
import oledqa.suite.Tags;
import oledqa.suite.Tester;
import oledqa.verdict.Detection;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Waiver;

/**
 * Puts good units, as awkward as real ones, through the incoming tier: with a golden unit and
 * without.
 */
final class GoodUnits {
  /** Of the units that are like their golden one, under this share may have a check for review. */
  private static final double MOST_REVIEWED = 0.02;

  private static final int UNITS_A_GOLDEN = 20;

  /**
   * One first article in this many has the full suite. The rest have what the incoming tier goes
   * by.
   */
  private static final int FULL_ONE_IN = 5;

  /** What became of one unit. It has a {@code problem} unless it passed. */
  private record Tried(
      boolean quiet, double seconds, Optional<String> review, Optional<String> problem) {}

  private final Profile part;
  private final Suite suite;
  private final SelfTest.Scope scope;
  private final Function<Specimen, Bench> benches;
  private final List<Tried> all = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  GoodUnits(Profile part, Suite suite, SelfTest.Scope scope, Function<Specimen, Bench> benches) {
    this.part = part;
    this.suite = suite;
    this.scope = scope;
    this.benches = benches;
  }

  /** Each unit has a font of its own, so nothing stands in for a golden unit. */
  Detection.Good withoutGolden() {
    // As a lab must, this waives what cannot be checked at all without one: the font ROM's content.
    Setting place = Setting.read("selftest", "waive");
    Profile judged =
        part.waiving(
            suite.select(part, Tags.INCOMING).scenarios().stream()
                .filter(scenario -> scenario.tags().all().contains("@golden"))
                .map(
                    scenario ->
                        new Waived(
                            scenario.id(),
                            new Waiver("selftest", "there is no golden unit"),
                            place))
                .toList());
    return count(
        tryEach(
            judged,
            seeds(0, scope.goodUnits()),
            seed -> Population.goodUnit(part, seed).inGlyphStyle(style(seed)),
            seed -> "--seed " + seed + " --glyph-style=" + style(seed) + " --golden none"));
  }

  Detection.WithGolden withGolden() {
    List<Tried> sameLot = new ArrayList<>();
    List<Tried> anyLot = new ArrayList<>();
    int goldens = 0;
    for (int from = 0; from < scope.goodUnits(); from += UNITS_A_GOLDEN, goldens++) {
      long lot = scope.seed() + scope.goodUnits() + goldens;
      List<Long> seeds = seeds(from, Math.min(scope.goodUnits(), from + UNITS_A_GOLDEN));
      LongFunction<Specimen> kin =
          seed ->
              Population.fromLot(part, lot, seed)
                  .with(Population.goodUnit(part, lot).variants(), List.of())
                  .inGlyphStyle(style(lot));
      FirstArticle article =
          FirstArticle.test(
              captures(part, suite, goldens % FULL_ONE_IN == 0),
              benches.apply(kin.apply(lot)),
              "G-" + lot,
              "selftest",
              check -> {});
      if (article.golden().isEmpty()) {
        problems.add(
            "false reject: the first article of lot "
                + lot
                + ": "
                + objection(article.unit()).orElse(""));
        continue;
      }
      Profile judged = part.with(article.golden().get());
      sameLot.addAll(tryEach(judged, seeds, kin, seed -> "unit " + seed + " of lot " + lot));
      anyLot.addAll(
          tryEach(
              judged,
              seeds,
              seed -> Population.goodUnit(part, seed).inGlyphStyle(style(lot)),
              seed -> "--seed " + seed + " beside the golden unit of lot " + lot));
    }
    Detection.Good like = count(sameLot);
    // One review in a handful of units is no evidence of a rate.
    if (like.reviewed() > 1 && like.reviewed() >= MOST_REVIEWED * like.units()) {
      problems.add(
          "reviews: "
              + like.reviewed()
              + " of "
              + like.units()
              + " units like their golden one have one, such as "
              + sameLot.stream().flatMap(unit -> unit.review().stream()).findFirst().orElseThrow());
    }
    return new Detection.WithGolden(goldens, like, count(anyLot));
  }

  static Selection captures(Profile part, Suite suite, boolean full) {
    Selection all = suite.captures(part);
    return new Selection(
        part,
        all.scenarios().stream()
            .filter(
                scenario ->
                    full || scenario.tags().incoming() || scenario.tags().all().contains("@golden"))
            .toList(),
        all.sources());
  }

  private List<Long> seeds(int from, int to) {
    return LongStream.range(from, to).map(i -> scope.seed() + i).boxed().toList();
  }

  /** Never the built-in lettering, and for every other unit another face altogether. */
  private static int style(long seed) {
    return (1 + Math.floorMod(seed, 1_000_000)) * (seed % 2 == 0 ? 1 : -1);
  }

  private List<Tried> tryEach(
      Profile judged, List<Long> seeds, LongFunction<Specimen> units, LongFunction<String> name) {
    try (Tester tester = new Tester(suite.select(judged, Tags.INCOMING))) {
      List<Tried> tried =
          seeds.parallelStream()
              .map(
                  seed -> {
                    Specimen specimen = units.apply(seed);
                    UnitRecord unit = tester.test(benches.apply(specimen), "selftest", check -> {});
                    return new Tried(
                        specimen.spread().awkwardness().equals(Awkwardness.NONE),
                        unit.benchSeconds(),
                        unit.checks(Outcome.REVIEW).stream().findFirst().map(Trial::quote),
                        objection(unit)
                            .map(
                                said ->
                                    "false reject: "
                                        + scope.repeat()
                                        + name.apply(seed)
                                        + ": "
                                        + said));
                  })
              .toList();
      all.addAll(tried);
      tried.forEach(unit -> unit.problem().ifPresent(problems::add));
      return tried;
    }
  }

  /** Whatever keeps a unit from passing: an error or a gap counts as a failure does. */
  private static Optional<String> objection(UnitRecord unit) {
    return unit.checks().stream()
        .filter(
            check ->
                check.waiver() == null
                    && check.outcome() != Outcome.PASS
                    && check.outcome() != Outcome.REVIEW)
        .findFirst()
        .map(Trial::quote);
  }

  private static Detection.Good count(List<Tried> units) {
    return new Detection.Good(
        units.size(),
        (int) units.stream().filter(unit -> unit.problem().isPresent()).count(),
        (int) units.stream().filter(unit -> unit.review().isPresent()).count());
  }

  /** The most bench time that any took, on quiet benches or on awkward ones. */
  double longestSeconds(boolean quiet) {
    return all.stream()
        .filter(unit -> unit.quiet() == quiet)
        .mapToDouble(Tried::seconds)
        .max()
        .orElse(0);
  }

  List<String> problems() {
    return List.copyOf(problems);
  }
}
