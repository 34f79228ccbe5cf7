package oledqa.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oledqa.Runs;
import oledqa.emulator.unit.Specimen;
import oledqa.jig.Cable;
import oledqa.jig.SerialLine;
import oledqa.jig.Station;
import oledqa.records.Store;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class JigFixtureTest {
  @TempDir Path folder;

  @Test
  @Timeout(300)
  void theStationHoldsItsPortFromStartToEnd() throws Exception {
    try (Cable cable = new Cable(folder).serve(Runs.PARTS.find(Runs.MI), Specimen.TYPICAL, true);
        Store store = Store.open(folder.resolve("records.db").toString())) {
      List<Fixture> jigs = List.of(JigFixture.reach(Station.at(cable.port())));
      try (Workplace place = Workplace.on(jigs, store, any -> Runs.PARTS, false)) {
        place.signIn("QA-7");
        Map<String, String> lot = Map.of("part", Runs.MI, "quantity", "3", "supplier", "Acme");
        new Actions(place).perform("open", new Form(new ObjectMapper().valueToTree(lot)));
        Job job = place.job("SIM-0001");
        for (String serial : List.of("A-1", "A-2")) {
          place.scan(job, place.socket(0), serial);
          while (place.socket(0).busy()) {
            Thread.sleep(10);
          }
          assertThat(job.unit(serial).orElseThrow().tested()).isTrue();
          assertThatThrownBy(() -> SerialLine.open(cable.port())).hasMessageContaining("busy");
        }
      }
      SerialLine.open(cable.port()).close();
    }
  }
}
