package oledqa.criteria;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One row of a criterion's table.
 *
 * @param when what puts a finding in this row; empty for every finding
 * @param need what each finding in this row must meet
 * @param allow how many a unit may have; null for any number
 * @param as the criterion that judges and counts these findings instead, if any
 */
public record Band(
    List<Formula> when, List<Formula> need, @Nullable Integer allow, @Nullable String as) {

  /** The condition for this row, in words. */
  public String range() {
    return when.isEmpty() ? "any size" : join(when);
  }

  /** The whole row, in words. */
  public String describe() {
    List<String> terms = new ArrayList<>();
    if (as != null) {
      terms.add("as " + as);
    } else if (allow != null) {
      terms.add(allow + " allowed");
    } else if (need.isEmpty()) {
      terms.add("any number");
    }
    if (!need.isEmpty()) {
      terms.add("needs " + join(need));
    }
    return (when.isEmpty() ? "" : range() + ": ") + String.join(", ", terms);
  }

  private static String join(List<Formula> formulas) {
    return formulas.stream().map(Formula::text).collect(Collectors.joining(" and "));
  }
}
