package oledqa.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import oledqa.bench.Bench;
import oledqa.desk.Onlooker;
import oledqa.suite.Scenario;
import oledqa.suite.Selection;
import oledqa.verdict.Check;
import oledqa.verdict.Defect;
import oledqa.verdict.Headline;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;

/** Tells a person at the terminal how a run is going, and how it ended. */
final class Progress implements Onlooker {
  private final Console console;
  private final List<Check> topic = new ArrayList<>();
  private List<Scenario> scenarios = List.of();
  private int done;

  Progress(Console console) {
    this.console = console;
  }

  @Override
  public Consumer<Check> follow(Selection selection, Bench bench, String serial) {
    scenarios = selection.scenarios();
    done = 0;
    console.say(
        selection.part().part()
            + "  "
            + serial
            + "  on the "
            + bench.description()
            + (bench.simulated() ? "  SIMULATED" : ""));
    return this::checked;
  }

  private void checked(Check check) {
    topic.add(check);
    done++;
    if (done == scenarios.size() || !scenarios.get(done).topic().equals(check.topic())) {
      console.say(
          String.format(
              Locale.ROOT,
              "  %3d/%d  %-44s %s",
              done,
              scenarios.size(),
              check.topic(),
              tally(topic)));
      topic.clear();
    }
  }

  void summarise(List<UnitRecord> units) {
    console.say("");
    for (UnitRecord unit : units) {
      printVerdict(unit);
      for (Outcome outcome : List.of(Outcome.FAIL, Outcome.ERROR, Outcome.REVIEW)) {
        unit.checks(outcome).forEach(this::tell);
      }
      Map<String, Integer> gaps = new LinkedHashMap<>();
      unit.checks(Outcome.NOT_CHECKED)
          .forEach(
              check ->
                  gaps.merge(
                      (check.waiver() == null ? "" : check.id() + " is ") + check.message(),
                      1,
                      Integer::sum));
      gaps.forEach((reason, count) -> console.say("  " + count + " not-checked: " + reason));
      printReach(unit);
    }
  }

  /** What is wrong; and under that, the check that found it. */
  void tell(Check check) {
    if (check.outcome() == Outcome.ERROR) {
      // It is no defect, and often begins with a file and line, which must stay beside its words.
      console.say("  error " + check.id() + ": " + check.message());
      return;
    }
    Headline headline = check.headline().orElseThrow();
    console.say("  " + check.outcome() + ": " + headline.text());
    headline.details(check.label() + defect(check)).forEach(line -> console.say("      " + line));
  }

  private void printReach(UnitRecord unit) {
    Map<String, List<String>> ids = new LinkedHashMap<>();
    unit.checks().stream()
        .filter(check -> !check.reach().isEmpty())
        .forEach(
            check ->
                ids.computeIfAbsent(check.reach(), words -> new ArrayList<>()).add(check.id()));
    ids.forEach((words, checks) -> console.say("  " + String.join(", ", checks) + ": " + words));
  }

  /** The verdict, and how far it reaches. */
  void headline(UnitRecord unit) {
    console.say("");
    printVerdict(unit);
    printReach(unit);
  }

  private void printVerdict(UnitRecord unit) {
    String bench =
        String.format(
            Locale.ROOT,
            "; %.1f s of bench time%s",
            unit.benchSeconds(),
            unit.simulated() ? "; SIMULATED" : "");
    String name = (unit.part() + "  " + unit.serial()).strip();
    console.say(
        String.format(
            "%-10s %s  (%s%s)",
            unit.verdict().name(), name, tally(unit.checks()), unit.isUnit() ? bench : ""));
  }

  private static String defect(Check check) {
    Defect defect = check.defect();
    return defect == null || check.outcome() != Outcome.FAIL
        ? ""
        : "  [" + defect.item() + "; " + defect.aqlClass() + ", AQL " + defect.aql() + "]";
  }

  private static String tally(List<Check> checks) {
    Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
    checks.forEach(check -> counts.merge(check.outcome(), 1, Integer::sum));
    return counts.entrySet().stream()
        .map(entry -> entry.getValue() + " " + entry.getKey())
        .collect(joining(", "));
  }
}
