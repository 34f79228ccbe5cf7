package oledqa.verdict;

import java.util.List;

/**
 * One line of a scenario, with what it observed.
 *
 * @param text the keyword and the words, as written in the feature
 * @param argument the table or text block under the line; empty if there is none
 * @param outcome {@code NOT_CHECKED} for a step that was not reached
 */
public record Step(
    String text,
    String argument,
    Outcome outcome,
    List<Measurement> measurements,
    List<Sighting> sightings) {
  public Step {
    measurements = List.copyOf(measurements);
    sightings = List.copyOf(sightings);
  }
}
