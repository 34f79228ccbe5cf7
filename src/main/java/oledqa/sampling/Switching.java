package oledqa.sampling;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import oledqa.input.InputException;

/**
 * Where one class of defect stands under the switching rules, for one supplier's lots of one part.
 *
 * @param spell the lots since the last switch, oldest first; a switch starts the count afresh
 */
public record Switching(
    Standard standard, Aql aql, Severity severity, boolean discontinued, List<Inspection> spell) {
  /** One lot's result in this class. */
  public record Inspection(Plan plan, int defectives, boolean resubmitted) {
    boolean rejected() {
      return plan.decide(defectives) == Plan.Decision.REJECT;
    }
  }

  /** What only a person can decide. */
  public enum Action {
    /** Production is steady, and reduced inspection is wanted. */
    APPROVE_REDUCED,
    /** Production has become irregular, or something else warrants normal inspection. */
    RESTORE_NORMAL,
    /** The supplier has taken corrective action. */
    RESUME
  }

  /** Under the default standard. */
  public Switching(Aql aql, Severity severity, boolean discontinued, List<Inspection> spell) {
    this(Standard.byDefault(), aql, severity, discontinued, spell);
  }

  public static Switching start(Aql aql) {
    return new Switching(aql, Severity.NORMAL, false, List.of());
  }

  /** The same standing, to go on by these rules. */
  public Switching under(Standard rules) {
    return new Switching(rules, aql, severity, discontinued, spell);
  }

  /** "normal", "tightened", "reduced" or "discontinued". */
  public String state() {
    return discontinued ? "discontinued" : severity.toString();
  }

  Switching to(Severity next) {
    return new Switching(standard, aql, next, false, List.of());
  }

  Switching discontinue() {
    return new Switching(standard, aql, severity, true, List.of());
  }

  /** With one more lot in the spell. */
  Switching with(Inspection lot) {
    return new Switching(
        standard, aql, severity, false, Stream.concat(spell.stream(), Stream.of(lot)).toList());
  }

  public Switching after(Inspection lot) {
    return standard.after(this, lot);
  }

  /** Refuses an action that the rules do not allow now, and says why. */
  public Switching after(Action action) {
    objection(action)
        .ifPresent(
            why -> {
              throw new InputException("AQL " + aql + ": " + why);
            });
    return to(
        switch (action) {
          case APPROVE_REDUCED -> Severity.REDUCED;
          case RESTORE_NORMAL -> Severity.NORMAL;
          case RESUME -> Severity.TIGHTENED;
        });
  }

  /** Why an action cannot be taken now, if it cannot. */
  public Optional<String> objection(Action action) {
    String needed =
        switch (action) {
          case APPROVE_REDUCED -> "normal";
          case RESTORE_NORMAL -> "reduced";
          case RESUME -> "discontinued";
        };
    if (!state().equals(needed)) {
      return Optional.of("inspection is " + state() + ", not " + needed);
    }
    return action == Action.APPROVE_REDUCED ? standard.objectionToReduced(this) : Optional.empty();
  }

  /**
   * Table VIII of MIL-STD-105E. Nothing, where too few units have been sampled, or the AQL is above
   * 10.
   */
  public static OptionalInt limitNumber(Aql aql, long units) {
    return Mil105E.limitNumber(aql, units);
  }

  long rejectedAmongLast(int count) {
    return spell.stream()
        .skip(Math.max(0, spell.size() - count))
        .filter(Inspection::rejected)
        .count();
  }
}
