package oledqa.report;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import oledqa.input.Names;
import oledqa.lot.Event;
import oledqa.lot.Lot;
import oledqa.lot.SampleUnit;
import oledqa.sampling.Plan;
import oledqa.verdict.Headline;

/** A lot as JSON. Scripts depend on the field names, so they are spelt out here. */
final class LotJson {
  private static final int FORMAT = 1;

  private LotJson() {}

  static String of(Lot lot) {
    ObjectNode root = JsonNodeFactory.instance.objectNode().put("format", FORMAT);
    root.put("lot", lot.id()).put("simulated", lot.terms().simulated());
    if (lot.terms().simulated()) {
      root.put("notice", Text.SIMULATED);
    }
    terms(root.putObject("terms"), lot);
    root.put("decision", Ruling.decision(lot).orElse(null))
        .put("closedAt", lot.closed().map(closed -> closed.at().toString()).orElse(null))
        .put("closedBy", lot.closed().map(closed -> closed.by()).orElse(null));
    ArrayNode classes = root.putArray("classes");
    Ruling.of(lot).forEach(ruling -> fill(classes.addObject(), ruling));
    ArrayNode outstanding = root.putArray("outstanding");
    if (lot.closed().isEmpty()) {
      lot.outstanding().forEach(outstanding::add);
    }
    ArrayNode dispositions = root.putArray("dispositions");
    lot.since(Event.Disposed.class)
        .forEach(
            entry ->
                signed(dispositions, entry)
                    .put("disposition", Names.of(entry.event().disposition()))
                    .put("note", entry.event().note()));
    ArrayNode corrections = root.putArray("corrections");
    lot.since(Event.Corrected.class)
        .forEach(entry -> signed(corrections, entry).put("note", entry.event().note()));
    ArrayNode units = root.putArray("units");
    lot.units().forEach(unit -> fill(units.addObject(), lot, unit));
    return ResultsJson.text(root);
  }

  private static ObjectNode signed(ArrayNode list, oledqa.lot.Entry<?> entry) {
    return list.addObject().put("at", entry.at().toString()).put("by", entry.by());
  }

  private static void terms(ObjectNode node, Lot lot) {
    Event.Opened terms = lot.terms();
    node.put("part", terms.part())
        .put("size", terms.size())
        .put("supplier", terms.supplier())
        .put("order", terms.order())
        .put("dateCode", terms.dateCode())
        .put("inspector", lot.opened().by())
        .put("openedAt", lot.opened().at().toString())
        .put("resubmits", terms.resubmits())
        .put("level", terms.level().toString())
        .put("seed", Long.toString(terms.seed()))
        .put("frozen", terms.frozen());
    if (!terms.standard().isDefault()) {
      node.put("standard", terms.standard().id());
    }
    terms.notes().forEach(node.putArray("notes")::add);
    ArrayNode waivers = node.putArray("waivers");
    terms
        .waivers()
        .forEach(
            (id, waiver) ->
                waivers
                    .addObject()
                    .put("id", id)
                    .put("by", waiver.by())
                    .put("reason", waiver.reason()));
    ArrayNode glue = node.putArray("glue");
    terms
        .glue()
        .forEach(each -> glue.addObject().put("path", each.path()).put("digest", each.digest()));
  }

  private static void fill(ObjectNode node, Ruling ruling) {
    Plan plan = ruling.plan();
    node.put("name", ruling.name())
        .put("aql", plan.aql().text())
        .put("severity", plan.severity().toString())
        .put("letter", String.valueOf(plan.letter()))
        .put("n", plan.n())
        .put("ac", plan.ac())
        .put("re", plan.re())
        .put("done", ruling.inspected())
        .put("defectives", ruling.defectives())
        .put("result", ruling.result())
        .put("nextSeverity", ruling.nextSeverity());
  }

  private static void fill(ObjectNode node, Lot lot, SampleUnit unit) {
    node.put("position", unit.position())
        .put("pick", unit.pick())
        .put("serial", unit.serial().isEmpty() ? null : unit.serial())
        .put("countsAs", Defects.countsAs(lot, unit).orElse(null));
    ArrayNode tests = node.putArray("tests");
    long counting = unit.test().map(test -> test.number()).orElse(-1L);
    unit.tests()
        .forEach(
            test ->
                fill(signed(tests, test).put("counts", test.number() == counting), test.event()));
    ArrayNode inspections = node.putArray("inspections");
    long latest = unit.inspection().map(seen -> seen.number()).orElse(-1L);
    unit.inspections()
        .forEach(
            seen ->
                fill(
                    signed(inspections, seen).put("counts", seen.number() == latest),
                    seen.event()));
  }

  private static void fill(ObjectNode node, Event.Tested test) {
    node.put("reason", test.reason())
        .put("verdict", test.verdict().toString())
        .put("bench", test.bench())
        .put("benchSeconds", test.benchSeconds());
    test.notes().forEach(node.putArray("notes")::add);
    ArrayNode checks = node.putArray("checks");
    for (Event.Result result : test.results()) {
      ObjectNode check =
          checks
              .addObject()
              .put("id", result.id())
              .put("title", result.title())
              .put("topic", result.topic())
              .put("section", result.section())
              .put("outcome", result.outcome().toString())
              .put("message", result.message())
              .put("headline", result.headline().map(Headline::text).orElse(null));
      ResultsJson.putDefect(check, result.defect());
      ResultsJson.putWaiver(check, result.waiver());
      result.observers().forEach(check.putArray("observers")::add);
      ArrayNode measurements = check.putArray("measurements");
      result.measurements().forEach(each -> ResultsJson.fill(measurements.addObject(), each));
      if (!result.wrongDots().isEmpty()) {
        check.put(
            "wrongDots",
            result.wrongDots().stream().map(dot -> dot.x() + "," + dot.y()).collect(joining(" ")));
      }
    }
  }

  private static void fill(ObjectNode node, Event.Inspected seen) {
    node.put("reason", seen.reason()).put("verdict", seen.flaws().isEmpty() ? "pass" : "fail");
    seen.conditions().forEach(node.putObject("conditions")::put);
    ArrayNode findings = node.putArray("findings");
    seen.findings().forEach(finding -> finding.forEach(findings.addObject()::put));
    ArrayNode flaws = node.putArray("flaws");
    seen.flaws()
        .forEach(
            flaw ->
                ResultsJson.putDefect(
                    flaws.addObject().put("detail", flaw.detail()), flaw.defect()));
    seen.remarks().forEach(node.putArray("remarks")::add);
  }
}
