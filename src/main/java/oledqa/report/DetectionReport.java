package oledqa.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import oledqa.input.AtomicFile;
import oledqa.verdict.Detection;

/** The self-test's figures, as JSON and as a page with the fault-by-scenario matrix. */
public final class DetectionReport {
  private DetectionReport() {}

  /** Proves that the folder can be written, before the long work begins. */
  public static void prepare(Path folder) {
    AtomicFile.prepareFolder(folder);
  }

  /** Writes {@code selftest.html} and {@code selftest.json}, and returns the page. */
  public static Path write(List<Detection> parts, Path folder) {
    Path page = folder.resolve("selftest.html");
    AtomicFile.replace(folder.resolve("selftest.json"), (json(parts) + "\n").getBytes(UTF_8));
    AtomicFile.replace(
        page, Templates.fill("selftest.ftlh", Map.of("parts", parts)).getBytes(UTF_8));
    return page;
  }

  /** The totals, and then the same fields and more for each part. */
  public static String json(List<Detection> parts) {
    ObjectMapper mapper = new ObjectMapper();
    ObjectNode top = mapper.createObjectNode().put("simulated", true);
    totals(top, parts);
    ArrayNode list = top.putArray("parts");
    for (Detection part : parts) {
      ObjectNode entry =
          list.addObject().put("part", part.part()).put("photographs", part.photographs());
      totals(entry, List.of(part));
      entry
          .put("benchSeconds", part.longestSeconds())
          .put("awkwardBenchSeconds", part.longestAwkwardSeconds())
          .put("floorSeconds", part.floorSeconds())
          .put("deadUnitSeconds", part.deadUnitSeconds())
          .put("typicalBenchSeconds", part.time().seconds());
      part.time().spentOn().forEach(entry.putObject("secondsByFeature")::put);
      ObjectNode golden =
          entry.putObject("withGolden").put("goldenUnits", part.withGolden().goldenUnits());
      fill(golden.putObject("sameLot"), part.withGolden().sameLot());
      fill(golden.putObject("anyLot"), part.withGolden().anyLot());
      ArrayNode kinds = entry.putArray("kinds");
      part.kinds().forEach(kind -> fill(kinds.addObject(), kind));
      ArrayNode dirt = entry.putArray("dirt");
      part.dirty().forEach(dirty -> fill(dirt.addObject(), dirty));
      part.matrix().unproved().forEach(entry.putArray("unprovedScenarios")::add);
      part.problems().forEach(entry.putArray("problems")::add);
    }
    return top.toPrettyString();
  }

  private static void totals(ObjectNode into, List<Detection> parts) {
    BiConsumer<String, ToIntFunction<Detection>> sum =
        (name, figure) -> into.put(name, parts.stream().mapToInt(figure).sum());
    sum.accept("catalogue", Detection::catalogue);
    sum.accept("faults", Detection::faults);
    sum.accept("escapes", Detection::escapes);
    sum.accept("reviewOnly", Detection::reviewOnly);
    sum.accept("misnamed", Detection::misnamed);
    sum.accept("goodUnits", Detection::goodUnits);
    sum.accept("falseRejects", Detection::falseRejects);
    sum.accept("reviewedGoodUnits", Detection::reviewedGoodUnits);
  }

  private static void fill(ObjectNode into, Detection.Kind kind) {
    into.put("name", kind.name())
        .put("tried", kind.tried())
        .put("reviewOnly", kind.reviewOnly())
        .put("escapes", kind.escapes())
        .put("misnamed", kind.misnamed())
        .put("example", kind.example());
  }

  private static void fill(ObjectNode into, Detection.Dirty dirty) {
    into.put("name", dirty.name())
        .put("units", dirty.units())
        .put("passedAlone", dirty.passedAlone())
        .put("passedWiped", dirty.passedWiped())
        .put("falseRejects", dirty.falseRejects())
        .put("escapes", dirty.escapes());
  }

  private static void fill(ObjectNode into, Detection.Good good) {
    into.put("goodUnits", good.units())
        .put("falseRejects", good.falseRejects())
        .put("reviewedGoodUnits", good.reviewed());
  }
}
