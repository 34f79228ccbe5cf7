package oledqa.suite;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.bench.NotObserved;
import oledqa.bench.SupplyShort;
import oledqa.part.Citations;
import oledqa.steps.Session;
import oledqa.verdict.Check;
import oledqa.verdict.Defect;
import oledqa.verdict.Measurement;
import oledqa.verdict.Outcome;
import oledqa.verdict.Step;
import org.jspecify.annotations.Nullable;

/** Turns what happens in each scenario into a check, by the rules of judgement. */
final class Recorder {
  private final Session session;
  private final Tester.Policy policy;
  private final Consumer<Check> progress;
  private final Map<String, Check> checks = new LinkedHashMap<>();
  private final Set<String> observers = new LinkedHashSet<>();
  private final List<Step> steps = new ArrayList<>();

  private @Nullable Scenario scenario;
  private Ending ending = Ending.PASSED;
  private Duration startedAt = Duration.ZERO;
  private boolean observed;
  private boolean shorted;
  private boolean cutShort;
  private boolean benchFailed;

  Recorder(Session session, Tester.Policy policy, Consumer<Check> progress) {
    this.session = session;
    this.policy = policy;
    this.progress = progress;
  }

  List<Check> checks() {
    return List.copyOf(checks.values());
  }

  /** A scenario's latest check. One that is run again replaces the one before. */
  Optional<Check> check(String id) {
    return Optional.ofNullable(checks.get(id));
  }

  boolean benchFailed() {
    return benchFailed;
  }

  void troubleBetweenScenarios(RuntimeException problem) {
    note(problem);
    session.stop("not run, as " + problem.getMessage());
    benchError(String.valueOf(problem.getMessage()));
  }

  private void benchError(String message) {
    Check check = Check.benchError(message);
    checks.putIfAbsent(check.id(), check);
  }

  void beginScenario(Scenario next) {
    scenario = next;
    steps.clear();
    observers.clear();
    ending = Ending.PASSED;
    observed = false;
    shorted = false;
    cutShort = false;
    startedAt = session.bench().clock().elapsed();
  }

  /** The scenario ends for a reason outside its steps. */
  void abandon(Throwable problem) {
    note(problem);
    Scenario current = requireNonNull(scenario);
    ending = ending.then(Ending.of(problem, current, current.file() + ":" + current.line()));
  }

  private void note(@Nullable Throwable problem) {
    shorted |= problem instanceof SupplyShort;
    if (problem instanceof BenchFault && !benchFailed) {
      benchFailed = true;
      session.stop("not run, as the bench failed: " + problem.getMessage());
    }
  }

  void finishStep(boolean reached, @Nullable Throwable problem) {
    Scenario current = requireNonNull(scenario);
    Scenario.Line line = current.lines().get(steps.size());
    Session.Evidence evidence = session.takeEvidence();
    observed |= evidence.observed();
    observers.addAll(evidence.observers());
    // A last reading that is out of limits leaves the module as a good one would.
    boolean onlyAReading =
        problem instanceof AssertionError
            && steps.size() == current.lines().size() - 1
            && evidence.measurements().stream()
                .anyMatch(reading -> reading.outcome() == Outcome.FAIL);
    cutShort |= problem != null && !(problem instanceof NotObserved) && !onlyAReading;
    note(problem);
    Ending step = Ending.PASSED;
    for (Measurement measurement : evidence.measurements()) {
      if (measurement.outcome() == Outcome.REVIEW) {
        step = step.then(new Ending(Outcome.REVIEW, measurement.describe()));
      }
    }
    if (problem != null) {
      step = step.then(Ending.of(problem, current, current.file() + ":" + line.number()));
    }
    ending = ending.then(step);
    Outcome outcome = reached ? step.outcome() : Outcome.NOT_CHECKED;
    steps.add(
        new Step(
            line.keyword() + line.text(),
            line.argument(),
            outcome,
            evidence.measurements(),
            evidence.sightings()));
  }

  void finishScenario() {
    Scenario current = requireNonNull(scenario);
    if (ending.outcome() == Outcome.PASS && !observed) {
      ending =
          new Ending(
              Outcome.ERROR,
              current.file()
                  + ":"
                  + current.line()
                  + ": the scenario checks nothing; give it a Then step");
    }

    List<String> misuse = List.of();
    try {
      // A bench that has failed is not waited for again. Closing it, or its own watchdog, removes
      // power.
      if (!benchFailed) {
        session.host().finish(!cutShort);
        misuse = session.bench().takeMisuse();
      }
    } catch (RuntimeException e) {
      abandon(e);
    }
    if (!misuse.isEmpty()) {
      // Whatever the module did in answer to misuse says nothing about the module.
      ending =
          new Ending(
              Outcome.ERROR, "the scenario misuses the module: " + String.join("; ", misuse));
    }
    misuse.stream()
        .filter(complaint -> complaint.startsWith(Bench.OVER_VOLTAGE))
        .findFirst()
        .ifPresent(
            complaint ->
                session.stop(
                    "not run after an " + complaint + "; check which part is in the socket"));
    if (ending.outcome() == Outcome.FAIL) {
      afterFailure(current);
    }
    add(current, session.bench().clock().elapsed().minus(startedAt), session.host().takeLog());
  }

  private void afterFailure(Scenario failed) {
    if (!shorted && policy == Tester.Policy.INDEPENDENT) {
      return;
    }
    if (shorted || failed.tags().gate() || policy == Tester.Policy.UNTIL_FAILURE) {
      session.stop("not run, as " + failed.id() + " failed: " + ending.message());
    }
    steps.stream()
        .flatMap(step -> step.sightings().stream())
        .forEach(sighting -> session.report(failed.id(), sighting.wrong()));
  }

  /** Removes power, and makes sure that no selected scenario has silently gone missing. */
  void finishUnit(List<Scenario> selected) {
    try {
      if (!benchFailed) {
        session.host().powerDown();
        session.bench().takeMisuse();
      }
    } catch (BenchFault | SupplyShort e) {
      benchError("while removing power: " + e.getMessage());
    }

    for (Scenario missing : selected) {
      if (!checks.containsKey(missing.id())) {
        beginScenario(missing);
        ending =
            new Ending(
                Outcome.ERROR,
                missing.file() + ":" + missing.line() + ": Cucumber did not run this scenario");
        add(missing, Duration.ZERO, "");
      }
    }
  }

  private void add(Scenario done, Duration benchTime, String busTrace) {
    Citations citations = session.profile().citations();
    Tags tags = done.tags();
    Defect defect = null;
    if (shorted) {
      defect = citations.defect("current", "major");
    } else if (!tags.disputed() && !tags.standard()) {
      defect = citations.defect(tags.value("defect").orElse("malfunction"), tags.aqlClass());
    }
    Check check =
        new Check(
            done.id(),
            done.title(),
            done.topic(),
            done.description(),
            tags.value("section")
                .map(key -> tags.standard() ? key.replace('_', ' ') : citations.section(key))
                .orElse(""),
            defect,
            tags.plain(),
            ending.outcome(),
            ending.message(),
            benchTime.toNanos() / 1e9,
            steps,
            busTrace,
            List.copyOf(observers));
    checks.put(check.id(), check);
    progress.accept(check);
  }
}
