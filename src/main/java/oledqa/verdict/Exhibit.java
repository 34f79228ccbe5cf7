package oledqa.verdict;

/** A text that a step keeps as evidence. Internal. */
public record Exhibit(String name, String text) {
  /** The name of one that says how far a check reaches, which a pass must be read with. */
  public static final String REACH = "How far this check reaches";
}
