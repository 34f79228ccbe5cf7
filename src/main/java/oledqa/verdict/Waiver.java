package oledqa.verdict;

/** A named person's decision that a check is not to be made. Internal. */
public record Waiver(String by, String reason) {
  /** Such as "waived by QA: the meter cannot resolve it". */
  public String describe() {
    return "waived by " + by + ": " + reason;
  }
}
