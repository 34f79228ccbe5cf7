package oledqa.jig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import oledqa.Runs;
import oledqa.bench.BenchFault;
import oledqa.bench.Reading;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;
import oledqa.part.Rail;
import oledqa.verdict.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A trial instrument, named in a bench file, on an emulated jig. */
class OutboardTest {
  private static final Profile PART = Runs.PARTS.find(Runs.WEH);
  private static final String METER =
      "percent: 1, floor: 0.1, calibrated: 2020-01-01, due: 2999-01-01";

  @TempDir Path folder;
  private final List<String> log = new ArrayList<>();

  private final class Trial implements Instrument, Instrument.Supply, Instrument.Ammeter {
    private final String at;

    Trial(String at) {
      this.at = at;
      if (at.equals("dead")) {
        throw new BenchFault("nothing answers");
      }
      log.add("open " + at);
    }

    @Override
    public String note() {
      return "trial at " + at;
    }

    @Override
    public void railOn(Rail.Role rail, double volts, double limitMilliamps) {
      log.add("on " + volts);
    }

    @Override
    public void railOff(Rail.Role rail) {
      log.add("off");
    }

    @Override
    public boolean limiting(Rail.Role rail) {
      return false;
    }

    @Override
    public double milliamps(Rail.Role rail) {
      return 42;
    }

    @Override
    public void close() {
      log.add("close " + at);
    }
  }

  private Path file(String supply, String current) throws IOException {
    return Files.writeString(
        folder.resolve("bench.yaml"),
        """
        name: b
        jigs:
          left:
            port: unused
            supplyTolerance: 0.03
            supply: {%s}
            current: {%s, %s}
            voltage: {%3$s}
            light: {colour: 0.01, %3$s}
        """
            .formatted(supply, current, METER));
  }

  private Station station(String supply, String current) throws IOException {
    Model<Trial> model =
        new Model<>("T1", Trial.class, List.of("outputs"), (at, entry) -> () -> new Trial(at));
    return BenchFile.read(file(supply, current), List.of(model)).get(0);
  }

  @Test
  void takesTheJigsPlaceAndIsOpenedAndClosedWithTheBench() throws Exception {
    Station station = station("model: T1, at: a, outputs: 1", "model: t1, at: b");
    assertThat(log).isEmpty();
    try (Cable cable = new Cable(folder).serve(PART, Specimen.TYPICAL, true);
        Jig jig = Jig.open(cable.port(), Jig.PATIENCE)) {
      JigBench bench = station.bench(jig, PART);
      bench.supply().on("VDD", 5, 100);
      assertThat(bench.supply().milliamps("VDD")).isEqualTo(Reading.of(42, 0.01, 0.1));
      assertThat(bench.supply().volts("VDD").value()).isBetween(4.9, 5.1);
      bench.supply().off("VDD");
      assertThat(bench.typedNotes())
          .contains(Note.instrument("trial at a"), Note.instrument("trial at b"));
    }
    assertThat(log).containsExactly("open b", "open a", "on 5.0", "off", "close a", "close b");
  }

  @Test
  void oneThatCannotBeOpenedLeavesNoOtherOpen() throws Exception {
    Station station = station("model: T1, at: dead", "model: T1, at: b");
    try (Cable cable = new Cable(folder).serve(PART, Specimen.TYPICAL, true);
        Jig jig = Jig.open(cable.port(), Jig.PATIENCE)) {
      assertThatThrownBy(() -> station.bench(jig, PART)).isInstanceOf(BenchFault.class);
    }
    assertThat(log).containsExactly("open b", "close b");
  }

  @Test
  void anEntryThatCannotBeUsedIsRefused() {
    assertThatThrownBy(() -> BenchFile.read(file("model: T1, at: a", "name: own")))
        .hasMessageContainingAll("bench.yaml", "unknown model 'T1'");
    assertThatThrownBy(() -> station("model: T2, at: a", "name: own"))
        .hasMessageContaining("did you mean 'T1'");
    assertThatThrownBy(() -> station("model: T1", "name: own"))
        .hasMessageContaining("'at' is missing");
    assertThatThrownBy(() -> station("model: T1, at: a", "at: b"))
        .hasMessageContaining("'model' is missing");
    assertThatThrownBy(() -> station("model: T1, at: a, output: 1", "name: own"))
        .hasMessageContaining("unknown key 'output'");
  }
}
