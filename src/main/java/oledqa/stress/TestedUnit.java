package oledqa.stress;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import oledqa.verdict.Outcome;

/** As much of a unit's record as a comparison needs. */
public record TestedUnit(
    String part, String serial, boolean simulated, Instant startedAt, List<Result> results) {

  /**
   * How one check ended.
   *
   * @param item the defect that a failure counts as; may be empty
   */
  public record Result(
      String id, Outcome outcome, String item, String message, List<Figure> figures) {}

  /** A measurement, whose instrument is good to ± {@code uncertainty}. */
  public record Figure(String name, BigDecimal value, BigDecimal uncertainty, String unit) {}
}
