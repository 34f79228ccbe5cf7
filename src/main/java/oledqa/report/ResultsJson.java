package oledqa.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.List;
import oledqa.picture.Dots;
import oledqa.verdict.Check;
import oledqa.verdict.Defect;
import oledqa.verdict.Headline;
import oledqa.verdict.Measurement;
import oledqa.verdict.Sighting;
import oledqa.verdict.Step;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Waiver;
import org.jspecify.annotations.Nullable;

/** A run as JSON. Scripts depend on the field names, so they are spelt out here. */
public final class ResultsJson {
  private static final int FORMAT = 1;
  private static final DefaultIndenter INDENT = new DefaultIndenter("  ", "\n");

  /** ASCII only, so that the text survives a console in any encoding. */
  private static final ObjectWriter WRITER =
      new ObjectMapper()
          .writer(new DefaultPrettyPrinter().withObjectIndenter(INDENT).withArrayIndenter(INDENT))
          .with(JsonWriteFeature.ESCAPE_NON_ASCII);

  private ResultsJson() {}

  /** One JSON document, with no line break after it. */
  public static String of(List<UnitRecord> units) {
    ObjectNode root = JsonNodeFactory.instance.objectNode().put("format", FORMAT);
    ArrayNode list = root.putArray("units");
    units.forEach(
        unit -> fill(unit.isUnit() ? list.addObject() : root.putObject("standards"), unit));
    return text(root);
  }

  static String text(ObjectNode root) {
    try {
      return WRITER.writeValueAsString(root);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void fill(ObjectNode node, UnitRecord unit) {
    node.put("part", unit.part())
        .put("serial", unit.serial())
        .put("verdict", unit.verdict().toString())
        .put("simulated", unit.simulated());
    if (unit.simulated()) {
      node.put("notice", Text.SIMULATED);
    }
    node.put("bench", unit.bench())
        .put("startedAt", unit.startedAt().toString())
        .put("benchSeconds", unit.benchSeconds());
    unit.notes().forEach(node.putArray("notes")::add);
    ArrayNode checks = node.putArray("checks");
    unit.checks().forEach(check -> fill(checks.addObject(), check));
  }

  private static void fill(ObjectNode node, Check check) {
    node.put("id", check.id())
        .put("title", check.title())
        .put("topic", check.topic())
        .put("section", check.section())
        .put("outcome", check.outcome().toString())
        .put("message", check.message())
        .put("headline", check.headline().map(Headline::text).orElse(null));
    putDefect(node, check.defect());
    putWaiver(node, check.waiver());
    check.tags().forEach(node.putArray("tags")::add);
    check.observers().forEach(node.putArray("observers")::add);
    node.put("benchSeconds", check.benchSeconds());
    ArrayNode measurements = node.putArray("measurements");
    check.measurements().forEach(measurement -> fill(measurements.addObject(), measurement));
    check.sighting().ifPresent(sighting -> fill(node, sighting));
    for (Step step : check.steps()) {
      step.exhibits()
          .forEach(
              each ->
                  node.withArrayProperty("attachments")
                      .addObject()
                      .put("name", each.name())
                      .put("text", each.text()));
      if (!step.stackTrace().isEmpty()) {
        node.put("stackTrace", step.stackTrace());
      }
    }
  }

  static void fill(ObjectNode node, Measurement measurement) {
    node.put("name", measurement.name())
        .put("value", finite(measurement.value()))
        .put("uncertainty", finite(measurement.uncertainty()))
        .put("unit", measurement.limit().unit())
        .put("min", measurement.limit().min())
        .put("typical", measurement.limit().typical())
        .put("max", measurement.limit().max())
        .put("source", measurement.limit().source())
        .put("outcome", measurement.outcome().toString())
        .put("remark", measurement.remark());
  }

  private static void fill(ObjectNode node, Sighting sighting) {
    putDots(node, "expected", sighting.expected());
    putDots(node, "seen", sighting.seen().dots());
    putDots(node, "wrong", sighting.wrong());
  }

  static void putDefect(ObjectNode node, @Nullable Defect defect) {
    if (defect == null) {
      node.putNull("defect");
    } else {
      node.putObject("defect")
          .put("item", defect.item())
          .put("class", defect.aqlClass())
          .put("aql", defect.aql());
    }
  }

  /** Only a waived check has the field. */
  static void putWaiver(ObjectNode node, @Nullable Waiver waiver) {
    if (waiver != null) {
      node.putObject("waiver").put("by", waiver.by()).put("reason", waiver.reason());
    }
  }

  private static void putDots(ObjectNode node, String field, @Nullable Dots dots) {
    if (dots == null) {
      node.putNull(field);
    } else {
      dots.rows().forEach(node.putArray(field)::add);
    }
  }

  /** JSON has no infinity, and Jackson would write a string where a script expects a number. */
  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
