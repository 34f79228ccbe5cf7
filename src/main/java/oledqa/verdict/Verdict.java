package oledqa.verdict;

import java.util.Collection;
import java.util.Locale;

/** What a unit's checks add up to. */
public enum Verdict {
  PASS,
  FAIL,
  ERROR,
  INCOMPLETE;

  /**
   * A failure outranks an error, and an error a gap. A unit on which nothing ran has not passed.
   */
  public static Verdict of(Collection<Outcome> outcomes) {
    if (outcomes.contains(Outcome.FAIL)) {
      return FAIL;
    }
    if (outcomes.contains(Outcome.ERROR)) {
      return ERROR;
    }
    return outcomes.isEmpty() || outcomes.contains(Outcome.NOT_CHECKED) ? INCOMPLETE : PASS;
  }

  /** The word used in reports and JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
