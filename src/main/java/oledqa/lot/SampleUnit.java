package oledqa.lot;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import oledqa.sampling.Aql;
import oledqa.sampling.Plan;
import oledqa.sampling.Tally;
import oledqa.verdict.Headline;
import oledqa.verdict.Outcome;
import oledqa.verdict.Verdict;

/**
 * One place in a lot's sample.
 *
 * @param position from 1
 * @param pick which unit of the box belongs here
 * @param serial empty until the unit is drawn
 * @param tests every test, oldest first
 * @param inspections every visual inspection, oldest first
 */
public record SampleUnit(
    int position,
    long pick,
    String serial,
    List<Entry<Event.Tested>> tests,
    List<Entry<Event.Inspected>> inspections) {
  /**
   * The test that counts: the latest, though a failure is lifted only by a retest that has a
   * verdict and a person's reason.
   */
  public Optional<Entry<Event.Tested>> test() {
    return tests.stream()
        .reduce(
            (earlier, later) ->
                earlier.event().verdict() == Verdict.FAIL
                        && (!decisive(later.event().verdict()) || later.event().unmeant())
                    ? earlier
                    : later);
  }

  /** The visual inspection that counts: the latest. */
  public Optional<Entry<Event.Inspected>> inspection() {
    return inspections.stream().reduce((earlier, later) -> later);
  }

  private static boolean decisive(Verdict verdict) {
    return verdict == Verdict.PASS || verdict == Verdict.FAIL;
  }

  /** Whether it has a test that ended in a pass or a failure. */
  public boolean tested() {
    return test().filter(test -> decisive(test.event().verdict())).isPresent();
  }

  /** Whether nothing more is needed of it. */
  public boolean settled() {
    return tested() && !inspections.isEmpty();
  }

  /** Its defects, found by test and by eye. */
  public List<Event.Flaw> flaws() {
    return Stream.concat(
            failures().map(SampleUnit::flaw),
            inspection().stream().flatMap(seen -> seen.event().flaws().stream()))
        .toList();
  }

  private Stream<Event.Result> failures() {
    return test().stream()
        .flatMap(test -> test.event().results().stream())
        .filter(result -> result.outcome() == Outcome.FAIL);
  }

  private static Event.Flaw flaw(Event.Result failure) {
    return new Event.Flaw(
        requireNonNull(failure.defect()), failure.id() + ": " + failure.message());
  }

  private Optional<Event.Result> failure(Event.Flaw flaw) {
    return failures().filter(each -> flaw(each).equals(flaw)).findFirst();
  }

  /** What is wrong, of one of its flaws. A flaw that was found by eye goes by its item. */
  public Headline headline(Event.Flaw flaw) {
    return failure(flaw)
        .flatMap(Event.Result::headline)
        .orElseGet(() -> new Headline(flaw.defect().item(), flaw.detail()));
  }

  /** What found one of its flaws: a check, by id and title, or the visual inspection. */
  public String foundBy(Event.Flaw flaw) {
    return failure(flaw).map(Event.Result::label).orElse("Visual inspection");
  }

  /** The class in which it counts as a defective, if it does. */
  public Optional<Aql> countsAs(List<Plan> plans) {
    return Tally.classOf(
        position, flaws().stream().map(flaw -> new Aql(flaw.defect().aql())).toList(), plans);
  }

  SampleUnit after(Entry<Event> entry) {
    return new SampleUnit(
        position,
        pick,
        entry.event() instanceof Event.Drawn drawn ? drawn.serial() : serial,
        Stream.concat(tests.stream(), entry.as(Event.Tested.class).stream()).toList(),
        Stream.concat(inspections.stream(), entry.as(Event.Inspected.class).stream()).toList());
  }
}
