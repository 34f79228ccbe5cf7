package oledqa.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import oledqa.Runs;
import oledqa.input.TextFiles;
import oledqa.part.Profile;
import oledqa.steps.Vocabulary;
import org.junit.jupiter.api.Test;

/** Holds the table of datasheet requirements and the scenarios' tags to each other. */
class RequirementsTest {
  private static final String REASON = "Not checked: ";

  private record Row(String trait, String section, String requirement, String cover) {
    List<String> ids() {
      return cover.startsWith(REASON) ? List.of() : List.of(cover.split(", "));
    }

    boolean isFor(Profile part) {
      return trait.equals("all")
          || trait.equals("golden")
          || (trait.equals("sold-supply") && part.logicRail().soldFor() != null)
          || (trait.equals("first-article") && part.traits().contains("stand-in"))
          || (trait.equals("golden-glyphs") && part.controller().character())
          || part.traits().contains(trait.toLowerCase(Locale.ROOT));
    }
  }

  private static final List<Row> ROWS =
      TextFiles.read(Path.of("docs/requirements.md"))
          .lines()
          .filter(line -> line.startsWith("| ") && !line.startsWith("| For "))
          .map(line -> line.split(" ?\\| ?"))
          .map(cells -> new Row(cells[1], cells[2], cells[3], cells[4]))
          .toList();

  private static String id(Scenario scenario) {
    return scenario
        .tags()
        .value("id")
        .orElseThrow(() -> new AssertionError(scenario.id() + " has no @id:"));
  }

  @Test
  void eachRequirementIsCoveredOnEachOfItsPartsOrSaysWhyNot() {
    for (Row row : ROWS) {
      List<Profile> parts = Runs.PARTS.all().stream().filter(row::isFor).toList();
      assertThat(parts).as("parts of %s", row).isNotEmpty();
      if (row.ids().isEmpty()) {
        assertThat(row.cover().length())
            .as("reason of %s", row)
            .isGreaterThan(REASON.length() + 10);
        continue;
      }
      for (Profile part : parts) {
        Selection selection =
            row.trait().matches("golden.*|first-article")
                ? Runs.SUITE.captures(part)
                : row.trait().equals("sold-supply")
                    ? Runs.SUITE.soldSupply(part)
                    : Runs.SUITE.select(part, "");
        assertThat(selection.scenarios().stream().map(RequirementsTest::id))
            .as("%s on %s", row, part.part())
            .containsAnyElementsOf(row.ids());
      }
      for (String id : row.ids()) {
        assertThat(Runs.SUITE.scenarios().stream().filter(scenario -> id(scenario).equals(id)))
            .as(id)
            .isNotEmpty()
            .allSatisfy(
                scenario ->
                    assertThat(scenario.tags().value("section")).as(id).contains(row.section()));
      }
    }
  }

  @Test
  void eachScenarioServesARequirement() {
    assertThat(
            Runs.SUITE.scenarios().stream()
                .filter(scenario -> !scenario.tags().standard())
                .map(RequirementsTest::id)
                .distinct())
        .isSubsetOf(ROWS.stream().flatMap(row -> row.ids().stream()).toList());
  }

  @Test
  void eachScenarioCitesItsPartsDatasheet() {
    for (Profile part : Runs.PARTS.all()) {
      for (Scenario scenario : Runs.SUITE.select(part, "").scenarios()) {
        String label = scenario.id() + " on " + part.part();
        assertThat(part.citations().sections())
            .as(label)
            .containsKey(scenario.tags().value("section").orElse("none"));
        if (!scenario.tags().disputed()) {
          String defect = scenario.tags().value("defect").orElse("none");
          assertThat(part.citations().defect(defect, "major").item())
              .as(label)
              .isNotEqualTo(defect);
          assertThat(part.citations().aql())
              .as(label)
              .containsKey(scenario.tags().value("aql").orElse("none"));
        }
      }
    }
  }

  @Test
  void everyStepOfTheVocabularyIsInTheManual() {
    String manual = TextFiles.read(Path.of("docs/features.md"));
    assertThat(new Vocabulary().steps())
        .allSatisfy(step -> assertThat(manual).contains("`" + step.wording() + "`"));
  }
}
