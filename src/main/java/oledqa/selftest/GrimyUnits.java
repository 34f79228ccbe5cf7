package oledqa.selftest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import oledqa.emulator.Grime;
import oledqa.emulator.Studio;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.Population;
import oledqa.emulator.unit.Specimen;
import oledqa.input.Names;
import oledqa.part.Profile;
import oledqa.suite.Tester;
import oledqa.verdict.Detection;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;

/** Puts units before cameras whose view has been spoilt since they were aimed. */
final class GrimyUnits {
  /** Each is tried three times for each kind of grime, so they are fewer than the good units. */
  private static final int ONE_IN = 5;

  private final Profile part;
  private final Studio studio;
  private final Tester incoming;
  private final List<Long> seeds;
  private final List<String> problems = new ArrayList<>();

  GrimyUnits(Profile part, Studio studio, Tester incoming, SelfTest.Scope scope) {
    this.part = part;
    this.studio = studio;
    this.incoming = incoming;
    seeds =
        LongStream.range(0, Math.max(1, scope.goodUnits() / ONE_IN))
            .mapToObj(i -> scope.seed() + i)
            .toList();
  }

  List<Detection.Dirty> run() {
    return Stream.of(Grime.values()).map(this::count).toList();
  }

  private Detection.Dirty count(Grime grime) {
    List<UnitRecord> alone = tryEach(grime, false, List.of());
    List<UnitRecord> wiped = tryEach(grime, true, List.of());
    List<UnitRecord> faulty = tryEach(grime, true, List.of(Fault.parse("dead-dot:1,1", part)));
    for (int i = 0; i < seeds.size(); i++) {
      String unit = Names.of(grime) + " over the unit of seed " + seeds.get(i);
      Stream.of(alone.get(i), wiped.get(i))
          .flatMap(good -> good.checks(Outcome.FAIL).stream())
          .limit(1)
          .forEach(check -> problems.add("false reject: " + unit + ": " + Trial.quote(check)));
      if (faulty.get(i).verdict() == Verdict.PASS) {
        problems.add("escaped: a dead dot, with " + unit);
      }
    }
    return new Detection.Dirty(
        Names.of(grime),
        seeds.size(),
        count(alone, Verdict.PASS),
        count(wiped, Verdict.PASS),
        count(alone, Verdict.FAIL) + count(wiped, Verdict.FAIL),
        count(faulty, Verdict.PASS));
  }

  private static int count(List<UnitRecord> units, Verdict verdict) {
    return (int) units.stream().filter(unit -> unit.verdict() == verdict).count();
  }

  private List<UnitRecord> tryEach(Grime grime, boolean attended, List<Fault> faults) {
    return seeds.parallelStream()
        .map(
            seed -> {
              Specimen unit = Population.goodUnit(part, seed).with(List.of(), faults);
              return incoming.test(studio.bench(unit, grime, attended), "selftest", check -> {});
            })
        .toList();
  }

  List<String> problems() {
    return List.copyOf(problems);
  }
}
