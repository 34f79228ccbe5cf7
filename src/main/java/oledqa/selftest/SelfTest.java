package oledqa.selftest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import oledqa.bench.Bench;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.Studio;
import oledqa.emulator.unit.Argument;
import oledqa.emulator.unit.Awkwardness;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.FaultKind;
import oledqa.emulator.unit.Population;
import oledqa.emulator.unit.Specimen;
import oledqa.input.Names;
import oledqa.part.Profile;
import oledqa.part.StartUp;
import oledqa.suite.Scenario;
import oledqa.suite.Selection;
import oledqa.suite.Suite;
import oledqa.suite.Tags;
import oledqa.suite.Tester;
import oledqa.trace.Token;
import oledqa.trace.Trace;
import oledqa.verdict.Check;
import oledqa.verdict.Detection;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;

/** Puts good and faulty emulated units of one part through the built-in features. */
public final class SelfTest {
  /**
   * How much to try.
   *
   * @param positions of each kind of fault; both ends are always among them
   * @param seed picks the positions and the good units
   * @param photographs whether the glass is seen through rendered photographs
   */
  public record Scope(int positions, int goodUnits, long seed, boolean photographs) {
    public Scope(int positions, int goodUnits, long seed) {
      this(positions, goodUnits, seed, false);
    }

    /** The option that repeats a problem, besides its seed and its fault. */
    String repeat() {
      return photographs ? "--photographs " : "";
    }
  }

  /** Of each kind of fault, this many have a column in the matrix. */
  private static final int COLUMNS_A_KIND = 2;

  private static final int MOST_PROBLEMS = 200;

  private final Profile part;

  private final Suite suite;
  private final Scope scope;
  private final Studio studio;

  /** How many scenarios the full suite begins with that are all in the incoming tier. */
  private final long sharedOpening;

  public SelfTest(Profile part, Suite suite, Scope scope) {
    this.part = part;

    this.suite = suite;
    this.scope = scope;
    studio = new Studio(part);
    sharedOpening =
        suite.select(part, "").scenarios().stream()
            .takeWhile(scenario -> scenario.tags().incoming())
            .count();
  }

  /** Runs on all processors, and tells {@code progress} of each stage as it ends. */
  public Detection run(Consumer<String> progress) {
    Map<FaultKind, List<Case>> catalogue = FaultCatalogue.of(part, sightUncertainty());
    List<Detection.Kind> kinds = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    try (Tester incoming = new Tester(suite.select(part, Tags.INCOMING), Tester.Policy.NORMAL);
        Tester full = new Tester(suite.select(part, ""), Tester.Policy.UNTIL_FAILURE)) {
      GoodUnits good = new GoodUnits(part, suite, scope, this::bench);
      Detection.Good alone = good.withoutGolden();
      Detection.WithGolden withGolden = good.withGolden();
      good.problems().stream().limit(MOST_PROBLEMS).forEach(problems::add);
      progress.accept(alone.units() + " good units, with a golden unit and without");
      GrimyUnits grimy = new GrimyUnits(part, studio, incoming, scope);
      List<Detection.Dirty> dirty = scope.photographs() ? grimy.run() : List.of();
      problems.addAll(grimy.problems());
      double dead = 0;

      for (Map.Entry<FaultKind, List<Case>> entry : catalogue.entrySet()) {
        List<Trial> trials =
            sample(entry.getValue(), scope.positions()).parallelStream()
                .map(tried -> tryFaulty(incoming, full, tried))
                .toList();
        kinds.add(count(entry.getKey(), trials));
        trials.stream()
            .filter(trial -> !trial.right())
            .limit(MOST_PROBLEMS)
            .forEach(trial -> problems.add(trial.describe(scope.repeat())));

        if (entry.getKey() == FaultKind.NO_DISPLAY || entry.getKey() == FaultKind.SUPPLY_SHORT) {
          dead = Math.max(dead, slowestQuiet(trials));
        }
        progress.accept(trials.size() + " of " + Names.of(entry.getKey()));
      }
      Detection.Matrix matrix = matrix(catalogue);
      matrix.unproved().forEach(id -> problems.add("unproved: no fault fails " + id));
      Detection.Time time = BenchTime.of(part, suite, this::bench);
      BenchTime.overBudget(time).ifPresent(problems::add);
      return new Detection(
          part.part(),
          scope.photographs(),
          catalogue.values().stream().mapToInt(List::size).sum(),
          kinds,
          alone.units(),
          alone.falseRejects(),
          alone.reviewed(),
          good.longestSeconds(true),
          floorSeconds(),
          dead,
          matrix,
          problems,
          withGolden,
          good.longestSeconds(false),
          time,
          dirty);
    }
  }

  private static double slowestQuiet(List<Trial> trials) {
    return trials.stream()
        .filter(trial -> trial.seed() % Awkwardness.QUIET_SEEDS == 0)
        .mapToDouble(Trial::seconds)
        .max()
        .orElse(0);
  }

  /** In percentage points; through photographs, that of the worst camera. */
  public double sightUncertainty() {
    return scope.photographs()
        ? studio.uncertaintyPercent()
        : new EmulatedBench(part, Specimen.TYPICAL).sight().uncertaintyPercent();
  }

  private Bench bench(Specimen unit) {
    return scope.photographs() ? studio.bench(unit) : new EmulatedBench(part, unit);
  }

  private static UnitRecord test(Tester tester, Bench bench) {
    return tester.test(bench, "selftest", check -> {});
  }

  /**
   * Each fault goes into a good unit of its own. One that can only call for review goes into the
   * typical unit, which has no review of its own to be mistaken for the fault's. One that lies just
   * beyond a limit goes onto a quiet bench.
   */
  private Trial tryFaulty(Tester incoming, Tester full, Case tried) {
    long seed =
        tried.outcome() == Outcome.REVIEW
            ? 0
            : (1L + Math.floorMod(scope.seed() + tried.fault().toString().hashCode(), 1_000_000))
                * (LimitCases.marginal(tried.fault().kind()) ? Awkwardness.QUIET_SEEDS : 1);
    Specimen unit =
        (seed == 0 ? Specimen.TYPICAL : Population.goodUnit(part, seed))
            .with(List.of(), List.of(tried.fault()));
    UnitRecord quick = test(incoming, bench(unit));
    // The emulator is deterministic, so a failure in the opening that both tiers share is both
    // tiers'.
    boolean failedEarly =
        quick.checks().stream()
            .limit(sharedOpening)
            .anyMatch(check -> check.outcome() == Outcome.FAIL);
    return Trial.of(tried, seed, quick, failedEarly ? quick : test(full, bench(unit)));
  }

  private List<Case> sample(List<Case> all, int most) {
    if (all.size() <= most) {
      return all;
    }
    SortedSet<Integer> picked = new TreeSet<>(List.of(0, all.size() - 1));
    SplittableRandom random = new SplittableRandom(scope.seed());
    while (picked.size() < most) {
      picked.add(random.nextInt(all.size()));
    }
    return picked.stream().map(all::get).toList();
  }

  private static Detection.Kind count(FaultKind kind, List<Trial> trials) {
    Function<Trial.Result, Integer> count =
        result -> (int) trials.stream().filter(trial -> trial.result() == result).count();
    Trial example = trials.get(trials.size() / 2);
    return new Detection.Kind(
        Names.of(kind),
        trials.size(),
        count.apply(Trial.Result.REVIEWED),
        count.apply(Trial.Result.ESCAPED),
        count.apply(Trial.Result.MISNAMED),
        example.tried().fault() + " gives " + example.said());
  }

  /**
   * It is about the features, so it takes no photographs. A short is left out: it fails any
   * scenario that applies power, and so proves none.
   */
  private Detection.Matrix matrix(Map<FaultKind, List<Case>> catalogue) {
    List<Fault> faults =
        catalogue.entrySet().stream()
            .filter(entry -> entry.getKey() != FaultKind.SUPPLY_SHORT)
            .flatMap(
                entry ->
                    sample(
                        entry.getValue(),
                        entry.getKey().arguments().contains(Argument.PIN)
                                || entry.getKey().arguments().contains(Argument.RAIL)
                            ? Integer.MAX_VALUE
                            : COLUMNS_A_KIND)
                        .stream())
            .map(Case::fault)
            .toList();
    Selection all = suite.select(part, "");
    List<List<Outcome>> columns;
    try (Tester independent = new Tester(all, Tester.Policy.INDEPENDENT)) {
      columns =
          faults.parallelStream()
              .map(
                  fault ->
                      test(
                              independent,
                              new EmulatedBench(
                                  part, Specimen.TYPICAL.with(List.of(), List.of(fault))))
                          .checks()
                          .stream()
                          .map(Check::outcome)
                          .toList())
              .toList();
    }
    List<Detection.Row> rows = new ArrayList<>();
    for (Scenario scenario : all.scenarios()) {
      int row = rows.size();
      rows.add(
          new Detection.Row(
              scenario.id(),
              scenario.title(),
              scenario.tags().incoming(),
              columns.stream().map(column -> column.get(row)).toList()));
    }
    return new Detection.Matrix(faults.stream().map(Fault::toString).toList(), rows);
  }

  private double floorSeconds() {
    Trace cycle =
        part.powerOn().then(part.startUp(StartUp.STANDARD).bytes()).then(part.powerDown());
    return cycle.tokens().stream()
            .mapToLong(token -> token instanceof Token.Wait wait ? wait.duration().toNanos() : 0)
            .sum()
        / 1e9;
  }
}
