package oledqa.report;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import oledqa.lot.Event;
import oledqa.lot.Journal;
import oledqa.lot.Lot;
import oledqa.lot.SampleUnit;
import oledqa.sampling.Aql;
import oledqa.verdict.Check;
import oledqa.verdict.Defect;
import oledqa.verdict.Outcome;
import oledqa.verdict.Step;
import oledqa.verdict.UnitRecord;

/** Puts every test and visual inspection of a lot into a folder of Allure's result files. */
final class AllureLotExport {
  private final Lot lot;
  private final AllureFolder folder;

  /** Lots in different records can have the same id, but were opened at different times. */
  private final String title;

  private AllureLotExport(Lot lot, Path path) {
    this.lot = lot;
    folder = new AllureFolder(path, false);
    title = lot.id() + " of " + lot.opened().at();
  }

  static void write(Lot lot, Journal journal, Path path) {
    new AllureLotExport(lot, path).write(journal);
  }

  private void write(Journal journal) {
    for (SampleUnit unit : lot.units()) {
      int attempt = 0;
      for (var test : unit.tests()) {
        boolean counts = unit.test().orElseThrow().number() == test.number();
        add(unit, journal.evidence(test.number()), "test " + ++attempt, counts);
      }
      attempt = 0;
      for (var seen : unit.inspections()) {
        boolean counts = ++attempt == unit.inspections().size();
        add(unit, visual(unit, seen), "visual inspection " + attempt, counts);
      }
    }
    folder.removeEarlier(AllureSubject.digest(title));
    String decision =
        lot.closed().map(end -> end.event().accepted() ? "ACCEPTED" : "REJECTED").orElse("OPEN");
    folder.finish(
        Map.of(
            title + simulated(),
            "%s: %s from %s".formatted(decision, lot.terms().part(), lot.terms().supplier())));
  }

  private void add(SampleUnit unit, UnitRecord record, String attempt, boolean counts) {
    String heading =
        "%s No. %s, serial %s%s: %s%s"
            .formatted(
                lot.id(),
                unit.position(),
                unit.serial(),
                simulated(),
                attempt,
                counts ? "" : " (superseded)");
    AllureSubject subject =
        new AllureSubject(record, heading, Map.of("Lot", title, "Test", attempt), !counts);
    folder.write(AllureSubject.digest(title) + "-" + subject.id(), subject);
  }

  private String simulated() {
    return lot.terms().simulated() ? " (" + Text.SIMULATED + ")" : "";
  }

  /** An inspection as a record of one check, which counts as its worst flaw. */
  private UnitRecord visual(SampleUnit unit, oledqa.lot.Entry<Event.Inspected> seen) {
    Requirement.Row row = Requirement.row(unit, seen.event());
    Defect worst =
        seen.event().flaws().stream()
            .map(Event.Flaw::defect)
            .min(Comparator.comparing(defect -> new Aql(defect.aql())))
            .orElse(null);
    List<Step> findings =
        seen.event().findings().stream()
            .map(
                each ->
                    new Step(
                        "Recorded " + Text.pairs(each), "", Outcome.PASS, List.of(), List.of()))
            .toList();
    Check check =
        new Check(
            "VISUAL",
            "The unit meets the cosmetic criteria",
            "Visual inspection",
            Text.pairs(seen.event().conditions()),
            "",
            worst,
            List.of(),
            row.outcome(),
            row.outcome() == Outcome.PASS ? "" : row.message(),
            0,
            findings,
            "",
            List.of(seen.by()));
    return new UnitRecord(
        lot.terms().part(),
        unit.serial(),
        lot.terms().glass(),
        lot.terms().simulated(),
        "visual inspection",
        seen.at(),
        0,
        seen.event().remarks(),
        List.of(check));
  }
}
