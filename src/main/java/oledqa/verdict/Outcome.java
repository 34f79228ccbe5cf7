package oledqa.verdict;

import java.util.Locale;

/** How one check ended. */
public enum Outcome {
  /** Observed, and right. */
  PASS,
  /** The module is at fault. */
  FAIL,
  /** Worth a person's look, but no ground to reject. */
  REVIEW,
  /** Not observed: the bench lacks an instrument, or an earlier failure hides the answer. */
  NOT_CHECKED,
  /** The bench, the link or the feature file is at fault. Never counted against a unit. */
  ERROR;

  /** The word used in reports and JSON, such as {@code not-checked}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
