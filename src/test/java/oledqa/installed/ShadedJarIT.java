package oledqa.installed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar has fewer libraries than the other tests' class path, and needs none of the rest. */
class ShadedJarIT {
  @TempDir Path folder;

  /** A missing class would not stop the command: a notice would stand in for each chart. */
  @Test
  void aLotGetsItsChartsAndItsAllureResults() throws Exception {
    Installation zip = new Installation(folder);

    zip.expect(0, "bin/oledqa lot simulate --part MI1602AO-WP --size 3 --records records.db");
    zip.expect(0, "bin/oledqa lot report SIM-0001 --out lot --allure-results results");

    assertThat(zip.home.resolve("lot/certificate.html"))
        .content(UTF_8)
        .contains("data:image/svg")
        .doesNotContain("No chart");
    assertThat(zip.home.resolve("results")).isDirectoryContaining("glob:**-result.json");
  }

  @Test
  void cucumbersOwnPluginsWork() throws Exception {
    Installation zip = new Installation(folder);
    Files.writeString(zip.home.resolve("own.feature"), "Feature: Own\n  Scenario: Nothing\n");
    List<String> plugins = List.of("pretty", "json", "html", "junit", "message", "testng");
    StringBuilder command =
        new StringBuilder("\"$JAVA_HOME/bin/java\" -cp lib/oledqa.jar io.cucumber.core.cli.Main")
            .append(" --object-factory io.cucumber.core.backend.DefaultObjectFactory --glue none");
    plugins.forEach(plugin -> command.append(" --plugin " + plugin + ":out/" + plugin));

    zip.expect(0, command + " own.feature");

    plugins.forEach(plugin -> assertThat(zip.home.resolve("out/" + plugin)).isNotEmptyFile());
  }
}
