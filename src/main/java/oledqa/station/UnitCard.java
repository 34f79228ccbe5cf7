package oledqa.station;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oledqa.desk.Published;
import oledqa.lot.Entry;
import oledqa.lot.Event;
import oledqa.lot.Journal;
import oledqa.lot.SampleUnit;
import oledqa.picture.Frame;
import oledqa.verdict.Check;
import oledqa.verdict.Defect;
import oledqa.verdict.Outcome;
import oledqa.verdict.Sighting;
import oledqa.verdict.UnitRecord;
import org.jspecify.annotations.Nullable;

/**
 * Why a unit stands as it does, from the records alone.
 *
 * @param reasons its defects; or else why its test has no verdict
 * @param reviews what is worth a look, but no ground to reject
 * @param findings the rows that were last entered for it
 */
record UnitCard(
    int position,
    List<Reason> reasons,
    List<String> reviews,
    List<String> outcomes,
    List<Map<String, String>> findings,
    @Nullable Picture glass)
    implements Published {

  record Reason(String heading, String detail) implements Published {}

  static UnitCard of(SampleUnit unit, Journal journal) {
    List<Event.Result> results = unit.test().map(test -> test.event().results()).orElse(List.of());
    List<Reason> reasons = new ArrayList<>();
    unit.flaws().forEach(flaw -> reasons.add(new Reason(name(flaw.defect()), flaw.detail())));
    if (reasons.isEmpty()) {
      messages(results, Outcome.ERROR).forEach(why -> reasons.add(new Reason("Bench error", why)));
    }
    if (reasons.isEmpty()) {
      messages(results, Outcome.NOT_CHECKED)
          .forEach(why -> reasons.add(new Reason("Not checked", why)));
    }
    return new UnitCard(
        unit.position(),
        reasons,
        messages(results, Outcome.REVIEW),
        results.stream().map(result -> result.outcome().toString()).toList(),
        unit.inspection().map(seen -> seen.event().findings()).orElse(List.of()),
        unit.test()
            .map(Entry::number)
            .map(journal::evidence)
            .flatMap(UnitCard::glass)
            .orElse(null));
  }

  static String name(Defect defect) {
    return defect.item() + ", " + defect.aqlClass();
  }

  private static List<String> messages(List<Event.Result> results, Outcome outcome) {
    return results.stream()
        .filter(result -> result.outcome() == outcome && result.waiver() == null)
        .map(Event.Result::message)
        .distinct()
        .toList();
  }

  /** The glass as it was when it first failed, or else with the most dots lit. */
  private static Optional<Picture> glass(UnitRecord unit) {
    for (Check check : unit.checks(Outcome.FAIL)) {
      List<Frame> frames = frames(List.of(check));
      if (!frames.isEmpty()) {
        return Optional.of(
            picture("As it failed " + check.id(), unit, frames.get(frames.size() - 1)));
      }
    }
    return frames(unit.checks()).stream()
        .max(Comparator.comparingInt(frame -> frame.dots().count()))
        .map(frame -> picture("The glass at its fullest", unit, frame));
  }

  private static List<Frame> frames(List<Check> checks) {
    return checks.stream()
        .flatMap(check -> check.steps().stream())
        .flatMap(step -> step.sightings().stream())
        .map(Sighting::seen)
        .toList();
  }

  private static Picture picture(String caption, UnitRecord unit, Frame frame) {
    return new Picture(caption, Picture.draw(unit.glass(), frame));
  }
}
