package oledqa.verdict;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One scenario, run on one unit.
 *
 * @param id the scenario's permanent id; unique within a unit
 * @param topic the title of its feature
 * @param description the scenario's own explanation; may be empty
 * @param section the datasheet section that it encodes; may be empty in a user's feature
 * @param defect what a failure counts as; null where the scenario cannot fail a unit
 * @param tags its plain tags without the {@code @}, such as "incoming" and "disputed"
 * @param message why the outcome is not a pass; of a pass, what must be known of it, or empty
 * @param busTrace what the host sent and read, in the notation of a trace file
 * @param observers who or what made its observations, such as "current meter"
 * @param waiver by which it was not made; it then has no say in the verdict
 */
public record Check(
    String id,
    String title,
    String topic,
    String description,
    String section,
    @Nullable Defect defect,
    List<String> tags,
    Outcome outcome,
    String message,
    double benchSeconds,
    List<Step> steps,
    String busTrace,
    List<String> observers,
    @Nullable Waiver waiver) {
  public Check {
    tags = List.copyOf(tags);
    steps = List.copyOf(steps);
    observers = List.copyOf(observers);
  }

  /** A check that no one has waived. */
  public Check(
      String id,
      String title,
      String topic,
      String description,
      String section,
      @Nullable Defect defect,
      List<String> tags,
      Outcome outcome,
      String message,
      double benchSeconds,
      List<Step> steps,
      String busTrace,
      List<String> observers) {
    this(
        id,
        title,
        topic,
        description,
        section,
        defect,
        tags,
        outcome,
        message,
        benchSeconds,
        steps,
        busTrace,
        observers,
        null);
  }

  /** For trouble with the bench that belongs to no scenario. */
  public static Check benchError(String message) {
    return new Check(
        "BENCH",
        "The bench works",
        "Bench",
        "",
        "",
        null,
        List.of(),
        Outcome.ERROR,
        message,
        0,
        List.of(),
        "",
        List.of());
  }

  /** What is wrong, if it failed, erred or calls for review. Its title says what should be. */
  public Optional<Headline> headline() {
    return Headline.of(outcome, message);
  }

  /** Its id and title. */
  public String label() {
    return id + " " + title;
  }

  /** What its steps said of how far it reaches, such as the speed of the bus. May be empty. */
  public String reach() {
    return steps.stream()
        .flatMap(step -> step.exhibits().stream())
        .filter(exhibit -> exhibit.name().equals(Exhibit.REACH))
        .map(Exhibit::text)
        .collect(joining("; "));
  }

  /** The same check, whose message says how far it reaches if it passed. */
  public Check qualified() {
    String reach = reach();
    if (outcome != Outcome.PASS || reach.isEmpty()) {
      return this;
    }
    return new Check(
        id,
        title,
        topic,
        description,
        section,
        defect,
        tags,
        outcome,
        message.isEmpty() ? reach : message + "; " + reach,
        benchSeconds,
        steps,
        busTrace,
        observers,
        waiver);
  }

  /** Every measurement, in the order taken. */
  public List<Measurement> measurements() {
    return steps.stream().flatMap(step -> step.measurements().stream()).toList();
  }

  /**
   * The sighting that explains a failure or a review. An earlier, good picture explains nothing.
   */
  public Optional<Sighting> sighting() {
    return steps.stream()
        .filter(step -> step.outcome() == outcome)
        .flatMap(step -> step.sighting().stream())
        .findFirst();
  }
}
