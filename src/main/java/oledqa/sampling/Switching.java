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
public record Switching(Aql aql, Severity severity, boolean discontinued, List<Inspection> spell) {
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

  private static final Table LIMIT_NUMBERS = Table.named("limit-numbers");
  private static final int FIVE = 5;
  private static final int LOTS_BEFORE_REDUCED = 10;

  public static Switching start(Aql aql) {
    return new Switching(aql, Severity.NORMAL, false, List.of());
  }

  /** "normal", "tightened", "reduced" or "discontinued". */
  public String state() {
    return discontinued ? "discontinued" : severity.toString();
  }

  private Switching to(Severity next) {
    return new Switching(aql, next, false, List.of());
  }

  /**
   * A lot that was opened before the last switch can count against the supplier, but not for them.
   */
  public Switching after(Inspection lot) {
    if (lot.resubmitted()
        || discontinued
        || (lot.plan().severity() != severity && !lot.rejected())) {
      return this;
    }
    Switching longer =
        new Switching(aql, severity, false, Stream.concat(spell.stream(), Stream.of(lot)).toList());
    int lots = longer.spell.size();
    return switch (severity) {
      case NORMAL -> longer.rejectedAmongLast(FIVE) >= 2 ? to(Severity.TIGHTENED) : longer;
      case REDUCED ->
          lot.plan().decide(lot.defectives()) == Plan.Decision.ACCEPT ? this : to(Severity.NORMAL);
      case TIGHTENED -> {
        if (longer.rejectedAmongLast(lots) >= FIVE) {
          yield new Switching(aql, severity, true, List.of());
        }
        yield lots >= FIVE && longer.rejectedAmongLast(FIVE) == 0 ? to(Severity.NORMAL) : longer;
      }
    };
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
    return action == Action.APPROVE_REDUCED ? objectionToReduced() : Optional.empty();
  }

  /** Takes in lots from the latest back: ten, and more until the table has a number for them. */
  private Optional<String> objectionToReduced() {
    long units = 0;
    int defectives = 0;
    int lots = 0;
    while (lots < spell.size() && !spell.get(spell.size() - 1 - lots).rejected()) {
      Inspection lot = spell.get(spell.size() - 1 - lots++);
      units += lot.plan().n();
      defectives += lot.defectives();
      OptionalInt limit = limitNumber(aql, units);
      if (lots >= LOTS_BEFORE_REDUCED && limit.isPresent()) {
        return defectives <= limit.getAsInt()
            ? Optional.empty()
            : Optional.of(
                "the last %d lots had %d defectives, over the limit number of %d"
                    .formatted(lots, defectives, limit.getAsInt()));
      }
    }
    return Optional.of(
        lots < LOTS_BEFORE_REDUCED
            ? "only "
                + lots
                + " lots in a row have been accepted on normal inspection, and 10 are needed"
            : "the "
                + units
                + " units sampled from "
                + lots
                + " accepted lots are too few for a limit number");
  }

  /** Table VIII. Nothing, where too few units have been sampled, or the AQL is above 10. */
  public static OptionalInt limitNumber(Aql aql, long units) {
    int row = aql.countsDefects() ? -1 : LIMIT_NUMBERS.rowFrom(units);
    while (row >= 0 && LIMIT_NUMBERS.cell(row, aql.text()).equals("^")) {
      row--;
    }
    return row < 0 || LIMIT_NUMBERS.cell(row, aql.text()).equals("*")
        ? OptionalInt.empty()
        : OptionalInt.of(Integer.parseInt(LIMIT_NUMBERS.cell(row, aql.text())));
  }

  private long rejectedAmongLast(int count) {
    return spell.stream()
        .skip(Math.max(0, spell.size() - count))
        .filter(Inspection::rejected)
        .count();
  }
}
