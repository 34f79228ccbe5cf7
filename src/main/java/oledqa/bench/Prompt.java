package oledqa.bench;

import java.util.List;
import oledqa.picture.Dots;

/**
 * What an operator is shown.
 *
 * @param pictures what the glass should show; several, if it goes through them in turn
 * @param choices the answers, each with its key; beside a line to type, if that is wanted
 */
public record Prompt(Kind kind, String text, List<Picture> pictures, List<Choice> choices) {

  public static final int CODE_LENGTH = 3;

  /** What is wanted of the operator. */
  public enum Kind {
    /** Only to look. No check asks for this. */
    WATCH,
    /** One key. */
    QUESTION,
    /** A line of figures from a meter. */
    READING,
    /** The {@link #CODE_LENGTH} digits that the glass shows and the picture leaves out. */
    CODE,
    /** Where on the picture a fault is, as in "5,2 row 3 column 17"; or nothing. */
    MARKS
  }

  /** A picture, and a few words that name it. */
  public record Picture(String caption, Dots dots) {}

  /** An answer. Its key is one capital letter or digit. */
  public record Choice(String key, String words) {}
}
