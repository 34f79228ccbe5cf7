package oledqa.sheet;

import java.util.regex.Pattern;
import oledqa.input.InputException;
import oledqa.input.Names;

/**
 * What one cell holds.
 *
 * @param doubt why the text may not be what its author meant; empty if there is no such reason
 */
public record Cell(String text, String doubt) {
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x1A]");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  static final Cell EMPTY = new Cell("", "");

  /** Drops invisible characters and stray spaces. */
  public Cell {
    text = SPACES.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ").strip();
  }

  /** The text of a cell on which a verdict depends. */
  public String certain() {
    if (!doubt.isEmpty()) {
      throw new InputException(Names.quote(text) + " " + doubt);
    }
    return text;
  }
}
