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
import java.util.function.Supplier;
import java.util.stream.Stream;
import oledqa.bench.BenchFault;
import oledqa.bench.NotObserved;
import oledqa.bench.SupplyShort;
import oledqa.input.InputException;
import oledqa.part.Citations;
import oledqa.part.Precedent;
import oledqa.steps.Capture;
import oledqa.steps.Diagnosed;
import oledqa.steps.Diagnosis;
import oledqa.steps.Session;
import oledqa.verdict.Check;
import oledqa.verdict.Defect;
import oledqa.verdict.Exhibit;
import oledqa.verdict.Measurement;
import oledqa.verdict.Outcome;
import oledqa.verdict.Step;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Waiver;
import org.jspecify.annotations.Nullable;

/** Turns what happens in each scenario into a check, by the rules of judgement. */
final class Recorder {
  /** For whatever the module was doing when a scenario ended early. */
  private static final Duration SETTLING = Duration.ofMillis(10);

  private static final Waiver BY_EYE =
      new Waiver("house rule", "it needs a camera, and is not part of the incoming test by eye");

  private final Session session;
  private final Tester.Policy policy;
  private final Consumer<Check> progress;
  private final Map<String, Check> checks = new LinkedHashMap<>();
  private final Set<String> observers = new LinkedHashSet<>();
  private final List<Step> steps = new ArrayList<>();

  private final Set<String> traits;
  private final BenchAccount account;
  private final @Nullable Capture capture;
  private @Nullable Scenario scenario;
  private @Nullable Grounds grounds;

  /** Where the unit departed from the scenario, whatever that came to. */
  private Precedent.@Nullable Deed departure;

  private @Nullable Diagnosed diagnosed;
  private Ending ending = Ending.PASSED;
  private Duration startedAt = Duration.ZERO;
  private boolean observed;
  private boolean shorted;
  private boolean cutShort;
  private boolean benchFailed;

  Recorder(
      Session session, Tester.Policy policy, @Nullable Capture capture, Consumer<Check> progress) {
    this.session = session;
    this.capture = capture;
    this.account = new BenchAccount(session);
    this.traits = session.profile().traits();
    this.policy = policy;
    this.progress = progress;
  }

  UnitRecord record(String serial) {
    return account.record(serial, List.copyOf(checks.values()));
  }

  /** Whether a failure of this scenario bears on those after it. */
  boolean heeds(Scenario failed) {
    return policy.heeds(failed);
  }

  /** A scenario's latest check. One that is run again replaces the one before. */
  Optional<Check> check(String id) {
    return Optional.ofNullable(checks.get(id));
  }

  boolean benchFailed() {
    return benchFailed;
  }

  private void benchError(String message) {
    Check check = Check.benchError(message);
    checks.putIfAbsent(check.id(), check);
  }

  void beginScenario(Scenario next, boolean ownSteps) {
    scenario = next;
    grounds = new Grounds(next, session, traits);
    departure = null;
    diagnosed = null;
    session.expect(
        new Session.Next(
            next.lines().stream().map(Scenario.Line::text).toList(),
            next.tags().gate() || next.tags().standard(),
            ownSteps,
            waiver(next).map(Waiver::describe).orElse(null)));
    steps.clear();
    observers.clear();
    ending = Ending.PASSED;
    observed = false;
    shorted = false;
    cutShort = false;
    startedAt = session.bench().clock().elapsed();
  }

  private Optional<Waiver> waiver(Scenario of) {
    return session
        .profile()
        .waiver(of.id())
        .or(
            () ->
                session
                    .eye()
                    .filter(eye -> eye.folding().brief() && of.tags().needsCamera())
                    .map(eye -> BY_EYE))
        .filter(waiver -> of.waivable());
  }

  /** The scenario ends for a reason outside its steps. */
  Ending abandon(Throwable problem) {
    note(problem);
    Scenario current = requireNonNull(scenario);
    ending = ending.then(Ending.of(problem, current, current.file() + ":" + current.line()));
    cutShort |= ending.outcome() != Outcome.NOT_CHECKED;
    return ending;
  }

  private void note(@Nullable Throwable problem) {
    shorted |= problem instanceof SupplyShort;
    if (problem instanceof BenchFault && !benchFailed) {
      benchFailed = true;
      session.stop("not run, as the bench failed: " + problem.getMessage());
    }
  }

  int stepsFinished() {
    return steps.size();
  }

  /** What a team's {@code own} step observes cannot be known, so it is taken to check something. */
  Ending finishStep(
      boolean reached, @Nullable Throwable thrown, boolean own, Diagnosis.@Nullable Repeat repeat) {
    Scenario current = requireNonNull(scenario);
    Scenario.Line line = current.lines().get(steps.size());
    Session.Evidence evidence = session.takeEvidence();
    observed |= evidence.observed() || own;
    observers.addAll(evidence.observers());
    // Seeking the cause takes more pictures, which would crowd this one out.
    Optional<Supplier<Exhibit>> photograph = session.album().ofFault(evidence.sightings());
    Throwable problem =
        thrown instanceof AssertionError mismatch && !current.tags().standard()
            ? blame(mismatch, evidence, repeat)
            : thrown;
    if (problem instanceof Diagnosed found) {
      diagnosed = found;
      Optional<Supplier<Exhibit>> later =
          session.album().ofFault(found.sighting().stream().toList());
      photograph = later.isPresent() ? later : photograph;
    } else if (problem == null && evidence.observed()) {
      session.acquitCommands();
    }
    boolean firm = requireNonNull(grounds).firm() || reaches(Diagnosed.Reach.UNIT);
    boolean last = steps.size() == current.lines().size() - 1;
    // So does a departure that good units make too, in the tier whose time counts.
    boolean harmless =
        problem instanceof AssertionError
            && last
            && !firm
            && current.tags().disputed()
            && current.tags().incoming();
    // A last reading that is out of limits leaves the module as a good one would.
    boolean onlyAReading =
        problem instanceof AssertionError
            && last
            && evidence.measurements().stream()
                .anyMatch(reading -> reading.outcome() == Outcome.FAIL);
    cutShort |= problem != null && !(problem instanceof NotObserved) && !onlyAReading && !harmless;
    if (harmless) {
      session.host().idle(SETTLING);
    }
    note(problem);
    Ending step = reviews(evidence);
    if (problem != null) {
      Ending cause = Ending.of(problem, current, current.file() + ":" + line.number());
      if (cause.outcome() == Outcome.FAIL && !shorted) {
        departure = new Precedent.Deed(Outcome.FAIL, steps.size() + 1, cause.message());
        cause = firm ? cause : requireNonNull(grounds).departure(departure.step(), cause.message());
      }
      step = step.then(cause);
    }
    List<Exhibit> exhibits = exhibits(evidence, step, photograph);
    step = withDirt(step);
    ending = ending.then(step);
    Outcome outcome = reached ? step.outcome() : Outcome.NOT_CHECKED;
    steps.add(
        new Step(
            line.keyword() + line.text(),
            line.argument(),
            outcome,
            evidence.measurements(),
            problem instanceof Diagnosed found
                ? Stream.concat(found.sighting().stream(), evidence.sightings().stream()).toList()
                : evidence.sightings(),
            exhibits,
            outcome == Outcome.ERROR && problem != null ? StackTraces.of(problem, own) : ""));
    return step;
  }

  private Ending reviews(Session.Evidence evidence) {
    Ending step = Ending.PASSED;
    for (Measurement measurement : evidence.measurements()) {
      if (measurement.outcome() == Outcome.REVIEW) {
        step = step.then(new Ending(Outcome.REVIEW, measurement.describe()));
      }
    }
    for (String doubt : evidence.doubts()) {
      step = step.then(requireNonNull(grounds).doubt(doubt));
    }
    return step;
  }

  private List<Exhibit> exhibits(
      Session.Evidence evidence, Ending step, Optional<Supplier<Exhibit>> photograph) {
    List<Exhibit> exhibits = new ArrayList<>(evidence.exhibits());
    if (step.outcome() == Outcome.FAIL || step.outcome() == Outcome.REVIEW) {
      photograph.map(Supplier::get).ifPresent(exhibits::add);
    }
    exhibits.addAll(session.cleaning().takeLooks());
    return exhibits;
  }

  /** Dirt that no one wiped is an error of the step that found it, and the test goes on. */
  private Ending withDirt(Ending step) {
    return session
        .cleaning()
        .takeTrouble()
        .map(why -> step.then(new Ending(Outcome.ERROR, why)))
        .orElse(step);
  }

  private boolean reaches(Diagnosed.Reach least) {
    return diagnosed != null && diagnosed.reach().compareTo(least) >= 0;
  }

  /** The cause of a mismatch, in the unit or else in the bench. */
  private Throwable blame(
      AssertionError mismatch, Session.Evidence evidence, Diagnosis.@Nullable Repeat repeat) {
    try {
      Diagnosis diagnosis = new Diagnosis(session, mismatch, evidence);
      session.requireSoundBench(evidence);
      boolean firm = requireNonNull(grounds).firm();
      Throwable cause =
          firm && policy.seeksCauses() ? diagnosis.byTrial(repeat) : diagnosis.atOnce();
      if (firm) {
        session.cleaning().requireNoNewDirt(evidence);
      }
      return cause;
    } catch (RuntimeException e) {
      return e;
    }
  }

  /**
   * With {@code objected}, Cucumber holds the scenario to have gone wrong, perhaps where no step
   * was called.
   */
  Check finishScenario(boolean objected) {
    Scenario current = requireNonNull(scenario);
    while (steps.size() < current.lines().size()) {
      finishStep(false, null, false, null);
    }
    if (objected && ending.outcome() != Outcome.FAIL && ending.outcome() != Outcome.ERROR) {
      abandon(new InputException("Cucumber could not run this scenario to its end"));
    }
    if (ending.outcome() == Outcome.PASS && !observed && departure == null) {
      ending =
          new Ending(
              Outcome.ERROR,
              current.file()
                  + ":"
                  + current.line()
                  + ": the scenario checks nothing; give it a Then step");
    }

    if (ending.outcome() == Outcome.PASS && departure == null) {
      ending = requireNonNull(grounds).agreement();
    }
    List<String> misuse = List.of();
    try {
      // A bench that has failed is not waited for again. Closing it, or its own watchdog, removes
      // power.
      if (!benchFailed) {
        session.host().finish(!cutShort);
        misuse = account.takeMisuse();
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
    if (ending.outcome() == Outcome.FAIL) {
      afterFailure(current);
    }
    if (capture != null) {
      boolean departed = departure != null && ending.outcome() != Outcome.ERROR;
      capture.did(
          current.id(),
          departed
              ? requireNonNull(departure)
              : new Precedent.Deed(ending.outcome(), 0, ending.message()));
    }
    return add(
        current, session.bench().clock().elapsed().minus(startedAt), session.host().takeLog());
  }

  private void afterFailure(Scenario failed) {
    if (!shorted
        && !policy.heeds(failed)
        && !(policy.seeksCauses() && reaches(Diagnosed.Reach.TEST))) {
      return;
    }
    if (shorted
        || failed.tags().gate()
        || reaches(Diagnosed.Reach.TEST)
        || policy != Tester.Policy.NORMAL) {
      session.stop("not run, as " + failed.id() + " failed: " + ending.message());
      if (capture != null) {
        capture.endAt(failed.id());
      }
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
        session.bench().standDown();
      }
    } catch (BenchFault | SupplyShort e) {
      benchError("while removing power: " + e.getMessage());
    }

    for (Scenario missing : selected) {
      if (!checks.containsKey(missing.id())) {
        beginScenario(missing, false);
        ending =
            new Ending(
                Outcome.ERROR,
                missing.file() + ":" + missing.line() + ": Cucumber did not run this scenario");
        add(missing, Duration.ZERO, "");
      }
    }
  }

  private Check add(Scenario done, Duration benchTime, String busTrace) {
    Citations citations = session.profile().citations();
    Tags tags = done.tags();
    Defect defect = null;
    if (shorted) {
      defect = citations.defect("current", "major");
    } else if (diagnosed != null && ending.outcome() == Outcome.FAIL) {
      defect = citations.defect(diagnosed.defect(), tags.aqlClass());
    } else if (!tags.disputed() && !tags.standard()) {
      defect = citations.defect(tags.value("defect").orElse("malfunction"), tags.aqlClass());
    }
    List<String> plain =
        requireNonNull(grounds).inferred()
            ? Stream.concat(tags.plain().stream(), Stream.of("inferred")).distinct().toList()
            : tags.plain();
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
                plain,
                ending.outcome(),
                ending.message(),
                benchTime.toNanos() / 1e9,
                steps,
                busTrace,
                List.copyOf(observers),
                waiver(done).orElse(null))
            .qualified();
    checks.put(check.id(), check);
    progress.accept(check);
    return check;
  }
}
