package oledqa.report;

import static java.util.stream.Collectors.joining;
import static oledqa.report.AllureText.inert;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.qameta.allure.entity.Attachment;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import oledqa.verdict.Check;
import oledqa.verdict.Defect;
import oledqa.verdict.Measurement;
import oledqa.verdict.Outcome;
import oledqa.verdict.Step;

/** Makes the content of a check's {@code *-result.json}. */
final class AllureResultFile {
  private final AllureAttachments files;
  private final AllureCategories categories;
  private final boolean evidenceOfPasses;

  /** Without {@code evidenceOfPasses}, a check that passed has no attachments. */
  AllureResultFile(AllureAttachments files, AllureCategories categories, boolean evidenceOfPasses) {
    this.files = files;
    this.categories = categories;
    this.evidenceOfPasses = evidenceOfPasses;
  }

  ObjectNode of(AllureSubject subject, Entry entry) {
    Check check = entry.check();
    String name = AllureResults.name(check);
    Map<String, Object> model = Map.of("check", check, "unit", entry.unit());
    ObjectNode result =
        JsonNodeFactory.instance
            .objectNode()
            .put("uuid", UUID.randomUUID().toString())
            .put("historyId", subject.historyId(check))
            .put("testCaseId", AllureSubject.digest("oledqa", check.id()))
            .put("fullName", inert("oledqa." + check.id()))
            .put("name", (subject.superseded() ? "[SUPERSEDED] " : "") + inert(name))
            .put("status", AllureResults.status(check.outcome()).value())
            .put("stage", "finished")
            .put("start", entry.startMillis())
            .put("stop", entry.startMillis() + entry.benchMillis())
            .put("descriptionHtml", Text.printable(Templates.fill("result.ftlh", model)));
    if (check.outcome() != Outcome.PASS) {
      result.set("statusDetails", details(check));
    }
    ArrayNode parameters = result.putArray("parameters");
    subject.parameters().forEach((key, value) -> pair(parameters, key, value));
    labels(result.putArray("labels"), subject, check);

    boolean evidence = evidenceOfPasses || check.outcome() != Outcome.PASS;
    ArrayNode steps = result.putArray("steps");
    for (Step step : check.steps()) {
      ArrayNode attached = step(steps.addObject(), step).putArray("attachments");
      if (evidence) {
        files.of(entry.unit().glass(), step).forEach(each -> attach(attached, each));
      }
    }
    if (evidence && !check.busTrace().isEmpty()) {
      attach(result.putArray("attachments"), files.text("Bus trace", check.busTrace()));
    }
    return result;
  }

  private ObjectNode details(Check check) {
    ObjectNode details = JsonNodeFactory.instance.objectNode();
    details.put("message", categories.message(check));
    String trace =
        check.steps().stream()
            .map(Step::stackTrace)
            .filter(text -> !text.isEmpty())
            .collect(joining("\n"));
    return trace.isBlank() ? details : details.put("trace", inert(trace));
  }

  private static ObjectNode step(ObjectNode node, Step step) {
    node.put("name", inert(AllureResults.name(step)))
        .put("status", AllureResults.status(step.outcome()).value())
        .put("stage", "finished");
    ArrayNode readings = node.putArray("parameters");
    for (Measurement reading : step.measurements()) {
      pair(readings, reading.name(), reading.describe());
    }
    return node;
  }

  private static void labels(ArrayNode labels, AllureSubject subject, Check check) {
    pair(labels, "framework", "oledqa");
    pair(labels, "parentSuite", subject.heading());
    pair(labels, "suite", check.topic());
    pair(labels, "epic", subject.unit().part());
    pair(labels, "feature", check.topic());
    pair(labels, "package", subject.unit().part());
    pair(labels, "severity", severity(check));
    Set<String> tags = new LinkedHashSet<>(check.tags());
    tags.add("outcome-" + check.outcome());
    if (check.waiver() != null) {
      tags.add("waived");
    }
    if (subject.superseded()) {
      tags.add("superseded");
    }
    if (subject.unit().simulated()) {
      tags.add(Text.SIMULATED);
    }
    tags.forEach(tag -> pair(labels, "tag", tag));
  }

  private static String severity(Check check) {
    Defect defect = check.defect();
    return switch (defect == null ? "" : defect.aqlClass()) {
      case "major" -> "critical";
      case "minor" -> "minor";
      default -> "normal";
    };
  }

  private static void pair(ArrayNode list, String name, String value) {
    list.addObject().put("name", inert(name)).put("value", inert(value));
  }

  private static void attach(ArrayNode list, Attachment attachment) {
    list.addObject()
        .put("name", attachment.getName())
        .put("type", attachment.getType())
        .put("source", attachment.getSource());
  }
}
