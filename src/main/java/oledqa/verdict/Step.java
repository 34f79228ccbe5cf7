package oledqa.verdict;

import java.util.List;
import java.util.Optional;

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

  /**
   * Of a step that failed or calls for review: its first sighting with wrong dots, or else its
   * last.
   */
  public Optional<Sighting> sighting() {
    if ((outcome != Outcome.FAIL && outcome != Outcome.REVIEW) || sightings.isEmpty()) {
      return Optional.empty();
    }
    return sightings.stream()
        .filter(sighting -> !sighting.wrong().isDark())
        .findFirst()
        .or(() -> Optional.of(sightings.get(sightings.size() - 1)));
  }
}
