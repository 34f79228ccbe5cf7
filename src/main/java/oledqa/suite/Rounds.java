package oledqa.suite;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import oledqa.steps.Eye;
import oledqa.steps.Folding;
import oledqa.verdict.Check;
import oledqa.verdict.Outcome;

/**
 * Runs a unit's scenarios one by one for an operator. A check is told of only once they have passed
 * the glances that it is folded into, and is run again if they have not.
 */
final class Rounds {
  private final List<Scenario> scenarios;
  private final Recorder recorder;
  private final Eye eye;
  private final Folding folding;
  private final TreeSet<Integer> toRun = new TreeSet<>();
  private int told;

  Rounds(Selection selection, Tester.Policy policy, Recorder recorder, Eye eye) {
    this.scenarios = selection.scenarios();
    this.recorder = recorder;
    this.eye = eye;
    this.folding = eye.folding();
    IntStream.range(0, scenarios.size()).forEach(toRun::add);
    // A longer test has no need to be brief, and a first article must see each statement by itself.
    if (policy == Tester.Policy.NORMAL
        && scenarios.stream().allMatch(each -> each.tags().incoming())) {
      folding.offer(
          scenarios.stream()
              .filter(each -> !each.waivable() || selection.part().waiver(each.id()).isEmpty())
              .flatMap(each -> each.tags().glances().stream())
              .collect(toSet()));
    }
  }

  void run(Consumer<Scenario> launch, Consumer<Check> progress) {
    while (!toRun.isEmpty()) {
      int place = toRun.first();
      Scenario next = scenarios.get(place);
      toRun.remove(place);
      eye.begin(next.id(), next.tags().folded());
      launch.accept(next);
      queueRepeats();
      if (!toRun.contains(place)) {
        settle(next);
        queueRepeats();
      }
      while (told < scenarios.size()
          && !toRun.contains(told)
          && !eye.awaits(scenarios.get(told).id())) {
        recorder.check(scenarios.get(told++).id()).ifPresent(progress);
      }
    }
  }

  private void settle(Scenario done) {
    Outcome outcome = recorder.check(done.id()).map(Check::outcome).orElse(Outcome.ERROR);
    Set<String> glances = done.tags().glances();
    if (outcome == Outcome.PASS) {
      folding.confirm(glances);
    }
    boolean waived = recorder.check(done.id()).map(Check::waiver).isPresent();
    if (toRun.isEmpty()) {
      eye.endRound();
    } else if (outcome != Outcome.PASS && !glances.isEmpty() && !waived) {
      eye.abandonRound();
    }
    if (outcome == Outcome.FAIL && done.tags().aqlClass().equals("major") && recorder.heeds(done)) {
      eye.dismiss("not asked of the operator, as " + done.id() + " has failed the unit");
    }
  }

  /** A failure or an error stands, whatever became of the scenario's pictures. */
  private void queueRepeats() {
    Set<String> repeats = eye.takeRepeats();
    for (int place = 0; place < scenarios.size() && !repeats.isEmpty(); place++) {
      String id = scenarios.get(place).id();
      if (repeats.contains(id)
          && recorder
              .check(id)
              .filter(check -> check.outcome() == Outcome.FAIL || check.outcome() == Outcome.ERROR)
              .isEmpty()) {
        toRun.add(place);
      }
    }
  }
}
