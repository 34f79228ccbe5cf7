package oledqa.suite;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import oledqa.bench.BenchFault;
import oledqa.bench.SupplyShort;
import oledqa.steps.Eye;
import oledqa.verdict.Check;
import oledqa.verdict.Outcome;

/**
 * Runs a unit's scenarios one by one for an operator. A check is told of only once they have
 * confirmed its pictures, and is run again if they have not.
 */
final class Rounds {
  private final List<Scenario> scenarios;
  private final Recorder recorder;
  private final Eye eye;
  private final TreeSet<Integer> toRun = new TreeSet<>();
  private int told;

  Rounds(List<Scenario> scenarios, Recorder recorder, Eye eye) {
    this.scenarios = scenarios;
    this.recorder = recorder;
    this.eye = eye;
    IntStream.range(0, scenarios.size()).forEach(toRun::add);
  }

  void run(Consumer<Scenario> launch, Consumer<Check> progress) {
    while (!toRun.isEmpty()) {
      Scenario next = scenarios.get(toRun.first());
      toRun.remove(toRun.first());
      eye.begin(next.id());
      launch.accept(next);
      Optional<Check> failed =
          recorder.check(next.id()).filter(check -> check.outcome() == Outcome.FAIL);
      queueRepeats();
      if (failed.isPresent() || toRun.isEmpty() || recorder.benchFailed()) {
        endRound();
        queueRepeats();
      }
      if (failed.isPresent() && next.tags().aqlClass().equals("major") && recorder.heeds(next)) {
        eye.dismiss("not asked of the operator, as " + next.id() + " has failed the unit");
      }
      while (told < scenarios.size()
          && !toRun.contains(told)
          && !eye.awaits(scenarios.get(told).id())) {
        recorder.check(scenarios.get(told++).id()).ifPresent(progress);
      }
    }
  }

  private void endRound() {
    try {
      if (!recorder.benchFailed()) {
        eye.endRound();
      }
    } catch (BenchFault | SupplyShort e) {
      recorder.troubleBetweenScenarios(e);
    }
    eye.abandonRound();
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
