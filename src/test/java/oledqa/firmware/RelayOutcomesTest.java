package oledqa.firmware;

import static oledqa.Runs.MCOB;
import static oledqa.Runs.MCOT;
import static oledqa.Runs.MDOB;
import static oledqa.Runs.MI;
import static oledqa.Runs.WEH;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import oledqa.Runs;
import oledqa.emulator.lab.Circuit;
import oledqa.emulator.lab.MockRack;
import oledqa.emulator.unit.Specimen;
import oledqa.jig.BenchFile;
import oledqa.jig.Jig;
import oledqa.jig.Station;
import oledqa.part.Profile;
import oledqa.verdict.Check;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A fault at a module's pins is judged through the relay jig as it is in-process. */
class RelayOutcomesTest implements Feed {
  private static final String INCOMING = "@incoming";

  @TempDir Path folder;
  private volatile Circuit circuit;

  static Stream<String> faults() {
    return Stream.of(
            MI + " line-low:RW",
            MCOT + " supply-short:VCC",
            MCOB + " data-line-high:2",
            WEH + " supply-short:VDD",
            MI + " current:140",
            MDOB + " font-rom-bit:4A5B6,3",
            MDOB + " line-high:DC",
            MCOT + " wrong-address",
            MCOT + " missing-column:40")
        .limit(Boolean.getBoolean("oledqa.nightly") ? Long.MAX_VALUE : 2);
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultyUnitFailsTheSameChecks(String words) throws IOException {
    Profile part = Runs.PARTS.find(words.split(" ")[0]);
    Specimen unit = Runs.faulty(part, words.split(" ")[1]);
    try (Simulator simulator = new Simulator(part, unit, this)) {
      simulator.fitAdaptor(Circuit.adaptorOhms(part));
      circuit = new Circuit(simulator.observe(module -> module), simulator, simulator::leaveAlone);
      try (MockRack rack = new MockRack(part, circuit, false);
          Jig jig = simulator.connect()) {
        rack.supply("E36312A", Map.of(0, 1, 1, 2, 2, 3));
        for (int channel = 0; channel < part.rails().size(); channel++) {
          rack.ammeter("34465A", channel);
        }
        rack.light("CA-410");
        Station station = BenchFile.read(rack.benchFile(folder, simulator.port())).get(0);

        UnitRecord wired =
            Runs.test(part, simulator.bench(jig, station.instrumentsOf(jig)), INCOMING);

        assertThat(Runs.messages(wired, Outcome.ERROR)).isEmpty();
        assertThat(failed(wired))
            .as("%s", Runs.messages(wired, Outcome.FAIL))
            .isNotEmpty()
            .isEqualTo(failed(Runs.test(part, unit, INCOMING)));
      }
      assertThat(simulator.complaints()).isEmpty();
    }
  }

  private static List<String> failed(UnitRecord unit) {
    return unit.checks().stream()
        .filter(check -> check.outcome() == Outcome.FAIL)
        .map(Check::id)
        .toList();
  }

  @Override
  public double volts(int channel) {
    return circuit == null ? 0 : circuit.channel(channel).supplyVolts();
  }

  @Override
  public double limitMilliamps(int channel) {
    return circuit == null ? 0 : 1000 * circuit.channel(channel).limitAmps();
  }

  @Override
  public void relay(int channel, boolean closed) {
    circuit.channel(channel).relay(closed);
  }
}
