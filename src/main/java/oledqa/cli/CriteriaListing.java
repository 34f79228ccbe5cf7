package oledqa.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import oledqa.cosmetic.BlankSheet;
import oledqa.cosmetic.Cosmetics;
import oledqa.criteria.Column;
import oledqa.criteria.Criterion;
import oledqa.criteria.Density;
import oledqa.criteria.Reliability;
import oledqa.criteria.Specification;
import oledqa.part.Profile;
import oledqa.verdict.Defect;

/** Prints what a part's profile says about inspecting by eye and about stress. */
final class CriteriaListing {
  private CriteriaListing() {}

  static void print(Profile part, Console console) {
    Specification inspection = part.inspection();
    Reliability reliability = inspection.reliability();
    if (console.json()) {
      Map<String, Object> document = new LinkedHashMap<>();
      document.put("part", part.part());
      document.put(
          "criteria", Cosmetics.criteria(part).stream().map(CriteriaListing::fields).toList());
      document.put("density", inspection.densities().stream().map(CriteriaListing::words).toList());
      document.put("conditions", inspection.conditions().describe());
      document.put("stressTests", reliability == null ? Map.of() : reliability.tests());
      console.printAsJson(document);
      return;
    }
    console.say("Criteria of " + part.part());
    console.table("  ", Cosmetics.criteria(part).stream().flatMap(CriteriaListing::lines).toList());
    inspection.densities().forEach(rule -> console.say("  " + words(rule)));
    console.say("\nColumns, besides serial, defect and note");
    console.table(
        "  ",
        BlankSheet.columns(part).stream()
            .map(column -> List.of(column.heading(), column.meaning()))
            .toList());
    console.say("\nConditions: " + inspection.conditions().describe());
    if (reliability != null) {
      console.say("\nStress tests");
      console.table(
          "  ",
          reliability.tests().entrySet().stream()
              .map(test -> List.of(test.getKey(), test.getValue()))
              .toList());
      console.say("Afterwards: " + reliability.describe());
      console.say("Conditions afterwards: " + reliability.conditions().describe());
    }
  }

  private static String words(Density rule) {
    return "%s (%s): %s"
        .formatted(rule.defect().item(), String.join(", ", rule.among()), rule.describe());
  }

  private static List<String> columns(Criterion criterion) {
    return criterion.columns().stream().map(Column::heading).toList();
  }

  private static Stream<List<String>> lines(Criterion criterion) {
    Defect defect = criterion.defect();
    String aql = defect == null ? "acceptable" : defect.aqlClass() + " " + defect.aql();
    List<String> details = new ArrayList<>();
    if (!criterion.also().isEmpty()) {
      details.add("also written " + String.join(", ", criterion.also()));
    }
    if (!criterion.columns().isEmpty()) {
      details.add("columns " + String.join(", ", columns(criterion)));
    }
    if (!criterion.bands().isEmpty() || !criterion.zones().equals(Column.ZONES)) {
      details.addAll(criterion.describe());
    }
    return Stream.concat(
        Stream.of(List.of(criterion.name(), aql, criterion.item())),
        details.stream().map(detail -> List.of("", "", "  " + detail)));
  }

  private static Map<String, Object> fields(Criterion criterion) {
    Defect defect = criterion.defect();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("defect", criterion.name());
    fields.put("also", criterion.also());
    fields.put("item", criterion.item());
    fields.put("class", defect == null ? "acceptable" : defect.aqlClass());
    fields.put("aql", defect == null ? null : defect.aql());
    fields.put("columns", columns(criterion));
    fields.put("limits", criterion.describe());
    return fields;
  }
}
