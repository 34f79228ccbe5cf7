package oledqa.verdict;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What is wrong, in the words that a person reads first. Internal.
 *
 * @param text a message's first statement, as a sentence with no full stop
 * @param rest what the message goes on to say; may be empty
 */
public record Headline(String text, String rest) {
  /** Two lines on the station's card. */
  private static final int LONGEST = 100;

  /** A shorter lead is more likely a place, such as "from row 8:", than a defect. */
  private static final int SHORTEST = 24;

  /** A file's name, or a symbol such as tAS, keeps its case. */
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{Ll}'-]+[:,]?(?: |$)");

  /** The line number after a file's name, which says nothing by itself. */
  private static final Pattern PLACE = Pattern.compile(":\\d+$");

  /** Of a check that failed, erred or calls for review. No other has a headline. */
  public static Optional<Headline> of(Outcome outcome, String message) {
    return outcome == Outcome.PASS || outcome == Outcome.NOT_CHECKED
        ? Optional.empty()
        : Optional.of(of(message));
  }

  /**
   * It ends at the first semicolon or full stop outside brackets and quotation marks. One that is
   * still too long ends at its last colon, comma or bracket that fits. No word is lost.
   */
  public static Headline of(String message) {
    String words = message.strip().replaceAll("\\s*\\R\\s*", " ");
    if (words.isEmpty()) {
      return new Headline("No reason was given", "");
    }
    int depth = 0;
    boolean quoted = false;
    int colon = 0;
    int pause = 0;
    for (int at = 0; at < words.length() && at <= LONGEST; at++) {
      char mark = words.charAt(at);
      boolean ends = at + 1 == words.length() || words.charAt(at + 1) == ' ';
      if (!quoted && depth == 0 && at > 0) {
        if (ends && (mark == ';' || mark == '.')) {
          return split(words, at, at + 1);
        }
        if (at >= SHORTEST
            && ends
            && mark == ':'
            && !PLACE.matcher(words.substring(0, at)).find()) {
          colon = at;
        } else if (at >= SHORTEST && pausesAt(words, at)) {
          pause = at;
        }
      }
      quoted ^= mark == '"';
      if (!quoted) {
        depth = Math.max(0, depth + (mark == '(' ? 1 : mark == ')' ? -1 : 0));
      }
    }
    if (words.length() <= LONGEST) {
      return split(words, words.length(), words.length());
    }
    int end = colon > 0 ? colon : pause;
    if (end > 0) {
      return split(words, end, end + 1);
    }
    int space = words.lastIndexOf(' ', LONGEST);
    int cut = space >= SHORTEST ? space : words.offsetByCodePoints(LONGEST, -1);
    return new Headline(
        sentence(words.substring(0, cut)) + "…", "…" + words.substring(cut).strip());
  }

  /** Before a clause or an aside, and not within a list of figures or before a dot's place. */
  private static boolean pausesAt(String words, int at) {
    return (words.startsWith(", ", at) || words.startsWith(" (", at))
        && at + 2 < words.length()
        && Character.isLetter(words.charAt(at + 2));
  }

  private static Headline split(String words, int end, int next) {
    return new Headline(sentence(words.substring(0, end)), sentence(words.substring(next).strip()));
  }

  private static String sentence(String words) {
    return PLAIN_WORD.matcher(words).lookingAt()
        ? words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1)
        : words;
  }

  /** What goes under the headline: the rest of the message, if there is any, and then these. */
  public List<String> details(String... more) {
    return Stream.concat(Stream.of(rest), Stream.of(more)).filter(line -> !line.isEmpty()).toList();
  }
}
