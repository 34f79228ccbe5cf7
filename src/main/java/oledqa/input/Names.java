package oledqa.input;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Looks up what a person typed among known names, and suggests near misses. */
public final class Names {
  private static final int MOST_LISTED = 16;
  private static final int MOST_QUOTED = 80;

  private Names() {}

  /** The item with this name, in any letter case. */
  public static <T> T find(
      String kind, String typed, Collection<T> items, Function<T, String> name) {
    for (T item : items) {
      if (name.apply(item).equalsIgnoreCase(typed.strip())) {
        return item;
      }
    }
    throw unknown(kind, typed, items.stream().map(name).toList());
  }

  /** The constant whose {@link #of word} this is. */
  public static <E extends Enum<E>> E find(String kind, String typed, Class<E> type) {
    return find(kind, typed, EnumSet.allOf(type), Names::of);
  }

  /** A constant as people write it: {@code DEAD_DOT} is {@code dead-dot}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The complaint about a name that is not among the known ones. */
  public static InputException unknown(String kind, String typed, Collection<String> known) {
    List<String> near = nearest(typed, known);
    String advice = "";
    if (!near.isEmpty()) {
      advice =
          "; did you mean " + near.stream().map(n -> "'" + n + "'").collect(joining(" or ")) + "?";
    } else if (!known.isEmpty() && known.size() <= MOST_LISTED) {
      advice = "; choose from " + String.join(", ", known);
    }
    return new InputException("unknown " + kind + " " + quote(typed) + advice);
  }

  /** Quotes a person's text for a message: shortened, with invisible characters made visible. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    Secrets.hide(text).codePoints().limit(MOST_QUOTED).forEach(c -> quoted.append(visible(c)));
    return quoted + (text.codePointCount(0, text.length()) > MOST_QUOTED ? "...'" : "'");
  }

  private static String visible(int c) {
    boolean hidden = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
    return hidden ? "<U+%04X>".formatted(c) : Character.toString(c);
  }

  private static List<String> nearest(String typed, Collection<String> known) {
    String wanted = typed.strip().toLowerCase(Locale.ROOT);
    return known.stream()
        .filter(name -> distance(wanted, name) >= 0)
        .sorted(Comparator.comparingInt(name -> distance(wanted, name)))
        .limit(2)
        .toList();
  }

  /** Edits from one to the other, or -1 if they are not alike. */
  private static int distance(String wanted, String name) {
    String candidate = name.toLowerCase(Locale.ROOT);
    int most = Math.max(2, candidate.length() / 3);
    int edits = new LevenshteinDistance(most).apply(wanted, candidate);
    return edits < 0 && wanted.length() >= 3 && candidate.contains(wanted) ? most : edits;
  }
}
