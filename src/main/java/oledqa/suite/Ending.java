package oledqa.suite;

import java.util.List;
import oledqa.bench.BenchFault;
import oledqa.bench.NotObserved;
import oledqa.bench.SupplyShort;
import oledqa.input.InputException;
import oledqa.verdict.Outcome;

/** How a step or a scenario ended, and why. */
record Ending(Outcome outcome, String message) {
  static final Ending PASSED = new Ending(Outcome.PASS, "");

  /** Only a failed assertion or a short is the unit's fault. Anything else thrown is an error. */
  static Ending of(Throwable problem, Scenario scenario, String place) {
    String message = String.valueOf(problem.getMessage());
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
    if (problem instanceof NotObserved) {
      return new Ending(Outcome.NOT_CHECKED, message);
    }
    // Cucumber wraps what a parameter's parser throws.
    for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException) {
        return new Ending(Outcome.ERROR, place + ": " + cause.getMessage());
      }
    }
    if (message.contains("parameters at")) {
      return new Ending(
          Outcome.ERROR,
          place + ": this step lacks its table or text block, or has one that it does not take");
    }
    return new Ending(
        Outcome.ERROR, place + ": " + message.lines().findFirst().orElse(problem.toString()));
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
