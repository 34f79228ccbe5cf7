package oledqa.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import oledqa.desk.Additions;
import oledqa.input.InputException;
import oledqa.records.Store;
import oledqa.suite.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnStepsAtStationTest {
  private static final String STEPS =
      """
      package team;

      public class Steps {
        @io.cucumber.java.en.Then("all is well")
        public void well() {}
      }
      """;
  private static final String FEATURE =
      """
      Feature: Ours
        @id:OWN-1 @incoming
        Scenario: For every unit
          Then all is well

        @id:OWN-2
        Scenario: For a first article
          Then all is well
      """;

  @TempDir Path folder;

  private Path compileSteps() throws IOException {
    Path source = Files.writeString(folder.resolve("Steps.java"), STEPS);
    Path classes = Files.createDirectories(folder.resolve("classes"));
    String[] arguments = {
      "-proc:none",
      "-cp",
      System.getProperty("java.class.path"),
      "-d",
      classes.toString(),
      source.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return classes;
  }

  private Workplace station(Store store, List<Path> features, List<Path> glue) {
    Workplace place =
        Workplace.on(
            new Training(1, Duration.ZERO),
            store,
            Served.approvals(folder.resolve("golden")),
            Additions.of(features, glue),
            false);
    place.signIn("QA-7");
    return place;
  }

  private static void openALot(Workplace place) {
    Map<String, String> lot = Map.of("part", "MI1602AO-WP", "quantity", "3", "supplier", "Acme");
    new Actions(place).perform("open", new Form(new ObjectMapper().valueToTree(lot)));
  }

  private static List<String> checks(Workplace place, String lot) {
    place.resume(lot);
    return place.job(lot).work().scenarios().stream().map(Scenario::id).toList();
  }

  @Test
  void aLotKeepsItsStepsAndAStationSaysWhereTheyAreNow() throws IOException {
    Path classes = compileSteps();
    Path feature = Files.writeString(folder.resolve("ours.feature"), FEATURE);
    try (Store store = Store.open(folder.resolve("records.db").toString())) {
      try (Workplace place = station(store, List.of(feature), List.of(classes))) {
        openALot(place);
        assertThat(checks(place, "SIM-0001")).contains("OWN-1").doesNotContain("OWN-2");
        assertThat(place.view().lot().terms().briefing())
            .anyMatch(line -> line.startsWith("OWN-2"));
      }
      Path moved = Files.move(classes, folder.resolve("moved"));
      try (Workplace place = station(store, List.of(), List.of())) {
        openALot(place);
        place.resume("SIM-0001");
        assertThatThrownBy(() -> place.scan(place.job("SIM-0001"), place.socket(0), "U1"))
            .isInstanceOfSatisfying(
                InputException.class,
                refusal ->
                    assertThat(Trouble.of(refusal).error())
                        .contains("own steps are no longer here"));
        assertThat(place.view().lot().status().units()).allMatch(unit -> unit.serial().isEmpty());
      }
      try (Workplace place = station(store, List.of(), List.of(moved))) {
        assertThat(checks(place, "SIM-0001")).contains("OWN-1");
        assertThat(checks(place, "SIM-0002")).isNotEmpty().doesNotContain("OWN-1");
        openALot(place);
        assertThat(checks(place, "SIM-0003")).doesNotContain("OWN-1");
      }
    }
  }
}
