package oledqa.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The example project in the zip: built by Maven against the zip's jar, and run by it and by
 * Cucumber.
 */
class ExampleProjectIT {
  private static final String EXAMPLE = "examples/own-steps";

  @TempDir Path folder;

  @Test
  void itBuildsAndItsScenarioPassesAGoodUnitAndFailsABadOne() throws Exception {
    Installation zip = new Installation(folder);
    zip.environment.put("MAVEN", System.getProperty("maven.home") + "/bin/mvn");
    zip.environment.put("REPOSITORY", System.getProperty("maven.repository"));
    zip.expect(0, "\"$MAVEN\" -B -q \"-Dmaven.repo.local=$REPOSITORY\" -f " + EXAMPLE + " package");

    String glue = EXAMPLE + "/target/own-steps.jar";
    String run =
        "bin/oledqa run --part MDOB128032HV-WS --tags @jira-QA-17 --add-features "
            + EXAMPLE
            + "/features --glue "
            + glue;
    assertThat(zip.expect(0, run + " --allure-results results")).contains("1 pass");
    assertThat(zip.home.resolve("results"))
        .isDirectoryContaining(file -> file.toString().endsWith("-result.json"));
    assertThat(zip.expect(1, run + " --no-report --fault dead-dot:3,5"))
        .contains("fail: Dot (3,5) stays dark", "OWN-01 ");

    assertThat(
            zip.expect(
                0,
                "\"$JAVA_HOME/bin/java\" -Doledqa.golden=none -Doledqa.part=MDOB128032HV-WS -cp"
                    + " lib/oledqa.jar:"
                    + glue
                    + " io.cucumber.core.cli.Main -m --glue oledqa.steps --glue com.example.oled "
                    + EXAMPLE
                    + "/features"))
        .contains("1 passed", "power is off");
  }
}
