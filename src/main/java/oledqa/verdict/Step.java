package oledqa.verdict;

import java.util.List;
import java.util.Optional;

/**
 * One line of a scenario, with what it observed.
 *
 * @param text the keyword and the words, as written in the feature
 * @param argument the table or text block under the line; empty if there is none
 * @param outcome {@code NOT_CHECKED} for a step that was not reached
 * @param stackTrace of the exception that made it an error, if that was not foreseen; else empty
 */
public record Step(
    String text,
    String argument,
    Outcome outcome,
    List<Measurement> measurements,
    List<Sighting> sightings,
    List<Exhibit> exhibits,
    String stackTrace) {
  public Step {
    exhibits = List.copyOf(exhibits);
    measurements = List.copyOf(measurements);
    sightings = List.copyOf(sightings);
  }

  public Step(
      String text,
      String argument,
      Outcome outcome,
      List<Measurement> measurements,
      List<Sighting> sightings) {
    this(text, argument, outcome, measurements, sightings, List.of(), "");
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
