package oledqa.suite;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oledqa.input.InputException;
import oledqa.input.Names;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** What a scenario's tags say. Of two with the same key, the nearer to the scenario counts. */
public record Tags(List<String> all) {
  public static final String INCOMING = "@incoming";

  private static final List<String> KEYS =
      List.of("id", "section", "defect", "aql", "for", "inferred");

  /** These too are ours, but a near miss is a team's own: at worst an operator is asked more. */
  private static final List<String> BY_EYE = List.of("glance", "folded", "sight");

  private static final List<String> WORDS =
      List.of("incoming", "disputed", "inferred", "standard", "golden", "gate");

  /**
   * In a word shorter than this, one wrong letter makes another word: "date" is no slip for "gate".
   */
  private static final int LONG_WORD = 6;

  /**
   * A team's own tags are allowed. A near miss of one of these is not, as it would change a verdict
   * in silence.
   */
  public Tags {
    all.forEach(Tags::refuseNearMiss);
  }

  private static void refuseNearMiss(String tag) {
    String[] halves = tag.substring(1).split("[:=;]", 2);
    String name = halves[0].toLowerCase(Locale.ROOT);
    boolean ours =
        halves.length == 1
            ? WORDS.contains(halves[0])
            : KEYS.contains(name) && tag.charAt(name.length() + 1) == ':';
    if (ours) {
      return;
    }
    Stream<String> words = WORDS.stream().filter(word -> near(name, word)).map(word -> "@" + word);
    Stream<String> keys =
        KEYS.stream()
            .filter(
                key ->
                    halves.length == 1
                        ? key.equals(name) && !key.equals("defect")
                        : near(name, key))
            .map(key -> "@" + key + ":" + (halves.length == 1 ? "..." : halves[1]));
    (halves.length == 1 ? Stream.concat(words, keys) : Stream.concat(keys, words))
        .findFirst()
        .ifPresent(
            meant -> {
              throw new InputException(
                  "unknown "
                      + (halves.length == 1 ? "tag " : "kind of tag ")
                      + Names.quote(tag)
                      + "; did you mean '"
                      + meant
                      + "'? If it is a tag of your own, make it less like that");
            });
  }

  /** The same, or one slip away. */
  private static boolean near(String typed, String word) {
    int edits = new LevenshteinDistance(2).apply(typed, word);
    if (edits == 2) {
      return IntStream.range(1, word.length())
          .anyMatch(
              i ->
                  typed.equals(
                      word.substring(0, i - 1)
                          + word.charAt(i)
                          + word.charAt(i - 1)
                          + word.substring(i + 1)));
    }
    return edits == 0
        || (edits == 1 && (word.length() >= LONG_WORD || typed.length() != word.length()));
  }

  /** The value in a {@code @key:value} tag. */
  public Optional<String> value(String key) {
    return values(key).reduce((outer, inner) -> inner);
  }

  private Stream<String> values(String key) {
    String prefix = "@" + key + ":";
    return all.stream()
        .filter(tag -> tag.regionMatches(true, 0, prefix, 0, prefix.length()))
        .map(tag -> tag.substring(prefix.length()));
  }

  /** The tags that a check keeps, without their {@code @}: all but our own that have a value. */
  List<String> plain() {
    return all.stream()
        .filter(
            tag ->
                !tag.contains(":")
                    || !KEYS.contains(tag.substring(1, tag.indexOf(':')).toLowerCase(Locale.ROOT)))
        .filter(tag -> BY_EYE.stream().noneMatch(key -> tag.startsWith("@" + key + ":")))
        .map(tag -> tag.substring(1))
        .distinct()
        .toList();
  }

  /** It belongs to the quick tier that runs on every sampled unit. */
  public boolean incoming() {
    return all.contains(INCOMING);
  }

  /** It encodes an inspection standard, and needs no module. */
  public boolean standard() {
    return all.contains("@standard");
  }

  /** What it states is in doubt, so it can call for review but never fail a unit. */
  public boolean disputed() {
    return all.contains("@disputed");
  }

  /**
   * Every good unit should meet it, but the datasheet of a part with these traits does not print
   * it.
   */
  boolean inferred(Set<String> traits) {
    return all.contains("@inferred")
        || values("inferred").flatMap(Tags::split).anyMatch(traits::contains);
  }

  /** If it fails, nothing after it could be trusted, so the unit's test ends. */
  boolean gate() {
    return all.contains("@gate");
  }

  /** The glances that an operator has been given, once it has passed. */
  Set<String> glances() {
    return values("glance").flatMap(Tags::split).collect(toSet());
  }

  /** The glances that together stand for its own pictures. */
  Set<String> folded() {
    return values("folded").flatMap(Tags::split).collect(toSet());
  }

  /** An operator's short test goes without it. */
  boolean needsCamera() {
    return all.contains("@sight:camera");
  }

  String aqlClass() {
    return Names.find(
        "AQL class", value("aql").orElse("major"), List.of("major", "minor"), name -> name);
  }

  /** A part must have one of the comma-separated traits in each {@code @for:} tag. */
  public boolean suit(Set<String> traits) {
    return values("for").allMatch(choice -> split(choice).anyMatch(traits::contains));
  }

  /** Every trait that a {@code @for:} or {@code @inferred:} tag names. */
  Stream<String> traits() {
    return Stream.concat(values("for"), values("inferred")).flatMap(Tags::split);
  }

  private static Stream<String> split(String choice) {
    return Arrays.stream(choice.toLowerCase(Locale.ROOT).split(",", -1));
  }
}
