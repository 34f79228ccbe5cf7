package oledqa.picture;

import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oledqa.input.InputException;
import oledqa.input.Names;

/**
 * Reads places on the glass, as in {@code x 0-4, y 0-7; x last 1, y all}. Each axis is a number, a
 * range, {@code all}, or counts from the right or bottom edge: {@code last 8} for eight dots,
 * {@code last 9-16} for the eight before those.
 */
public final class Region {
  private static final String AXIS = "(all|(?:last )?\\d{1,3}(?:-\\d{1,3})?)";
  private static final Pattern BOX = Pattern.compile("x " + AXIS + ", ?y " + AXIS);

  private Region() {}

  public static Dots parse(String text, Glass glass) {
    Dots dots = glass.dark();
    for (String part : text.split(";", -1)) {
      Matcher box = BOX.matcher(part.strip());
      if (!box.matches()) {
        throw new InputException(
            Names.quote(part.strip()) + " is not a place such as 'x 0-4, y 7'");
      }
      IntPredicate columns = axis(box.group(1), glass.width());
      IntPredicate rows = axis(box.group(2), glass.height());
      dots = dots.or(glass.picture((x, y) -> columns.test(x) && rows.test(y)));
    }
    return dots;
  }

  private static IntPredicate axis(String text, int size) {
    if (text.equals("all")) {
      return at -> true;
    }
    boolean fromEnd = text.startsWith("last ");
    String[] ends = text.replace("last ", "").split("-", -1);
    int low = Integer.parseInt(ends[0]);
    int high = Integer.parseInt(ends[ends.length - 1]);
    int first = fromEnd ? size - high : low;
    int last = fromEnd ? size - (ends.length == 1 ? 1 : low) : high;
    if (first < 0 || first > last || last >= size) {
      throw new InputException("'" + text + "' is not within this glass's 0-" + (size - 1));
    }
    return at -> at >= first && at <= last;
  }
}
