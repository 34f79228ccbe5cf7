package oledqa.suite;

import static java.util.Objects.requireNonNull;

import io.cucumber.core.backend.CucumberInvocationTargetException;
import io.cucumber.core.backend.Status;
import io.cucumber.core.backend.StepDefinition;
import io.cucumber.core.backend.TestCaseState;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import oledqa.bench.BenchFault;
import oledqa.input.InputException;
import oledqa.steps.Session;
import oledqa.verdict.Check;
import oledqa.verdict.Outcome;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/**
 * Stands between Cucumber and the steps of one unit. Each step is recorded by the rules of
 * judgement, and Cucumber is told what it came to: a mismatch that is no ground to reject is a
 * skip.
 *
 * <p>Cucumber makes its backends, object factory and plug-ins itself, on the thread that runs the
 * scenarios, and {@link #current} is how they find their unit.
 */
final class Referee {
  private static final ThreadLocal<@Nullable Referee> CURRENT = new ThreadLocal<>();

  private final Session session;
  private final Recorder recorder;
  private final BiFunction<URI, Integer, Scenario> scenarioAt;
  private final boolean telling;
  private final OwnSteps own;
  private final @Nullable Plugins plugins;
  private int stepsReported;

  /** The scenario's steps so far; null once one is a team's own, which may not bear repeating. */
  private @Nullable List<Runnable> script;

  /** For a run that Cucumber has started, with whatever plug-ins it was given. */
  Referee(Session session, Recorder recorder, Scenario scenario) {
    this(session, recorder, (uri, line) -> scenario, OwnSteps.NONE, true, null);
  }

  Referee(
      Session session,
      Recorder recorder,
      BiFunction<URI, Integer, Scenario> scenarioAt,
      OwnSteps own,
      @Nullable Plugins plugins) {
    this(session, recorder, scenarioAt, own, plugins != null, plugins);
  }

  /** With {@code telling}, each check's evidence is attached for Cucumber's own reports. */
  private Referee(
      Session session,
      Recorder recorder,
      BiFunction<URI, Integer, Scenario> scenarioAt,
      OwnSteps own,
      boolean telling,
      @Nullable Plugins plugins) {
    this.own = own;
    this.plugins = plugins;
    this.session = session;
    this.recorder = recorder;
    this.scenarioAt = scenarioAt;
    this.telling = telling;
  }

  static Optional<Referee> onDuty() {
    return Optional.ofNullable(CURRENT.get());
  }

  static Referee current() {
    return onDuty()
        .orElseThrow(
            () ->
                new InputException("no unit is in the socket; the glue must include oledqa.steps"));
  }

  void takeOver() {
    CURRENT.set(this);
  }

  static void standDown() {
    CURRENT.remove();
  }

  Optional<Plugins> plugins() {
    return Optional.ofNullable(plugins);
  }

  OwnSteps own() {
    return own;
  }

  Session session() {
    return session;
  }

  /** With {@code ownSteps}, a team's own glue is loaded too. */
  void before(TestCaseState state, boolean ownSteps) throws InvocationTargetException {
    stepsReported = 0;
    script = new ArrayList<>();
    recorder.beginScenario(scenarioAt.apply(state.getUri(), state.getLine()), ownSteps);
    try {
      session.beginScenario();
    } catch (RuntimeException e) {
      throw told(recorder.abandon(e), e);
    }
  }

  void step(StepDefinition definition, Object[] arguments, boolean theirs)
      throws InvocationTargetException {
    script = theirs ? null : script;
    if (script != null) {
      script.add(() -> definition.execute(arguments));
    }
    Throwable thrown = null;
    try {
      definition.execute(arguments);
    } catch (CucumberInvocationTargetException e) {
      thrown = e.getCause();
    }
    Ending ending = recorder.finishStep(true, thrown, theirs, script == null ? null : this::repeat);
    if (thrown != null) {
      throw told(ending, thrown);
    }
  }

  /** From a cold start. */
  private Optional<String> repeat() {
    session.host().finish(false);
    session.host().remark("the scenario is repeated");
    try {
      requireNonNull(script).forEach(Runnable::run);
      return Optional.empty();
    } catch (CucumberInvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException trouble) {
        throw trouble;
      }
      return Optional.of(String.valueOf(requireNonNull(e.getCause()).getMessage()));
    }
  }

  /** Hears of every step, and records those that Cucumber skipped or could not call. */
  void stepReported(boolean reached, @Nullable Throwable problem) {
    if (stepsReported++ == recorder.stepsFinished()) {
      recorder.finishStep(reached, problem, false, null);
    }
  }

  /** Hears of a team's own hook that has thrown. */
  void hookFailed(Throwable problem) {
    recorder.abandon(problem);
  }

  void after(TestCaseState state) throws InvocationTargetException {
    boolean objected = state.getStatus() != Status.PASSED && state.getStatus() != Status.SKIPPED;
    Check check = recorder.finishScenario(objected);
    if (telling) {
      Telling.attach(check, state);
    }
    if (!objected && (check.outcome() == Outcome.FAIL || check.outcome() == Outcome.ERROR)) {
      throw told(new Ending(check.outcome(), check.message()), new BenchFault(check.message()));
    }
  }

  private static InvocationTargetException told(Ending ending, Throwable thrown) {
    boolean mismatch = thrown instanceof AssertionError;
    return new InvocationTargetException(
        switch (ending.outcome()) {
          case FAIL ->
              mismatch && ending.message().equals(thrown.getMessage())
                  ? thrown
                  : new AssertionError(ending.message(), mismatch ? thrown : null);
          case ERROR -> mismatch ? new BenchFault(ending.message()) : thrown;
          default -> new TestAbortedException(ending.outcome() + ": " + ending.message());
        });
  }
}
