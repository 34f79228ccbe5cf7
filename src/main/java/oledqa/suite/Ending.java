package oledqa.suite;

import io.cucumber.core.exception.CucumberException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import oledqa.bench.BenchFault;
import oledqa.bench.NotObserved;
import oledqa.bench.SupplyShort;
import oledqa.input.InputException;
import oledqa.verdict.Outcome;
import org.opentest4j.TestAbortedException;

/** How a step or a scenario ended, and why. */
record Ending(Outcome outcome, String message) {
  private static final int MOST_CAUSES = 20;

  static final Ending PASSED = new Ending(Outcome.PASS, "");

  /** Only a failed assertion or a short is the unit's fault. Anything else thrown is an error. */
  static Ending of(Throwable problem, Scenario scenario, String place) {
    // AssertJ spreads its own messages over several lines.
    String message =
        Objects.requireNonNullElseGet(problem.getMessage(), problem::toString)
            .strip()
            .replaceAll("\\s*\\R\\s*", " ");
    if (problem instanceof SupplyShort) {
      return new Ending(Outcome.FAIL, message);
    }
    if (problem instanceof AssertionError) {
      if (scenario.tags().standard()) {
        // The program or the scenario has the standard wrong; no unit is to blame.
        return new Ending(Outcome.ERROR, message);
      }
      return new Ending(Outcome.FAIL, message);
    }
    if (problem instanceof BenchFault) {
      return new Ending(Outcome.ERROR, message);
    }
    if (problem instanceof NotObserved || problem instanceof TestAbortedException) {
      return new Ending(Outcome.NOT_CHECKED, message);
    }
    Optional<InputException> badInput = badInput(problem);
    if (badInput.isPresent()) {
      return new Ending(Outcome.ERROR, place + ": " + badInput.get().getMessage());
    }
    if (problem instanceof CucumberException && message.contains("parameters at")) {
      return new Ending(
          Outcome.ERROR,
          place + ": this step lacks its table or text block, or has one that it does not take");
    }
    return new Ending(
        Outcome.ERROR, place + ": " + problem.toString().lines().findFirst().orElse(""));
  }

  /** Cucumber wraps what a parameter's parser throws. */
  static Optional<InputException> badInput(Throwable problem) {
    return Stream.iterate(problem, Objects::nonNull, Throwable::getCause)
        .limit(MOST_CAUSES)
        .filter(InputException.class::isInstance)
        .map(InputException.class::cast)
        .findFirst();
  }

  /** This, or a later ending if that is graver. Two reasons for review are both kept. */
  Ending then(Ending later) {
    if (outcome == Outcome.REVIEW && later.outcome == Outcome.REVIEW) {
      return new Ending(outcome, message + "; " + later.message);
    }
    return gravity(later.outcome) > gravity(outcome) || equals(PASSED) ? later : this;
  }

  private static int gravity(Outcome outcome) {
    return List.of(Outcome.PASS, Outcome.REVIEW, Outcome.NOT_CHECKED, Outcome.ERROR, Outcome.FAIL)
        .indexOf(outcome);
  }
}
