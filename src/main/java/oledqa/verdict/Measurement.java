package oledqa.verdict;

/**
 * A reading beside the limit that judged it. The value and uncertainty are in the limit's unit.
 *
 * @param remark why the outcome is not a pass, or why a pass is one all the same; else empty
 */
public record Measurement(
    String name, double value, double uncertainty, Limit limit, Outcome outcome, String remark) {

  /** One sentence, such as "luminance is 90 cd/m2, below the minimum of 100 cd/m2 (datasheet)". */
  public String describe() {
    return name
        + " is "
        + Numbers.plain(value, limit.unit())
        + (remark.isEmpty() ? " (" + limit.describe() + ")" : ", " + remark);
  }

  /** The same reading and limit, judged otherwise. */
  public Measurement judged(Outcome newOutcome, String newRemark) {
    return new Measurement(name, value, uncertainty, limit, newOutcome, newRemark);
  }
}
