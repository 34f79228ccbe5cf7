package oledqa.suite;

import java.util.Set;
import oledqa.part.Precedent;
import oledqa.steps.Session;
import oledqa.verdict.Outcome;
import org.jspecify.annotations.Nullable;

/** How firm the ground under one scenario is on one part, given what its golden unit did. */
final class Grounds {
  private final boolean disputed;
  private final boolean inferred;
  private final boolean confirmed;
  private final Precedent.@Nullable Deed golden;

  Grounds(Scenario scenario, Session session, Set<String> traits) {
    golden = session.profile().precedent().deed(scenario.id()).orElse(null);
    disputed = scenario.tags().disputed();
    inferred = scenario.tags().inferred(traits);
    confirmed = golden == null ? session.typicalIsGolden() : golden.outcome() == Outcome.PASS;
  }

  boolean inferred() {
    return inferred;
  }

  /** Whether a departure is ground to reject. */
  boolean firm() {
    return !disputed && (!inferred || confirmed);
  }

  /** What it comes to, that the unit departed from the scenario at a step, counted from 1. */
  Ending departure(int step, String message) {
    if (firm()) {
      return new Ending(Outcome.FAIL, message);
    }
    if (golden != null && golden.outcome() == Outcome.FAIL && golden.step() == step) {
      return new Ending(Outcome.PASS, "as on the golden unit, " + message);
    }
    String why =
        disputed
            ? "the statement is disputed"
            : "the datasheet does not print this, and no golden unit has confirmed it";
    return new Ending(Outcome.REVIEW, message + "; no ground to reject, as " + why);
  }

  /** What it comes to, that a step could not settle something. */
  Ending doubt(String message) {
    boolean news = golden == null || golden.outcome() == Outcome.PASS;
    return news ? new Ending(Outcome.REVIEW, message) : Ending.PASSED;
  }

  /** What it comes to, that the unit met the whole scenario. */
  Ending agreement() {
    return disputed && golden != null && golden.outcome() == Outcome.FAIL
        ? new Ending(
            Outcome.REVIEW,
            "the unit meets this disputed statement, unlike the golden unit, on which "
                + golden.message())
        : Ending.PASSED;
  }
}
