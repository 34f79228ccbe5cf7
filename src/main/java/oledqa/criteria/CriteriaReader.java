package oledqa.criteria;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import oledqa.input.Names;
import oledqa.input.Setting;
import oledqa.verdict.Defect;

/** Reads a profile's cosmetic criteria and density rules. */
final class CriteriaReader {
  private static final Pattern WORD = Pattern.compile("[a-z0-9]++(-[a-z0-9]++)*+");
  private static final String ACCEPTABLE = "acceptable";
  private static final int MOST_ALLOWED = 999;
  private static final int MOST_CROWD = 4;

  private CriteriaReader() {}

  static List<Criterion> criteria(Setting all, Map<String, String> aql) {
    Set<String> taken = new LinkedHashSet<>(List.of(Criterion.NONE));
    List<Criterion> criteria = new ArrayList<>();
    all.entries()
        .forEach(
            (name, entry) -> {
              Criterion criterion = criterion(name, entry, criteria, aql);
              claim(name, entry, taken);
              criterion.also().forEach(word -> claim(word, entry, taken));
              criteria.add(criterion);
            });
    return List.copyOf(criteria);
  }

  private static void claim(String word, Setting entry, Set<String> taken) {
    if (!WORD.matcher(word).matches()) {
      throw entry.problem("use small letters, digits and hyphens in " + Names.quote(word));
    }
    if (!taken.add(word)) {
      throw entry.problem("the word " + Names.quote(word) + " is taken");
    }
  }

  private static Criterion criterion(
      String name, Setting entry, List<Criterion> earlier, Map<String, String> aql) {
    entry.only("item", "class", "also", "zones", "bands", "total", "standIn");
    boolean acceptable = aqlClass(entry, List.of("major", "minor", ACCEPTABLE)).equals(ACCEPTABLE);
    if (acceptable) {
      entry.only("item", "class", "also");
    }
    List<String> zones = each(entry, "zones", zone -> zone.parse(Column.ZONE::tidy));
    return new Criterion(
        name,
        each(entry, "also", Setting::text),
        entry.get("item").text(),
        acceptable ? null : defect(entry, aql),
        zones.isEmpty() ? Column.ZONES : zones,
        each(entry, "bands", band -> band(band, earlier)),
        entry.find("total").map(total -> total.whole(0, MOST_ALLOWED)).orElse(null),
        entry.find("standIn").map(Setting::text).orElse(null));
  }

  /** A band can hand over only to a criterion above it, so there are no loops. */
  private static Band band(Setting band, List<Criterion> earlier) {
    band.only("if", "need", "allow", "as");
    if (band.find("as").isPresent()) {
      band.only("if", "as");
    } else if (band.find("need").isEmpty() && band.find("allow").isEmpty()) {
      throw band.problem("a band needs 'allow', 'need' or 'as'");
    }
    return new Band(
        formulas(band, "if"),
        formulas(band, "need"),
        band.find("allow")
            .filter(allow -> !allow.text().equalsIgnoreCase("any"))
            .map(allow -> allow.whole(0, MOST_ALLOWED))
            .orElse(null),
        band.find("as").map(as -> name(as, "earlier criterion", earlier)).orElse(null));
  }

  private static List<Formula> formulas(Setting band, String key) {
    return band.find(key).map(text -> text.parse(Formula::parseAll)).orElse(List.of());
  }

  static Density density(Setting rule, List<Criterion> criteria, Map<String, String> aql) {
    rule.only("item", "class", "among", "most", "within");
    return new Density(
        defect(rule, aql),
        rule.get("among").items().stream().map(one -> name(one, "criterion", criteria)).toList(),
        rule.get("most").whole(1, MOST_CROWD),
        BigDecimal.valueOf(rule.get("within").positive()));
  }

  private static String name(Setting setting, String kind, List<Criterion> criteria) {
    return setting.parse(text -> Names.find(kind, text, criteria, Criterion::name)).name();
  }

  private static Defect defect(Setting entry, Map<String, String> aql) {
    String aqlClass = aqlClass(entry, List.of("major", "minor"));
    return new Defect(
        entry.get("item").text(), aqlClass, Objects.requireNonNull(aql.get(aqlClass)));
  }

  private static String aqlClass(Setting entry, List<String> classes) {
    return entry.get("class").parse(text -> Names.find("class", text, classes, word -> word));
  }

  private static <T> List<T> each(Setting entry, String key, Function<Setting, T> reader) {
    return entry.find(key).stream().flatMap(list -> list.items().stream()).map(reader).toList();
  }
}
