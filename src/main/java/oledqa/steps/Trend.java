package oledqa.steps;

import oledqa.verdict.Limit;

/** How a reading compares with an earlier one. */
public enum Trend {
  RISEN,
  FALLEN,
  NOT_CHANGED;

  /** The limit on the later reading, as a percentage of the earlier. */
  Limit limit() {
    return switch (this) {
      case RISEN -> new Limit(110.0, null, null, "%", "house limit", null);
      case FALLEN -> new Limit(null, null, 90.0, "%", "house limit", null);
      case NOT_CHANGED -> new Limit(95.0, null, 105.0, "%", "house limit", null);
    };
  }
}
