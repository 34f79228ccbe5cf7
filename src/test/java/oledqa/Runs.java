package oledqa;

import java.util.Arrays;
import java.util.List;
import oledqa.bench.Bench;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Catalogue;
import oledqa.part.Profile;
import oledqa.suite.Suite;
import oledqa.suite.Tester;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;

/** Runs the built-in features on the emulator, for tests. */
public final class Runs {
  public static final Catalogue PARTS = Catalogue.builtIn();
  public static final Suite SUITE = Suite.builtIn(PARTS.all());

  public static final String MCOB = "MCOB200016AV-YP";
  public static final String MI = "MI1602AO-WP";
  public static final String MDOB = "MDOB128032HV-WS";
  public static final String MCOT = "MCOT096016AV-WI";
  public static final String WEH = "WEH000802ALPP5N00000";

  private Runs() {}

  public static UnitRecord test(Profile part, Bench bench, String tags) {
    try (Tester tester = new Tester(SUITE.select(part, tags))) {
      return tester.test(bench, "T1", check -> {});
    }
  }

  public static UnitRecord test(Profile part, Specimen unit, String tags) {
    return test(part, new EmulatedBench(part, unit), tags);
  }

  /** The typical unit, with faults separated by spaces. */
  public static Specimen faulty(Profile part, String faults) {
    return Specimen.TYPICAL.with(
        List.of(), Arrays.stream(faults.split(" ")).map(text -> Fault.parse(text, part)).toList());
  }

  /** "id: message" for each check that ended in one of these ways. */
  public static List<String> messages(UnitRecord unit, Outcome... outcomes) {
    return Arrays.stream(outcomes)
        .flatMap(outcome -> unit.checks(outcome).stream())
        .map(check -> check.id() + ": " + check.message())
        .toList();
  }
}
