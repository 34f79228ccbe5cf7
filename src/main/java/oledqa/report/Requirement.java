package oledqa.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import oledqa.lot.Event;
import oledqa.lot.Lot;
import oledqa.lot.SampleUnit;
import oledqa.verdict.Defect;
import oledqa.verdict.Headline;
import oledqa.verdict.Measurement;
import oledqa.verdict.Outcome;
import oledqa.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One requirement across a lot's sample: a check of the incoming tier, or the visual inspection.
 *
 * @param defect what a failure counts as; null if it cannot fail a unit, or the item varies
 * @param rows each unit's result in the test or inspection that counts, the worst first
 */
public record Requirement(
    String id,
    String title,
    String topic,
    String section,
    @Nullable Defect defect,
    List<Row> rows) {
  /** One unit's result. */
  public record Row(
      SampleUnit unit, Outcome outcome, String message, List<Measurement> measurements) {
    /** What its message says first, and the rest. */
    public Headline headline() {
      return Headline.of(message);
    }

    /** Whether the check was left out on a unit that has failed in any case. */
    public boolean moot() {
      return outcome == Outcome.NOT_CHECKED
          && unit.test().filter(test -> test.event().verdict() == Verdict.FAIL).isPresent();
    }
  }

  private static final List<Outcome> WORST_FIRST =
      List.of(Outcome.FAIL, Outcome.ERROR, Outcome.NOT_CHECKED, Outcome.REVIEW, Outcome.PASS);

  /** In run order, and last the visual inspection. */
  static List<Requirement> of(Lot lot) {
    Map<String, Event.Result> checks = new LinkedHashMap<>();
    Map<String, List<Row>> rows = new HashMap<>();
    List<Row> seen = new ArrayList<>();
    for (SampleUnit unit : lot.units()) {
      for (Event.Result result : results(unit)) {
        checks.putIfAbsent(result.id(), result);
        rows.computeIfAbsent(result.id(), id -> new ArrayList<>())
            .add(new Row(unit, result.outcome(), result.message(), result.measurements()));
      }
      unit.inspection().ifPresent(entry -> seen.add(row(unit, entry.event())));
    }
    List<Requirement> requirements = new ArrayList<>();
    checks.forEach(
        (id, check) ->
            requirements.add(
                new Requirement(
                    id,
                    check.title(),
                    check.topic(),
                    check.section(),
                    check.defect(),
                    sorted(rows.getOrDefault(id, List.of())))));
    requirements.add(
        new Requirement(
            "VISUAL",
            "The unit meets the cosmetic criteria",
            "Visual inspection",
            "",
            null,
            sorted(seen)));
    return requirements;
  }

  /** The checks of the test that counts; none if the unit has not been tested. */
  static List<Event.Result> results(SampleUnit unit) {
    return unit.test().map(test -> test.event().results()).orElse(List.of());
  }

  static Row row(SampleUnit unit, Event.Inspected seen) {
    String message =
        Stream.concat(
                seen.flaws().stream().map(flaw -> Text.name(flaw.defect()) + ": " + flaw.detail()),
                seen.remarks().stream())
            .collect(joining("; "));
    return new Row(unit, seen.flaws().isEmpty() ? Outcome.PASS : Outcome.FAIL, message, List.of());
  }

  private static List<Row> sorted(List<Row> rows) {
    return rows.stream()
        .sorted(Comparator.comparingInt(row -> WORST_FIRST.indexOf(row.outcome())))
        .toList();
  }

  /**
   * The worst of its units' outcomes, so that no number of passes hides one that is not. Moot
   * results are passed over, or one dead unit would mark every requirement as not checked.
   */
  public Outcome outcome() {
    return rows.stream()
        .filter(row -> !row.moot())
        .map(Row::outcome)
        .findFirst()
        .orElse(Outcome.NOT_CHECKED);
  }

  /** What is wrong with the first of its worst units, and how many others differ from that. */
  public Optional<String> headline() {
    List<String> found =
        ended(outcome().toString()).stream()
            .flatMap(row -> Headline.of(row.outcome(), row.message()).stream())
            .map(Headline::text)
            .toList();
    return found.stream()
        .findFirst()
        .map(
            first -> {
              long others = found.stream().filter(text -> !text.equals(first)).count();
              return others == 0
                  ? first
                  : first + "; and " + others + (others == 1 ? " other unit" : " other units");
            });
  }

  /** What its passes must be read with, each with its number of units, the commonest first. */
  public List<BenchNotes.Line> remarks() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    ended(Outcome.PASS.toString()).stream()
        .filter(row -> !row.message().isEmpty() && !id.equals("VISUAL"))
        .forEach(row -> counts.merge(row.message(), 1, Integer::sum));
    return counts.entrySet().stream()
        .map(line -> new BenchNotes.Line(line.getKey(), line.getValue()))
        .sorted(Comparator.comparingInt(BenchNotes.Line::units).reversed())
        .toList();
  }

  /** The units that ended one way, given by its word. */
  public List<Row> ended(String outcome) {
    return rows.stream().filter(row -> row.outcome().toString().equals(outcome)).toList();
  }

  /** Such as "2 fail, 123 pass". */
  String tally() {
    return WORST_FIRST.stream()
        .map(Outcome::toString)
        .filter(word -> !ended(word).isEmpty())
        .map(word -> ended(word).size() + " " + word.replace('-', ' '))
        .collect(joining(", "));
  }
}
