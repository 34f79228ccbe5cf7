package oledqa.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import oledqa.jig.Station;
import oledqa.part.Catalogue;
import oledqa.records.Store;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkplaceTest {
  @TempDir Path folder;

  private Store store;
  private Workplace place;

  @BeforeEach
  void openALot() {
    store = Store.open(folder.resolve("records.db").toString());
    place = Workplace.on(new Training(1, Duration.ZERO), store, any -> Catalogue.builtIn(), false);
    place.signIn("QA-7");
    Map<String, String> lot = Map.of("part", "MI1602AO-WP", "quantity", "3", "supplier", "Acme");
    new Actions(place).perform("open", new Form(new ObjectMapper().valueToTree(lot)));
  }

  @AfterEach
  void close() {
    place.close();
    store.close();
  }

  @Test
  void thePartNumberOnALabelTakesNoPlaceInTheSample() {
    assertThatThrownBy(() -> place.scan(place.job("SIM-0001"), place.socket(0), "mi1602ao-wp"))
        .hasMessageContaining("part number");
    assertThat(place.view().lot().status().units()).allMatch(unit -> unit.serial().isEmpty());
  }

  @Test
  void adviceNamesNoCommandThatThePageCanDoWithout() {
    assertThat(String.join(" ", place.view().lot().terms().briefing()))
        .contains("F8")
        .doesNotContain("oledqa");
    assertThatThrownBy(() -> JigFixture.reach(Station.at(folder.resolve("absent").toString())))
        .isInstanceOfSatisfying(
            Exception.class,
            problem -> assertThat(Trouble.of(problem).error()).endsWith("plug the jig in"));
  }
}
