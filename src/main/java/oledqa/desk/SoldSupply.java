package oledqa.desk;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import oledqa.bench.Bench;
import oledqa.input.InputException;
import oledqa.part.Profile;
import oledqa.suite.Selection;
import oledqa.suite.Suite;
import oledqa.suite.Tester;
import oledqa.verdict.Check;
import oledqa.verdict.Note;
import oledqa.verdict.Numbers;
import oledqa.verdict.UnitRecord;

/**
 * A first article's test at the top of the supply that its part is sold for, where other tests stop
 * short of that. It may destroy the unit, so it is made only when a person asks. Internal.
 */
public final class SoldSupply {
  private final Selection usual;
  private final Selection beyond;

  /**
   * Refuses a part that has no such supply.
   *
   * @param usual the full suite, which the unit must pass first
   */
  public SoldSupply(Selection usual) {
    require(usual.part());
    this.usual = usual;
    this.beyond = Suite.of(usual.sources(), usual.own()).soldSupply(usual.part());
  }

  /** What a person must read before asking for it. Empty if the part has no such supply. */
  public static Optional<String> warning(Profile part) {
    return Optional.of(volts(part, 0))
        .filter(volts -> !volts.isEmpty())
        .map(
            volts ->
                "This may destroy the unit. After the full suite, "
                    + volts
                    + " is applied, which the datasheet allows but the controller alone may not"
                    + " bear. The signals follow the logic rail, so they rise with it. The unit is"
                    + " not kept as the golden one, and must not go into stock.");
  }

  /** The same, or a refusal. */
  public static String require(Profile part) {
    return warning(part)
        .orElseThrow(
            () ->
                new InputException(
                    part.part()
                        + " is tested over the whole supply that it is sold for already: no rail in"
                        + " its profile has 'soldFor'"));
  }

  /** Such as "5.2 V on VIN". */
  private static String volts(Profile part, double less) {
    return part.rails().stream()
        .filter(rail -> rail.soldFor() != null)
        .map(rail -> Numbers.plain(rail.highest() - less, "V") + " on " + rail.name())
        .collect(joining(" and "));
  }

  /** All that is to be run, in order, for whoever follows the test. */
  public Selection plan() {
    return new Selection(
        usual.part(),
        Stream.concat(usual.scenarios().stream(), beyond.scenarios().stream()).toList(),
        usual.sources(),
        usual.own());
  }

  /**
   * Only a unit that is sound at its usual supply is taken further: no other could tell anything.
   */
  public FirstArticle test(Bench bench, String serial, String approver, Consumer<Check> progress) {
    FirstArticle first = FirstArticle.test(usual, bench, serial, approver, progress);
    String sold = volts(usual.part(), 0);
    Optional<String> obstacle =
        first
            .objection()
            .or(
                () ->
                    Optional.of("the bench could not make checks that cannot be waived")
                        .filter(why -> first.needs(FirstArticle.Need.ANOTHER_BENCH)));
    if (obstacle.isPresent()) {
      return first.withheld(
          sold
              + " was not applied, as it needs a unit that is shown to be sound; "
              + obstacle.get());
    }
    String set = volts(usual.part(), bench.supply().toleranceVolts());
    UnitRecord last;
    try (Tester tester = new Tester(beyond, Tester.Policy.INDEPENDENT)) {
      last = tester.test(bench, serial, progress);
    }
    Note extent =
        Note.fact(
            "On request, the supply was set as high as %s, for the %s that the part is sold for. %s It may have been harmed unseen, so it is fit neither for stock nor to be the golden unit."
                .formatted(
                    set,
                    sold,
                    switch (last.verdict()) {
                      case PASS -> "The unit worked there, and afterwards.";
                      case FAIL -> "The unit did not bear it.";
                      case ERROR, INCOMPLETE -> "That test was not finished, and shows nothing.";
                    }));
    return first.stressed(
        joined(first.unit(), last, extent),
        last,
        "it was tested up to "
            + sold
            + ", which may have harmed it unseen; capture another unit as the golden one");
  }

  private UnitRecord joined(UnitRecord first, UnitRecord last, Note extent) {
    List<String> outdated =
        usual.part().rails().stream().flatMap(rail -> rail.shortfall().stream()).toList();
    List<Note> notes = new ArrayList<>(List.of(extent));
    first.typedNotes().stream()
        .filter(note -> note.kind() != Note.Kind.INCIDENTAL && !outdated.contains(note.text()))
        .forEach(notes::add);
    notes.addAll(last.typedNotes());
    return new UnitRecord(
        first.part(),
        first.serial(),
        first.glass(),
        first.simulated(),
        first.bench(),
        first.benchName(),
        first.startedAt(),
        first.benchSeconds() + last.benchSeconds(),
        notes.stream().distinct().toList(),
        Stream.concat(first.checks().stream(), last.checks().stream()).toList());
  }
}
