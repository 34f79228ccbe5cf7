package oledqa.suite;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import oledqa.part.Profile;

/**
 * The scenarios to run on units of one part, in order.
 *
 * @param sources the text of each feature file, by its name
 * @param own the steps that it may use besides the built-in ones
 */
public record Selection(
    Profile part, List<Scenario> scenarios, Map<String, String> sources, OwnSteps own) {
  private static final Pattern LIMIT = Pattern.compile("the limit \"([^\"]+)\"");

  public Selection(Profile part, List<Scenario> scenarios, Map<String, String> sources) {
    this(part, scenarios, sources, OwnSteps.NONE);
  }

  /** The names of the limits to which these scenarios hold a unit. */
  public Set<String> limitsRead() {
    return scenarios.stream()
        .flatMap(scenario -> scenario.lines().stream())
        .flatMap(line -> LIMIT.matcher(line.text()).results().map(found -> found.group(1)))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
