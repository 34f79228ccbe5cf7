package oledqa.sampling;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import oledqa.input.InputException;
import oledqa.sampling.Switching.Inspection;

/** MIL-STD-105E, single sampling. */
final class Mil105E implements Standard {
  static final Standard STANDARD = new Mil105E();

  private static final Table LETTERS = Table.named("code-letters");
  private static final Table NORMAL = Table.named("normal");
  private static final Table TIGHTENED = Table.named("tightened");
  private static final Table REDUCED = Table.named("reduced");
  private static final Table LIMIT_NUMBERS = Table.named("limit-numbers");
  private static final int FIVE = 5;
  private static final int LOTS_BEFORE_REDUCED = 10;

  private Mil105E() {}

  @Override
  public String id() {
    return "mil-105e";
  }

  @Override
  public String name() {
    return "MIL-STD-105E";
  }

  @Override
  public char letter(long lotSize, Level level) {
    int row = LETTERS.rowFrom(lotSize);
    if (row < 0) {
      throw new InputException("a lot must have at least 2 units, not " + lotSize);
    }
    return LETTERS.cell(row, level.toString()).charAt(0);
  }

  @Override
  public Plan plan(long lotSize, Level level, Aql aql, Severity severity) {
    return table(severity).plan(letter(lotSize, level), aql, severity, lotSize);
  }

  static Table table(Severity severity) {
    return switch (severity) {
      case NORMAL -> NORMAL;
      case TIGHTENED -> TIGHTENED;
      case REDUCED -> REDUCED;
    };
  }

  /**
   * A lot that was opened before the last switch can count against the supplier, but not for them.
   */
  @Override
  public Switching after(Switching before, Inspection lot) {
    if (lot.resubmitted()
        || before.discontinued()
        || (lot.plan().severity() != before.severity() && !lot.rejected())) {
      return before;
    }
    Switching longer = before.with(lot);
    int lots = longer.spell().size();
    return switch (before.severity()) {
      case NORMAL -> longer.rejectedAmongLast(FIVE) >= 2 ? before.to(Severity.TIGHTENED) : longer;
      case REDUCED ->
          lot.plan().decide(lot.defectives()) == Plan.Decision.ACCEPT
              ? before
              : before.to(Severity.NORMAL);
      case TIGHTENED -> {
        if (longer.rejectedAmongLast(lots) >= FIVE) {
          yield before.discontinue();
        }
        yield lots >= FIVE && longer.rejectedAmongLast(FIVE) == 0
            ? before.to(Severity.NORMAL)
            : longer;
      }
    };
  }

  /** Takes in lots from the latest back: ten, and more until the table has a number for them. */
  @Override
  public Optional<String> objectionToReduced(Switching state) {
    List<Inspection> spell = state.spell();
    long units = 0;
    int defectives = 0;
    int lots = 0;
    while (lots < spell.size() && !spell.get(spell.size() - 1 - lots).rejected()) {
      Inspection lot = spell.get(spell.size() - 1 - lots++);
      units += lot.plan().n();
      defectives += lot.defectives();
      OptionalInt limit = limitNumber(state.aql(), units);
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
  static OptionalInt limitNumber(Aql aql, long units) {
    int row = aql.countsDefects() ? -1 : LIMIT_NUMBERS.rowFrom(units);
    while (row >= 0 && LIMIT_NUMBERS.cell(row, aql.text()).equals("^")) {
      row--;
    }
    return row < 0 || LIMIT_NUMBERS.cell(row, aql.text()).equals("*")
        ? OptionalInt.empty()
        : OptionalInt.of(Integer.parseInt(LIMIT_NUMBERS.cell(row, aql.text())));
  }
}
