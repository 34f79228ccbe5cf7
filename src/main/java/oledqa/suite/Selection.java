package oledqa.suite;

import java.util.List;
import java.util.Map;
import oledqa.part.Profile;

/**
 * The scenarios to run on units of one part, in order.
 *
 * @param sources the text of each feature file, by its name
 */
public record Selection(Profile part, List<Scenario> scenarios, Map<String, String> sources) {}
