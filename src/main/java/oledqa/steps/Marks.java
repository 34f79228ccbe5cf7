package oledqa.steps;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.picture.Dots;
import oledqa.picture.Glass;

/**
 * Where an operator says that a fault is.
 *
 * @param words as in "dot (5,2), row 3"; empty if nothing was marked
 */
record Marks(Dots dots, String words) {
  static final String ASK =
      "Mark where, if you can: a dot as 5,2 from the top left, or row 3, or column 17.";

  private static final Pattern MARK =
      Pattern.compile(
          "\\G[\\s;]*(?:(\\d{1,3}) *, *(\\d{1,3})|(r|row|c|col|column) *(\\d{1,3}))(?!\\d)",
          Pattern.CASE_INSENSITIVE);

  static Marks parse(String typed, Glass glass) {
    Dots dots = glass.dark();
    Set<String> words = new LinkedHashSet<>();
    int end = 0;
    for (Matcher mark = MARK.matcher(typed); mark.find(); end = mark.end()) {
      boolean dot = mark.group(1) != null;
      boolean row = !dot && Character.toLowerCase(mark.group(3).charAt(0)) == 'r';
      int x = row ? -1 : Integer.parseInt(mark.group(dot ? 1 : 4));
      int y = dot || row ? Integer.parseInt(mark.group(dot ? 2 : 4)) : -1;
      if (x >= glass.width() || y >= glass.height()) {
        throw new InputException(
            Names.quote(mark.group().strip())
                + " is off the glass, which ends at "
                + (glass.width() - 1)
                + ","
                + (glass.height() - 1));
      }
      dots =
          dots.or(glass.picture((across, down) -> (x < 0 || across == x) && (y < 0 || down == y)));
      words.add(dot ? "dot (" + x + "," + y + ")" : row ? "row " + y : "column " + x);
    }
    if (!typed.substring(end).isBlank()) {
      throw new InputException(Names.quote(typed.substring(end).strip()) + " is not a place");
    }
    return new Marks(dots, String.join(", ", words));
  }
}
