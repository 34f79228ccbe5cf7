package oledqa.suite;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import oledqa.input.Names;

/** What a scenario's tags say. Of two with the same key, the nearer to the scenario counts. */
public record Tags(List<String> all) {
  public static final String INCOMING = "@incoming";

  private static final List<String> KEYS =
      List.of("id", "section", "defect", "aql", "for", "inferred");

  /** Refuses a misspelt key, since a scenario would otherwise run on the wrong parts. */
  public Tags {
    for (String tag : all) {
      int colon = tag.indexOf(':');
      if (colon > 0) {
        Names.find("kind of tag", tag.substring(1, colon), KEYS, key -> key);
      }
    }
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

  /** The tags that have no value, without their {@code @}. */
  List<String> plain() {
    return all.stream()
        .filter(tag -> !tag.contains(":"))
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
