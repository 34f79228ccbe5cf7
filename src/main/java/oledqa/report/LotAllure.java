package oledqa.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.qameta.allure.core.InMemoryReportStorage;
import io.qameta.allure.entity.TestResult;
import io.qameta.allure.entity.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import oledqa.lot.Journal;
import oledqa.lot.Lot;
import oledqa.lot.SampleUnit;
import oledqa.verdict.Defect;
import oledqa.verdict.Outcome;

/** A lot's Allure report: a result for each requirement, and the evidence of its failed units. */
final class LotAllure {
  /** For all per-unit tables together. With the evidence, it keeps the page under 25 MB. */
  private static final int TABLE_BYTES = 8_000_000;

  /** About what the markup of a row, and of a reading in it, takes. */
  private static final int MARKUP_BYTES = 100;

  private static final int READING_BYTES = 50;

  private final InMemoryReportStorage storage = new InMemoryReportStorage();
  private final LotTrees trees = new LotTrees(storage);
  private final Lot lot;
  private final LotEvidence evidence;

  private LotAllure(Lot lot, Journal journal) {
    this.lot = lot;
    evidence = new LotEvidence(storage, trees, journal);
  }

  /** The whole of {@code index.html}. */
  static String of(Lot lot, List<Requirement> requirements, Journal journal) {
    return new LotAllure(lot, journal).page(requirements);
  }

  private String page(List<Requirement> requirements) {
    List<SampleUnit> failed = LotEvidence.failed(lot);
    Map<String, Object> model = Certificate.summary(lot);
    model.put("failed", failed.size());
    model.put("shown", evidence.add(failed));
    long wanted =
        requirements.stream()
            .flatMap(each -> each.rows().stream())
            .mapToLong(LotAllure::bytes)
            .sum();
    long room = wanted <= TABLE_BYTES ? TABLE_BYTES : TABLE_BYTES / requirements.size();
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Requirement requirement : requirements) {
      TestResult result = result(requirement, rows.size(), room);
      trees.keep(result);
      list(requirement, result);
      String group =
          Verdicts.link(Listing.UNITS.tab(), List.of(AllureText.name(requirement.topic())));
      rows.add(Map.of("requirement", requirement, "link", group + "/" + result.getUid() + "/"));
    }
    model.put("rows", rows);
    storage.addDataJson(
        "widgets/units.json",
        Map.of("html", Text.printable(Templates.fill("lot-overview.ftlh", model))));
    return Page.of(lot, trees.finish(), storage.getReportDataFiles());
  }

  private TestResult result(Requirement requirement, int index, long room) {
    List<Map<String, Object>> rows = new ArrayList<>();
    long used = 0;
    for (Requirement.Row row : requirement.rows()) {
      used += bytes(row);
      if (used > room) {
        break;
      }
      rows.add(Map.of("result", row, "link", evidence.link(row.unit(), requirement.id())));
    }
    // Allure orders results by their start.
    long start = lot.opened().at().toEpochMilli() + index;
    Map<String, Object> model =
        Map.of("requirement", requirement, "rows", rows, "sample", lot.units().size());
    return new TestResult()
        .setUid("r" + index)
        .setName(
            AllureResults.name(
                requirement.outcome(),
                requirement.id(),
                requirement.title(),
                requirement.headline()))
        .setFullName(lot.id())
        .setStatus(AllureResults.status(requirement.outcome()))
        .setStatusMessage(
            requirement.rows().isEmpty()
                ? "No unit has been inspected."
                : "Units: " + requirement.tally())
        .setTime(new Time().setStart(start))
        .setDescriptionHtml(Text.printable(Templates.fill("requirement.ftlh", model)));
  }

  private static long bytes(Requirement.Row row) {
    return MARKUP_BYTES
        + (long) READING_BYTES * row.measurements().size()
        + AllureText.message(row.unit().serial() + row.message()).getBytes(UTF_8).length;
  }

  /** A requirement is listed under every outcome that any of its units had. */
  private void list(Requirement requirement, TestResult result) {
    String topic = AllureText.name(requirement.topic());
    trees.list(result, Listing.UNITS.tab(), topic);
    Defect defect = requirement.defect();
    if (requirement.outcome() == Outcome.FAIL) {
      trees.list(
          result,
          Listing.CATEGORIES.tab(),
          defect == null ? topic : AllureText.name(Text.name(defect)));
    }
    if (!requirement.ended("error").isEmpty()) {
      trees.list(
          result, Listing.CATEGORIES.tab(), "Errors of the bench (not counted against a unit)");
    }
    if (!requirement.ended("review").isEmpty()) {
      trees.list(result, Listing.REVIEW.tab(), topic);
    }
    if (requirement.outcome() == Outcome.NOT_CHECKED
        || !requirement.ended("not-checked").stream().allMatch(Requirement.Row::moot)) {
      trees.list(result, Listing.NOT_CHECKED.tab(), topic);
    }
  }
}
