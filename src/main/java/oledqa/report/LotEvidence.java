package oledqa.report;

import io.qameta.allure.core.InMemoryReportStorage;
import io.qameta.allure.entity.TestResult;
import io.qameta.allure.entity.Time;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oledqa.lot.Journal;
import oledqa.lot.Lot;
import oledqa.lot.SampleUnit;
import oledqa.sampling.Aql;
import oledqa.sampling.Plan;
import oledqa.verdict.Outcome;
import oledqa.verdict.Verdict;

/** Puts the whole records of a lot's failed units into its Allure report, as far as they fit. */
final class LotEvidence {
  static final int MOST_UNITS = 40;

  /** No further unit is added once the evidence takes this much of the page. */
  private static final long MOST_BYTES = 8_000_000;

  private final InMemoryReportStorage storage;
  private final LotTrees trees;
  private final Journal journal;
  private final AllureResults maker;
  private final Map<String, String> links = new HashMap<>();
  private int groups;

  LotEvidence(InMemoryReportStorage storage, LotTrees trees, Journal journal) {
    this.storage = storage;
    this.trees = trees;
    this.journal = journal;
    maker = new AllureResults(new Attachments(storage), History.none());
  }

  /** The units that ever failed: the defectives first, and last those that a retest cleared. */
  static List<SampleUnit> failed(Lot lot) {
    List<Plan> plans = lot.terms().plans();
    return lot.units().stream()
        .filter(
            unit ->
                unit.tests().stream().anyMatch(test -> test.event().verdict() == Verdict.FAIL)
                    || unit.inspections().stream()
                        .anyMatch(seen -> !seen.event().flaws().isEmpty()))
        .sorted(
            Comparator.comparing((SampleUnit unit) -> unit.flaws().isEmpty())
                .thenComparingDouble(
                    unit -> unit.countsAs(plans).map(Aql::value).orElse(Double.MAX_VALUE)))
        .toList();
  }

  /** Adds units in order until a limit is met, and returns how many it added. */
  int add(List<SampleUnit> units) {
    int added = 0;
    while (added < Math.min(units.size(), MOST_UNITS) && size() < MOST_BYTES) {
      SampleUnit unit = units.get(added++);
      addTests(unit);
      addInspections(unit);
    }
    return added;
  }

  /** The address of the evidence that counts for one requirement on a unit; empty if none. */
  String link(SampleUnit unit, String requirement) {
    return links.getOrDefault(unit.position() + " " + requirement, "");
  }

  private long size() {
    return storage.getReportDataFiles().values().stream().mapToLong(String::length).sum();
  }

  private void addTests(SampleUnit unit) {
    long counting = unit.test().map(test -> test.number()).orElse(-1L);
    for (int i = 0; i < unit.tests().size(); i++) {
      var test = unit.tests().get(i);
      if (test.event().verdict() == Verdict.FAIL) {
        boolean counts = test.number() == counting;
        String heading = heading(unit, "test", i, unit.tests().size(), counts);
        List<Entry> entries = Entry.of(journal.evidence(test.number()), groups++, heading);
        List<TestResult> results = entries.parallelStream().map(maker::of).toList();
        for (int check = 0; check < entries.size(); check++) {
          add(results.get(check), heading, unit, entries.get(check).check().id(), counts);
        }
      }
    }
  }

  private void addInspections(SampleUnit unit) {
    int all = unit.inspections().size();
    for (int i = 0; i < all; i++) {
      var seen = unit.inspections().get(i);
      if (!seen.event().flaws().isEmpty()) {
        String heading = heading(unit, "visual inspection", i, all, i == all - 1);
        long at = seen.at().toEpochMilli();
        Map<String, Object> model =
            Map.of(
                "seen",
                seen,
                "findings",
                seen.event().findings().stream().map(Text::pairs).toList(),
                "conditions",
                Text.pairs(seen.event().conditions()));
        TestResult result =
            new TestResult()
                .setUid("v" + groups++)
                .setName(
                    AllureResults.name(
                        Outcome.FAIL,
                        "VISUAL",
                        "Findings",
                        Optional.of(seen.event().flaws().get(0).defect().item())))
                .setFullName(heading)
                .setStatus(AllureResults.status(Outcome.FAIL))
                .setStatusMessage(AllureText.message(Requirement.row(unit, seen.event()).message()))
                .setTime(Time.create(at, at))
                .setDescriptionHtml(Text.printable(Templates.fill("findings.ftlh", model)));
        add(result, heading, unit, "VISUAL", i == all - 1);
      }
    }
  }

  private void add(TestResult result, String heading, SampleUnit unit, String id, boolean counts) {
    trees.keep(result);
    trees.list(result, LotTrees.FAILED_UNITS, heading);
    if (counts) {
      links.put(
          unit.position() + " " + id,
          Verdicts.link(LotTrees.FAILED_UNITS, List.of(heading)) + "/" + result.getUid() + "/");
    }
  }

  /** Such as "No. 7, serial 17: test 1 of 2 (superseded)". */
  private static String heading(SampleUnit unit, String what, int index, int all, boolean counts) {
    return AllureText.name(
        "No. %s, serial %s: %s%s%s"
            .formatted(
                unit.position(),
                unit.serial(),
                what,
                all == 1 ? "" : " " + (index + 1) + " of " + all,
                counts ? "" : " (superseded)"));
  }
}
