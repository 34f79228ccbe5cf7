package oledqa.suite;

import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oledqa.input.Bundled;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.input.TextFiles;
import oledqa.part.Catalogue;
import oledqa.part.Golden;
import oledqa.part.Profile;
import oledqa.part.Waived;
import oledqa.steps.Vocabulary;

/** A folder of features, checked before any module is powered. They run in order of file name. */
public final class Suite {
  private static final int MOST_SCENARIOS = 20_000;
  private static final int LONGEST_EXPRESSION = 1000;
  private static final Pattern TAG = Pattern.compile("[^\\s()]+");
  private static final Set<String> OPERATORS = Set.of("and", "or", "not");

  /** The trait that a part has while its golden unit is being captured. */
  private static final String FIRST_ARTICLE = "first-article";

  /** The trait that a part has only while it is tested up to the supply that it is sold for. */
  private static final String SOLD_SUPPLY = "sold-supply";

  private final Map<String, String> sources;
  private final OwnSteps own;
  private final List<Scenario> scenarios = new ArrayList<>();

  private Suite(Map<String, String> sources, OwnSteps own) {
    this.sources = sources;
    this.own = own;
    Map<String, Scenario> byId = new HashMap<>();
    long steps = 0;
    for (Map.Entry<String, String> source : sources.entrySet()) {
      String name = source.getKey();
      for (Scenario scenario : FeatureFile.parse(name, source.getValue())) {
        Scenario twin = byId.put(scenario.id(), scenario);
        if (twin != null) {
          throw new InputException(
              "%s:%d: the id %s is already used at %s:%d; give each scenario its own @id: tag"
                  .formatted(name, scenario.line(), scenario.id(), twin.file(), twin.line()));
        }
        scenarios.add(scenario);
        steps += scenario.lines().size();
      }
      if (scenarios.size() > MOST_SCENARIOS || steps > FeatureFile.MOST_STEPS) {
        throw new InputException(
            name
                + ": the features hold more than the limit of "
                + MOST_SCENARIOS
                + " scenarios or "
                + FeatureFile.MOST_STEPS
                + " steps");
      }
    }
  }

  /** Features that have been read already: each file's text by its name, in running order. */
  public static Suite of(Map<String, String> sources) {
    return of(sources, OwnSteps.NONE);
  }

  /** The same, with a team's own steps. */
  public static Suite of(Map<String, String> sources, OwnSteps own) {
    return new Suite(sources, own);
  }

  /**
   * The features that ship with the program. Refuses a part with a limit that none of them reads,
   * or a waiver that none of them takes.
   */
  public static Suite builtIn(List<Profile> parts) {
    return builtIn(parts, parts, List.of(), OwnSteps.NONE);
  }

  /**
   * The same, and after them those in some folders.
   *
   * @param knownParts all that a {@code @for:} tag may name
   */
  public static Suite builtIn(
      List<Profile> parts, List<Profile> knownParts, List<Path> added, OwnSteps own) {
    Map<String, String> builtIn = Bundled.texts("features");
    Suite suite = of(with(builtIn, added), own);
    if (!added.isEmpty() || !own.classes().isEmpty()) {
      // An own step may be worded as a built-in one is, and make that ambiguous.
      suite.requireUnderstood(
          knownParts,
          scenario -> !own.classes().isEmpty() || !builtIn.containsKey(scenario.file()));
    }
    parts.forEach(suite::requireEveryLimitRead);
    parts.forEach(part -> requireWaivable(part, suite.captures(part).scenarios()));
    return suite;
  }

  private static Map<String, String> with(Map<String, String> sources, List<Path> folders) {
    Map<String, String> all = new LinkedHashMap<>(sources);
    for (Path folder : folders) {
      TextFiles.readAll(folder, ".feature")
          .forEach(
              (name, text) -> {
                // A folder called features may hold a file that is named as a built-in one is.
                all.put(sources.containsKey(name) ? "./" + name : name, text);
              });
    }
    return all;
  }

  /**
   * A user's own features. Refuses an undefined step, and a {@code @for:} that no part answers to.
   */
  public static Suite load(Path folder, List<Profile> knownParts) {
    return load(List.of(folder), knownParts, OwnSteps.NONE);
  }

  /** The same, from several folders in turn, and with a team's own steps. */
  public static Suite load(List<Path> folders, List<Profile> knownParts, OwnSteps own) {
    Suite suite = of(with(Map.of(), folders), own);
    suite.requireUnderstood(knownParts, scenario -> true);
    for (Profile part : knownParts) {
      if (!part.waivers().isEmpty()) {
        // One overlay may serve both these features and the built-in ones.
        requireWaivable(
            part,
            Stream.of(suite, of(Bundled.texts("features")))
                .flatMap(each -> each.captures(part).scenarios().stream())
                .toList());
      }
    }
    return suite;
  }

  private void requireUnderstood(List<Profile> knownParts, Predicate<Scenario> which) {
    Vocabulary vocabulary = vocabulary();
    Set<String> traits =
        Stream.concat(knownParts.stream(), Catalogue.builtIn().all().stream())
            .flatMap(part -> part.traits().stream())
            .collect(Collectors.toCollection(TreeSet::new));
    traits.addAll(Golden.TRAITS);
    traits.add(FIRST_ARTICLE);
    traits.add(SOLD_SUPPLY);
    Set<String> understood = new HashSet<>();
    for (Scenario scenario : scenarios.stream().filter(which).toList()) {
      int number = scenario.line();
      try {
        scenario
            .tags()
            .traits()
            .forEach(trait -> Names.find("part or trait in @for:", trait, traits, name -> name));
        for (Scenario.Line line : scenario.lines()) {
          number = line.number();
          if (understood.add(line.text())) {
            vocabulary.require(line.text());
          }
        }
      } catch (InputException e) {
        throw e.at(scenario.file() + ":" + number);
      }
    }
  }

  /** Every step that its features may use. */
  public Vocabulary vocabulary() {
    return new Vocabulary(own.classes());
  }

  private static void requireWaivable(Profile part, List<Scenario> all) {
    for (Waived waived : part.waivers()) {
      List<Scenario> covered =
          all.stream().filter(scenario -> waived.covers(scenario.id())).toList();
      if (covered.isEmpty()) {
        throw waived
            .place()
            .problem(
                String.valueOf(
                    Names.unknown(
                            "check of " + part.part(),
                            waived.check(),
                            all.stream().map(Scenario::id).toList())
                        .getMessage()));
      }
      if (!covered.stream().allMatch(Scenario::waivable)) {
        throw waived.place().problem("gates, shorts and the pattern check cannot be waived");
      }
    }
  }

  private void requireEveryLimitRead(Profile part) {
    Set<String> read = select(part, "").limitsRead();
    // The names to suggest are those that any part's scenarios read.
    Set<String> known = new Selection(part, scenarios, sources).limitsRead();
    for (String name : part.limits().keySet()) {
      if (!known.contains(name)) {
        throw Names.unknown("limit", name, known).at(part.part());
      }
      if (!read.contains(name)) {
        throw new InputException(
            part.part()
                + ": no built-in scenario reads the limit '"
                + name
                + "' on this part, so it would never be checked");
      }
    }
  }

  /** Every scenario, for whatever part. */
  public List<Scenario> scenarios() {
    return List.copyOf(scenarios);
  }

  /** The scenarios for one part that a tag expression picks; an empty expression picks all. */
  public Selection select(Profile part, String tagExpression) {
    Set<String> traits = part.traits();
    return select(part, tagExpression, tags -> !tags.standard() && tags.suit(traits));
  }

  private Selection select(Profile part, String tagExpression, Predicate<Tags> kind) {
    Expression expression = parse(tagExpression);
    return new Selection(
        part,
        scenarios.stream()
            .filter(
                scenario ->
                    kind.test(scenario.tags()) && expression.evaluate(scenario.tags().all()))
            .toList(),
        sources,
        own);
  }

  /** What makes a unit the golden one: the full suite, and every golden scenario. */
  public Selection captures(Profile part) {
    Set<String> traits = new TreeSet<>(part.traits());
    traits.addAll(Golden.TRAITS);
    traits.add(FIRST_ARTICLE);
    return select(part, "", tags -> !tags.standard() && tags.suit(traits));
  }

  /** The scenarios that run only when a person asks for the whole of a part's printed supply. */
  public Selection soldSupply(Profile part) {
    Set<String> usual = part.traits();
    Set<String> traits = new TreeSet<>(usual);
    traits.add(SOLD_SUPPLY);
    return select(
        part.upToSoldSupply(),
        "",
        tags -> !tags.standard() && tags.suit(traits) && !tags.suit(usual));
  }

  Selection standards(Profile anyPart, String tagExpression) {
    return select(anyPart, tagExpression, Tags::standard);
  }

  /**
   * A tag may lack its sign, since PowerShell drops a word that starts with one. The Command Prompt
   * passes single quotes on.
   */
  private static String withSigns(String text, Set<String> known) {
    return TAG.matcher(text.replaceFirst("^'(.+)'$", "$1"))
        .replaceAll(
            word ->
                !OPERATORS.contains(word.group()) && known.contains("@" + word.group())
                    ? "@$0"
                    : "$0");
  }

  private Expression parse(String text) {
    try {
      if (text.length() > LONGEST_EXPRESSION) {
        throw new InputException("longer than the limit of " + LONGEST_EXPRESSION + " characters");
      }
      Set<String> known =
          scenarios.stream()
              .flatMap(scenario -> scenario.tags().all().stream())
              .collect(Collectors.toCollection(TreeSet::new));
      String tagged = withSigns(text, known);
      Expression expression = TagExpressionParser.parse(tagged);
      for (String word : TAG.matcher(tagged).results().map(found -> found.group()).toList()) {
        if (!OPERATORS.contains(word) && !known.contains(word)) {
          throw Names.unknown("tag", word, known);
        }
      }
      return expression;
    } catch (TagExpressionException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*syntax error: ", "");
      throw new InputException(
          "tag expression "
              + Names.quote(text)
              + ": "
              + cause
              + " Write it like \"@incoming and not @disputed\"",
          e);
    } catch (InputException e) {
      throw e.at("tag expression " + Names.quote(text));
    }
  }
}
