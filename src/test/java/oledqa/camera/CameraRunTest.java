package oledqa.camera;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import oledqa.Runs;
import oledqa.cli.Cli;
import oledqa.emulator.Studio;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.Population;
import oledqa.emulator.unit.Specimen;
import oledqa.jig.Cable;
import oledqa.part.Profile;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The features, through a camera. */
class CameraRunTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MCOB200016AV-YP | missing-row:15 | PAT-02: row 15 stays dark",
        "WEH000802ALPP5N00000 | no-display | PAT-01: the glass stays dark",
        "MI1602AO-WP | dim-dot:79,0,55 | PAT-06: B/A of dot (79,0)",
        "MDOB128032HV-WS | missing-column:0 | PAT-02: column 0 stays dark",
        "MDOB128032HV-WS | controller:SH1106 | SSD-IDN-01: the controller behaves as SH1106",
        "MCOT096016AV-WI | dead-dot:0,15 | PAT-03: dot (0,15) stays dark"
      })
  void aGoodUnitPassesAndAFaultIsNamed(String name, String fault, String message) {
    Profile part = Runs.PARTS.find(name);
    Studio studio = new Studio(part);
    var good = Population.goodUnit(part, 4);
    assertThat(Runs.test(part, studio.bench(good), "@incoming").verdict()).isEqualTo(Verdict.PASS);
    UnitRecord bad =
        Runs.test(
            part,
            studio.bench(good.with(List.of(), List.of(Fault.parse(fault, part)))),
            "@incoming");
    assertThat(Runs.messages(bad, Outcome.FAIL, Outcome.ERROR).get(0)).startsWith(message);
    assertThat(bad.checks(Outcome.ERROR)).isEmpty();
  }

  @Test
  void aGhostThatTheCamerasErrorLiftsIsStillOnlyAGhost() {
    Profile part = Runs.PARTS.find(Runs.WEH);
    Specimen unit = Specimen.TYPICAL.with(List.of(), List.of(Fault.parse("ghost-row:1,12", part)));
    UnitRecord record = Runs.test(part, new Studio(part).bench(unit), "@incoming");
    assertThat(record.verdict()).isEqualTo(Verdict.PASS);
    assertThat(Runs.messages(record, Outcome.REVIEW))
        .singleElement()
        .asString()
        .contains("row 1 glows");
  }

  @Test
  void aJigsCameraIsAimedAndThenFindsADeadDot() throws Exception {
    Path bench = folder.resolve("bench.yaml");
    try (Cable cable = new Cable(folder)) {
      Files.writeString(
          bench,
          """
          name: test
          jigs:
            left:
              port: %s
              supplyTolerance: 0.01
              current: &meter {percent: 1, floor: 0.001, calibrated: 2020-01-01, due: 2999-01-01}
              voltage: *meter
              light: {percent: 2, floor: 0.0001, colour: 0.002, calibrated: 2020-01-01, due: 2999-01-01}
              camera: {folder: pictures, frames: 2}
          """
              .formatted(cable.port()));
      Object[] run = {
        "run",
        "--part",
        Runs.WEH,
        "--bench",
        bench,
        "--tags",
        "@id:PAT-03",
        "--no-report",
        "--json",
        "--out",
        folder
      };
      serving(
          cable,
          "--seed=0",
          () -> {
            Cli unaimed = Cli.run(run);
            assertThat(unaimed.status()).isEqualTo(3);
            assertThat(unaimed.out()).contains("oledqa camera aim");
            Cli aim = Cli.run("camera", "aim", "--part", Runs.WEH, "--bench", bench);
            assertThat(aim.status()).as(aim.err()).isZero();
            assertThat(Cli.run(run).status()).isZero();
          });
      serving(
          cable,
          "--fault=dead-dot:39,15",
          () -> {
            Cli faulty = Cli.run(run);
            assertThat(faulty.status()).isEqualTo(1);
            assertThat(faulty.out()).contains("dot (39,15) stays dark", "camera folder pictures");
            assertThat(faulty.out()).contains("Photograph of dot (39,15)", "data:image/png");
          });
      serving(
          cable,
          "--dirt=film",
          () -> {
            Cli unwiped = Cli.run(run);
            assertThat(unwiped.status()).isEqualTo(3);
            assertThat(unwiped.out()).contains("dust or film", "Look 1, before any wipe");
          });
    }
  }

  private void serving(Cable cable, String unit, Runnable meanwhile) throws InterruptedException {
    Path pictures = folder.resolve("pictures");
    Thread server =
        new Thread(
            () ->
                Cli.run(
                    "jig",
                    "serve",
                    "--part",
                    Runs.WEH,
                    "--port",
                    cable.jigPort(),
                    unit,
                    "--photographs",
                    pictures));
    server.start();
    try {
      meanwhile.run();
    } finally {
      server.interrupt();
      server.join();
    }
  }
}
