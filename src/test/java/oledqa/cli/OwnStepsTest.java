package oledqa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import oledqa.Runs;
import oledqa.suite.GlueFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A team's own features and Java steps, in runs and in lots. */
class OwnStepsTest {
  private static final String STEPS =
      """
      package team;

      import static oledqa.api.OledAssertions.assertThat;
      import static org.assertj.core.api.Assertions.assertThat;

      import io.cucumber.java.ParameterType;
      import io.cucumber.java.en.*;
      import oledqa.api.Unit;

      public class Steps {
        private final Unit unit;

        public Steps(Unit unit) { this.unit = unit; }

        @ParameterType("[A-Z]+")
        public String capitals(String text) { return text; }

        @Then("it reads {capitals}")
        public void reads(String text) {
          unit.attach("Wanted", "<b>" + text + "</b>");
          assertThat(unit.look()).showsText(text);
        }

        @Then("the address is {int}")
        @And("it points at {int}")
        public void address(int wanted) { assertThat(unit.send("S S").get(0)).isEqualTo(wanted); }

        @Then("it draws up to {double} mA")
        public void draws(double most) { assertThat(unit.current("vdd")).isAtMost(most); }

        @Then("our meter is within the limit {string}")
        public void own(String name) { assertThat(unit.figure("ripple", 0.3, 0.01, "V")).isWithinLimit(name); }

        @Then("our code breaks")
        public void breaks() { throw new IllegalStateException("no such file <x>"); }

        @Then("our meter is absent")
        public void absent() { throw unit.notChecked("no scope is connected"); }
      %s
      }
      """;

  @TempDir Path folder;

  private Path compile(String name, String more) throws IOException {
    Path source = Files.writeString(folder.resolve("Steps.java"), STEPS.formatted(more));
    Path classes = Files.createDirectories(folder.resolve(name));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    "-d",
                    classes.toString(),
                    source.toString()))
        .isZero();
    return classes;
  }

  /** With no entries for its folders, as some tools make them. */
  private Path jar(Path classes) throws IOException {
    Path jar = folder.resolve("steps.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("team/Steps.class"));
      zip.write(Files.readAllBytes(classes.resolve("team/Steps.class")));
    }
    return jar;
  }

  private Path feature(String tags, String... steps) throws IOException {
    StringBuilder text = new StringBuilder(tags + "\nFeature: Ours\n");
    for (int i = 0; i < steps.length; i++) {
      text.append(
          "@id:OWN-%d\nScenario: s\nGiven the module is started\nWhen the host writes \"HI\"\nThen %s\n"
              .formatted(i, steps[i]));
    }
    return Files.writeString(
            Files.createDirectories(folder.resolve("features")).resolve("ours.feature"), text)
        .getParent();
  }

  private Cli run(Object... more) {
    return Cli.run(
        Stream.concat(
                Stream.of("run", "--part", Runs.WEH, "--golden", "none", "--out", folder, "--json"),
                Stream.of(more))
            .toArray());
  }

  private Cli lot(Object... more) {
    return Cli.run(
        Stream.of(Stream.of("lot"), Stream.of(more), Stream.of("--records", folder.resolve("r.db")))
            .flatMap(each -> each)
            .toArray());
  }

  private Cli open(Object... more) {
    return lot(
        Stream.concat(
                Stream.of(
                    "open",
                    "--part",
                    Runs.WEH,
                    "--size",
                    5,
                    "--supplier",
                    "S",
                    "--simulated",
                    "--golden",
                    "none"),
                Stream.of(more))
            .toArray());
  }

  @Test
  void eachWayThatAStepCanEndHasItsOutcomeAndItsEvidence() throws IOException {
    Path overlay =
        Files.writeString(
            folder.resolve("o.yaml"),
            "part: " + Runs.WEH + "\nlimits: {ripple: {max: 0.2, unit: V}}");
    Path features =
        feature(
            "@ours @jira:QA-17",
            "it reads HI",
            "it reads HO",
            "it points at 3",
            "it draws up to 30.0 mA",
            "our meter is within the limit \"ripple\"",
            "our code breaks",
            "our meter is absent",
            "the address is 2");
    JsonNode checks =
        run(
                "--add-features",
                features,
                "--glue",
                jar(compile("classes", "")),
                "--overlay",
                overlay,
                "--glyph-style=-1",
                "--tags",
                "@ours or @id:BUS-01")
            .json()
            .at("/units/0/checks");

    assertThat(checks)
        .map(check -> check.path("outcome").asText())
        .containsExactly(
            "pass", "pass", "fail", "fail", "pass", "fail", "error", "not-checked", "pass");
    assertThat(checks.at("/1/tags").toString()).contains("ours", "jira:QA-17");
    assertThat(checks.at("/1/attachments/0/text").asText()).isEqualTo("<b>HI</b>");
    assertThat(checks.at("/2/message").asText()).isEqualTo("line 1, column 2 shows 'I', not 'O'");
    assertThat(checks.at("/3/message").asText()).isEqualTo("expected: 3 but was: 2");
    assertThat(checks.at("/4/measurements/0/max").asDouble()).isEqualTo(30);
    assertThat(checks.at("/6/stackTrace").asText())
        .startsWith("java.lang.IllegalStateException: no such file <x>")
        .contains("team.Steps.breaks(Steps.java:")
        .doesNotContain("io.cucumber");
  }

  @Test
  void aLotFreezesTheFeaturesAndTakesOnlyTheStepsThatItWasOpenedWith() throws IOException {
    Path features = feature("@incoming", "the address is 3");
    Path classes = compile("classes", "");
    assertThat(open("--add-features", features, "--glue", classes).status()).isZero();
    Files.delete(features.resolve("ours.feature"));
    assertThat(lot("test", "SIM-0001", "--serial", "A").out())
        .containsPattern("fail: Expected: 3.*\\s+OWN-0 ");

    Path moved = Files.move(classes, folder.resolve("moved"));
    lot("test", "SIM-0001", "--serial", "B").isRefused("no longer here");
    compile("classes", "int changed;");
    lot("test", "SIM-0001", "--serial", "B").isRefused("have changed since it was opened");
    lot("test", "SIM-0001", "--serial", "B", "--glue", classes)
        .isRefused("not opened with these steps");
    assertThat(lot("show", "SIM-0001", "--json").out()).doesNotContain("\"B\"");
    assertThat(lot("test", "SIM-0001", "--serial", "B", "--glue", moved).status()).isEqualTo(1);

    lot("report", "SIM-0001", "--out", folder);
    assertThat(folder.resolve("certificate.html"))
        .content()
        .contains(GlueFile.read(moved).digest(), "OWN-0");
  }

  @Test
  void nothingThatWasAddedIsLeftOutOfALotInSilence() throws IOException {
    open("--add-features", feature("", "the glass shows \"HI\"")).isRefused("tagged @incoming");
    open("--glue", compile("classes", "")).isRefused("no feature uses the steps");
    Path features = feature("@incoming", "the glass shows \"HI\"");
    Files.writeString(
        features.resolve("slow.feature"),
        "Feature: f\n"
            + "@id:SLOW\n"
            + "Scenario: s\n"
            + "Given the module is started\n"
            + "Then the glass shows no dots");
    assertThat(open("--add-features", features).out()).contains("SLOW is not tagged @incoming");
  }

  @Test
  void badGlueIsRefusedBeforeAUnitIsPowered() throws IOException {
    Path features = feature("", "it reads HI");
    run("--add-features", features).isRefused("ours.feature:7", "undefined step");
    run("--add-features", features, "--glue", features).isRefused("holds no compiled class");
    run("--add-features", features, "--glue", features.resolve("ours.feature"))
        .isRefused("neither a jar nor a folder");
    run("--add-features", features, "--glue", compile("a", "").resolve("team"))
        .isRefused("cannot be loaded", "root of its packages");
    run(
            "--add-features",
            features,
            "--glue",
            compile("b", "@Then(\"the glass {word}\") public void twin(String w) {}"))
        .isRefused("matches both");
    run(
            "--add-features",
            features,
            "--glue",
            compile("c", "@Then(\"a {colour}\") public void odd(String w) {}"))
        .isRefused("team.Steps.odd", "colour");
  }
}
