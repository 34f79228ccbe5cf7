package oledqa.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import oledqa.desk.Published;
import oledqa.desk.StressedUnit;
import oledqa.stress.StressVerdict;
import oledqa.verdict.Verdict;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code oledqa compare}. */
@Command(
    name = "compare",
    description = "Judge units after a stress test against their records from before.")
final class CompareCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "BEFORE", description = "The results.json from before.")
  private Path before = Path.of("");

  @Parameters(index = "1", paramLabel = "AFTER", description = "The results.json from after.")
  private Path after = Path.of("");

  @Option(
      names = "--test",
      paramLabel = "NAME",
      description = "The stress test that was run. 'judge --criteria' lists a part's.")
  private @Nullable String test;

  @Mixin private ConditionOptions conditions = new ConditionOptions();
  @Mixin private CatalogueOptions profiles = new CatalogueOptions();
  @Mixin private Console console = new Console();

  @Override
  public Integer call() {
    List<Unit> units =
        StressedUnit.compare(profiles.catalogue(), before, after, test, conditions.recorded())
            .stream()
            .map(CompareCommand::describe)
            .toList();
    if (console.json()) {
      console.printAsJson("units", units);
    } else {
      units.forEach(this::print);
    }
    List<String> verdicts = units.stream().map(Unit::verdict).toList();
    if (units.stream().anyMatch(unit -> !unit.departures().isEmpty())) {
      return Exit.NO_VERDICT;
    }
    if (verdicts.contains(Verdict.FAIL.toString())) {
      return Exit.FAIL;
    }
    return verdicts.stream().allMatch(Verdict.PASS.toString()::equals)
        ? Exit.PASS
        : Exit.NO_VERDICT;
  }

  private static Unit describe(StressedUnit stressed) {
    StressVerdict unit = stressed.judged();
    return new Unit(
        unit.part(),
        unit.serial(),
        unit.verdict().toString(),
        unit.simulated(),
        unit.rulings().stream()
            .map(
                ruling ->
                    new Line(ruling.criterion(), ruling.outcome().toString(), ruling.message()))
            .toList(),
        stressed.notes(),
        stressed.departures());
  }

  private void print(Unit unit) {
    console.say(
        "%s %s: %s%s"
            .formatted(
                unit.part(),
                unit.serial(),
                unit.verdict(),
                unit.simulated() ? " (SIMULATED)" : ""));
    console.table(
        "  ",
        unit.criteria().stream()
            .map(line -> List.of(line.outcome(), line.criterion(), line.message()))
            .toList());
    unit.notes().forEach(note -> console.say("  " + note));
    unit.departures().forEach(why -> console.say("  This verdict does not stand: " + why + "."));
  }

  record Line(String criterion, String outcome, String message) implements Published {}

  record Unit(
      String part,
      String serial,
      String verdict,
      boolean simulated,
      List<Line> criteria,
      List<String> notes,
      List<String> departures)
      implements Published {}
}
