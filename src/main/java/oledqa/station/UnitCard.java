package oledqa.station;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import oledqa.desk.Published;
import oledqa.lot.Entry;
import oledqa.lot.Event;
import oledqa.lot.Journal;
import oledqa.lot.SampleUnit;
import oledqa.picture.Frame;
import oledqa.verdict.Check;
import oledqa.verdict.Defect;
import oledqa.verdict.Headline;
import oledqa.verdict.Outcome;
import oledqa.verdict.Sighting;
import oledqa.verdict.UnitRecord;
import org.jspecify.annotations.Nullable;

/**
 * Why a unit stands as it does, from the records alone.
 *
 * @param reasons its defects; or else why its test has no verdict
 * @param reviews what is worth a look, but no ground to reject
 * @param remarks the same, each with its headline
 * @param findings the rows that were last entered for it
 * @param photograph a camera's own, of the dots at fault or of what kept it from a verdict
 */
record UnitCard(
    int position,
    List<Reason> reasons,
    List<String> reviews,
    List<Reason> remarks,
    List<String> outcomes,
    List<Map<String, String>> findings,
    @Nullable Picture glass,
    @Nullable Picture photograph)
    implements Published {

  /**
   * One thing that is wrong.
   *
   * @param heading its kind
   * @param detail its whole message
   * @param lines what the page shows under the headline
   */
  record Reason(String heading, String detail, String headline, List<String> lines)
      implements Published {
    static Reason of(SampleUnit unit, Event.Flaw flaw) {
      Headline headline = unit.headline(flaw);
      return new Reason(
          name(flaw.defect()),
          flaw.detail(),
          headline.text(),
          headline.details(unit.foundBy(flaw) + " · " + name(flaw.defect())));
    }

    static Reason review(Event.Result result) {
      Headline headline = Headline.of(result.message());
      return new Reason(
          "For review", result.message(), headline.text(), headline.details(result.label()));
    }

    /** The unit is not to blame, which is the first thing to say. */
    static Reason noVerdict(String kind, String why) {
      Headline headline = Headline.of(why);
      return new Reason(
          kind,
          why,
          kind,
          Stream.concat(Stream.of(headline.text()), headline.details().stream()).toList());
    }
  }

  static UnitCard of(SampleUnit unit, Journal journal) {
    List<Event.Result> results = unit.test().map(test -> test.event().results()).orElse(List.of());
    List<Reason> reasons = new ArrayList<>();
    unit.flaws().forEach(flaw -> reasons.add(Reason.of(unit, flaw)));
    if (reasons.isEmpty()) {
      messages(results, Outcome.ERROR)
          .forEach(why -> reasons.add(Reason.noVerdict("Bench error", why)));
    }
    if (reasons.isEmpty()) {
      messages(results, Outcome.NOT_CHECKED)
          .forEach(why -> reasons.add(Reason.noVerdict("Not checked", why)));
    }
    Optional<UnitRecord> tested = unit.test().map(Entry::number).map(journal::evidence);
    return new UnitCard(
        unit.position(),
        reasons,
        messages(results, Outcome.REVIEW),
        results.stream()
            .filter(result -> result.outcome() == Outcome.REVIEW)
            .map(Reason::review)
            .toList(),
        results.stream().map(result -> result.outcome().toString()).toList(),
        unit.inspection().map(seen -> seen.event().findings()).orElse(List.of()),
        tested.flatMap(UnitCard::glass).orElse(null),
        tested.flatMap(UnitCard::photograph).orElse(null));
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
      Optional<Sighting> atFault = check.sighting().filter(seen -> !seen.wrong().isDark());
      if (atFault.isPresent()) {
        String caption = "As it failed " + check.id() + ", with the dots at fault marked";
        return Optional.of(new Picture(caption, Picture.draw(unit.glass(), atFault.get())));
      }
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

  private static Optional<Picture> photograph(UnitRecord unit) {
    Outcome cause = unit.checks(Outcome.FAIL).isEmpty() ? Outcome.ERROR : Outcome.FAIL;
    return unit.checks(cause).stream()
        .flatMap(check -> check.steps().stream())
        .filter(step -> step.outcome() == cause)
        .flatMap(step -> step.exhibits().stream())
        .filter(exhibit -> exhibit.png().isPresent())
        .findFirst()
        .map(exhibit -> new Picture(exhibit.name(), exhibit.text()));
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
