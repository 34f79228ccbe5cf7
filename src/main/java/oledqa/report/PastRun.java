package oledqa.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;

/**
 * What the history keeps of a run. The constructors refuse the gaps that a damaged file may have.
 *
 * @param number counts the runs into one folder, from 1
 */
record PastRun(long number, List<Unit> units) {
  PastRun {
    units = List.copyOf(units);
  }

  /** One unit's outcomes, by check id. */
  record Unit(String part, String serial, long startedAtMillis, Map<String, Outcome> outcomes) {
    Unit {
      Objects.requireNonNull(part);
      Objects.requireNonNull(serial);
      outcomes = new TreeMap<>(Map.copyOf(outcomes));
    }

    static Unit of(UnitRecord unit) {
      Map<String, Outcome> outcomes = new HashMap<>();
      unit.checks().forEach(check -> outcomes.put(check.id(), check.outcome()));
      return new Unit(unit.part(), unit.serial(), unit.startedAt().toEpochMilli(), outcomes);
    }
  }
}
