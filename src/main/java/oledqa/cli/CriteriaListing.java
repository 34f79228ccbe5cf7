package oledqa.cli;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.ArrayList;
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
import oledqa.desk.Published;
import oledqa.part.Profile;
import oledqa.verdict.Defect;
import org.jspecify.annotations.Nullable;

/** Prints what a part's profile says about inspecting by eye and about stress. */
final class CriteriaListing {
  private record Listing(
      String part,
      List<Row> criteria,
      List<String> density,
      String conditions,
      Map<String, String> stressTests,
      Map<String, String> stressCautions)
      implements Published {}

  @JsonPropertyOrder({"defect", "also", "item", "class", "aql", "columns", "limits"})
  private record Row(
      String defect,
      List<String> also,
      String item,
      @JsonProperty("class") String aqlClass,
      @Nullable String aql,
      List<String> columns,
      List<String> limits)
      implements Published {}

  private CriteriaListing() {}

  static void print(Profile part, Console console) {
    Specification inspection = part.inspection();
    Reliability reliability = inspection.reliability();
    if (console.json()) {
      console.printAsJson(
          new Listing(
              part.part(),
              Cosmetics.criteria(part).stream().map(CriteriaListing::row).toList(),
              inspection.densities().stream().map(CriteriaListing::words).toList(),
              inspection.conditions().describe(),
              reliability == null ? Map.of() : reliability.tests(),
              reliability == null ? Map.of() : reliability.cautions()));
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
      printTests(reliability, console);
      console.say("Afterwards: " + reliability.describe());
      console.say("Conditions afterwards: " + reliability.conditions().describe());
    }
  }

  static void printTests(Reliability reliability, Console console) {
    Map<String, String> cautions = reliability.cautions();
    console.say("\nStress tests");
    console.table(
        "  ",
        reliability.tests().entrySet().stream()
            .map(
                test ->
                    List.of(
                        test.getKey(), test.getValue(), cautions.getOrDefault(test.getKey(), "")))
            .toList());
    reliability.warning(cautions.keySet()).ifPresent(console::say);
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

  private static Row row(Criterion criterion) {
    Defect defect = criterion.defect();
    return new Row(
        criterion.name(),
        criterion.also(),
        criterion.item(),
        defect == null ? "acceptable" : defect.aqlClass(),
        defect == null ? null : defect.aql(),
        columns(criterion),
        criterion.describe());
  }
}
