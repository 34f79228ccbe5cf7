package oledqa.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oledqa.input.InputException;
import oledqa.verdict.Limit;
import oledqa.verdict.Measurement;
import oledqa.verdict.Outcome;
import oledqa.verdict.Step;
import oledqa.verdict.UnitRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportsTest {
  private static final List<UnitRecord> RUN = List.of(Records.everyOutcome("17", true));

  @TempDir Path folder;

  @Test
  void prepareCreatesAnEmptyFolder() {
    Reports.prepare(folder.resolve("a/b"));

    assertThat(folder.resolve("a/b")).isEmptyDirectory();
  }

  @Test
  void prepareRefusesAFileForAFolder() throws IOException {
    Path file = Files.createFile(folder.resolve("out"));

    assertThatThrownBy(() -> Reports.prepare(file))
        .isInstanceOf(InputException.class)
        .hasMessage(file + ": cannot create the folder: a file is in the way");
  }

  @Test
  void blockedFileIsNamedAndNoDraftIsLeft() throws IOException {
    Path blocked = Files.createDirectory(folder.resolve("junit.xml"));

    assertThatThrownBy(() -> Reports.prepare(folder)).hasMessageStartingWith(blocked + ": cannot");
    assertThatThrownBy(() -> Reports.write(RUN, folder, true))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(blocked + ": cannot write: ");
    assertThat(folder.toFile().list()).containsOnly("results.json", "junit.xml");
  }

  @Test
  void nobodysTextBecomesAFileName() {
    Reports.write(List.of(Records.saying("../x\0")), folder, true);

    assertThat(folder.toFile().list())
        .containsOnly("results.json", "junit.xml", "index.html", "history");
  }

  @Test
  void withoutHtmlOurOldPageIsRemoved() {
    Reports.write(RUN, folder, true);
    Reports.write(RUN, folder, false);

    assertThat(folder.toFile().list()).containsOnly("results.json", "junit.xml", "history");
  }

  @Test
  void withoutHtmlSomeoneElsesPageIsKept() throws IOException {
    Path page = Files.writeString(folder.resolve("index.html"), "<h1>oledqa at our plant</h1>");
    Reports.write(RUN, folder, false);

    assertThat(page).hasContent("<h1>oledqa at our plant</h1>");
  }

  @Test
  void laterPassOfTheSameUnitDoesNotHideItsFailure() throws IOException {
    Reports.write(
        List.of(
            Records.unit("17", false, Records.deadDot()),
            Records.unit("17", false, Records.passed("PIX-1")),
            Records.unit("17", false, Records.passed("PIX-1"))),
        folder,
        true);

    JsonNode tree = pageData("data/suites.json");
    assertThat(tree.get("children")).hasSize(3);
    assertThat(tree.findValuesAsText("status")).containsExactly("failed", "passed", "passed");
  }

  @Test
  void outcomesMapToAllureAndFailuresAreGroupedByDefect() throws IOException {
    Reports.write(RUN, folder, true);

    assertThat(pageData("data/suites.json").findValuesAsText("status"))
        .containsExactly("passed", "failed", "passed", "skipped", "broken");
    assertThat(pageData("widgets/categories.json").findValuesAsText("name"))
        .containsExactly(
            "Missing dot (major, AQL 0.65)",
            "Errors of the bench or the feature (not counted against a unit)");
  }

  @Test
  void mixedRunShowsTheTrendOfItsRealUnits() throws IOException {
    Reports.write(RUN, folder, true);
    Reports.write(List.of(RUN.get(0), Records.unit("18", false, Records.deadDot())), folder, true);

    JsonNode trend = pageData("widgets/history-trend.json");
    assertThat(trend).hasSize(1);
    assertThat(trend.at("/0/data/total").asInt()).isEqualTo(1);
  }

  @Test
  void emptyRunsAndReadingsOffTheScaleStillGetAReport() {
    Limit limit = new Limit(null, null, 1.0, "", "datasheet", null);
    Step step =
        Records.measured(
            new Measurement(
                "ratio", Double.POSITIVE_INFINITY, 0, limit, Outcome.FAIL, "off the scale"));
    UnitRecord offScale = Records.unit("18", false, Records.check("R", Outcome.FAIL, "", step));

    Reports.write(List.of(), folder, true);
    Reports.write(List.of(Records.unit("17", false), offScale), folder, true);

    assertThat(folder.resolve("results.json")).content().contains("\"value\" : null");
  }

  private JsonNode pageData(String name) throws IOException {
    Matcher entry =
        Pattern.compile(Pattern.quote(name) + "\": \"([^\"]*)")
            .matcher(Files.readString(folder.resolve("index.html")));
    assertThat(entry.find()).as(name).isTrue();
    return new ObjectMapper().readTree(Base64.getDecoder().decode(entry.group(1)));
  }
}
