package oledqa.sampling;

import java.util.List;
import java.util.Optional;
import oledqa.input.Names;

/** A sampling standard: its plans, and its rules for switching between them. Internal. */
public interface Standard {
  /** The standard of a lot that names none. */
  static Standard byDefault() {
    return Mil105E.STANDARD;
  }

  /** Every standard, one to a line. */
  static List<Standard> all() {
    return List.of(Mil105E.STANDARD);
  }

  static Standard withId(String id) {
    return Names.find("standard", id, all(), Standard::id);
  }

  /** As it is typed and stored, so it must not change. */
  String id();

  /** As a certificate cites it. */
  String name();

  /** The sample size code letter for a lot. */
  char letter(long lotSize, Level level);

  Plan plan(long lotSize, Level level, Aql aql, Severity severity);

  /** Where a class stands after one more lot. */
  Switching after(Switching before, Switching.Inspection lot);

  /** Why a class that is on normal inspection has not earned reduced, if it has not. */
  Optional<String> objectionToReduced(Switching state);

  default boolean isDefault() {
    return id().equals(byDefault().id());
  }
}
