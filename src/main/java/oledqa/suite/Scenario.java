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
   * A step, as written.
   *
   * @param argument its table or text block; empty if it has none
   */
  public record Line(int number, String keyword, String text, String argument) {}
}
