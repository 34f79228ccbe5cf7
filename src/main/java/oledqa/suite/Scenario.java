package oledqa.suite;

import java.util.List;

/**
 * One runnable scenario, or one row of an outline.
 *
 * @param line where Cucumber finds it in its file
 */
public record Scenario(
    String id,
    String title,
    String topic,
    String description,
    Tags tags,
    String file,
    int line,
    List<Line> lines) {

  /**
   * Nothing can be said of a unit without its gates and its pattern check, in which shorts are
   * sought.
   */
  public boolean waivable() {
    return !tags.gate() && !id.startsWith("PAT-");
  }

  /**
   * A step, as written.
   *
   * @param argument its table or text block; empty if it has none
   */
  public record Line(int number, String keyword, String text, String argument) {}
}
