package oledqa.bench;

import java.util.List;
import oledqa.picture.Dots;

/**
 * What an operator is shown.
 *
 * @param pictures what the glass should show, or should have shown
 * @param choices the answers, each with its key; none unless it is a question
 */
public record Prompt(Kind kind, String text, List<Picture> pictures, List<Choice> choices) {

  /** What is wanted of the operator. */
  public enum Kind {
    /** Only to look. It goes by itself after a few seconds, or sooner on any answer. */
    WATCH,
    /** One key. */
    QUESTION,
    /** A line of figures from a meter. */
    READING
  }

  /** A picture, and a few words that name it. */
  public record Picture(String caption, Dots dots) {}

  /** An answer. Its key is one capital letter or digit. */
  public record Choice(String key, String words) {}
}
