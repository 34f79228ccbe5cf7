package oledqa.jig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import oledqa.Benches;
import oledqa.Runs;
import oledqa.bench.Bench;
import oledqa.bench.Photometer;
import oledqa.bench.Reading;
import oledqa.cli.Cli;
import oledqa.emulator.unit.Population;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * From the first article to the certificate, over a serial port, with another font under a real
 * hood.
 */
class FirstLotTest {
  private static final double LUX_A_CANDELA = 0.025;
  private static final double STRAY_LUX = 0.05;

  @TempDir Path folder;

  static Stream<String> parts() {
    return Runs.PARTS.all().stream().map(Profile::part);
  }

  /** Runs a command with one unit of the lot in the jig. */
  private Cli onJig(Profile part, long seed, Object... command) throws Exception {
    Specimen unit =
        Population.fromLot(part, 7, seed).with(Population.goodUnit(part, 7).variants(), List.of());
    Bench hooded =
        Benches.metering(
            Benches.real(part, unit),
            light ->
                new Photometer.Light(
                    new Reading(LUX_A_CANDELA * light.luminance().value() + STRAY_LUX, 0),
                    light.x(),
                    light.y()));
    try (Cable cable = new Cable(folder).serve(part, hooded, true)) {
      Path bench =
          Files.writeString(
              folder.resolve("bench.yaml"),
"""
name: b
jigs:
  one:
    port: %s
    supplyTolerance: 0.03
    current: {percent: 1, floor: 0.0005, calibrated: 2020-01-01, due: 2999-01-01}
    voltage: {percent: 0.5, floor: 0.005, calibrated: 2020-01-01, due: 2999-01-01}
    light: {percent: 5, floor: 0.005, colour: 0.01, calibrated: 2020-01-01, due: 2999-01-01, luminancePerLux: {%s: 40}}
"""
                  .formatted(cable.port(), part.part()));
      return Cli.run(Stream.concat(Stream.of(command), Stream.of("--bench", bench)).toArray());
    }
  }

  @ParameterizedTest
  @MethodSource("parts")
  void aLotOfGoodModulesIsAccepted(String name) throws Exception {
    Profile part = Runs.PARTS.find(name);
    Path golden = folder.resolve("golden");
    Path records = folder.resolve("records.db");
    Cli capture =
        onJig(
            part,
            1,
            "golden",
            "capture",
            "--part",
            name,
            "--serial",
            "G-1",
            "--by",
            "QA-7",
            "--golden",
            golden,
            "--no-report",
            "--json");
    assertThat(capture.status()).as(capture.err()).isZero();
    assertThat(capture.json().path("disagreements"))
        .filteredOn(row -> row.path("needs").asText().equals("waiver-to-pass"))
        .map(row -> row.path("id").asText())
        .contains("OPT-03");

    Path overlay =
        Files.writeString(
            folder.resolve("waivers.yaml"),
            capture
                .json()
                .path("waiverLines")
                .asText()
                .replaceFirst("(?s)  # These are no ground.*", ""));
    assertThat(
            Cli.run(
                    "lot",
                    "open",
                    "--part",
                    name,
                    "--size",
                    3,
                    "--supplier",
                    "S",
                    "--simulated",
                    "--golden",
                    golden,
                    "--overlay",
                    overlay,
                    "--records",
                    records)
                .out())
        .contains("OPT-03 is waived by QA-7");
    Files.delete(overlay);
    for (int unit = 2; unit <= 4; unit++) {
      Cli test =
          onJig(
              part, unit, "lot", "test", "SIM-0001", "--serial", "U" + unit, "--records", records);
      assertThat(test.status()).as(test.out() + test.err()).isZero();
    }
    isAcceptedWithItsWaiverOnTheCertificate(records);
  }

  private void isAcceptedWithItsWaiverOnTheCertificate(Path records) throws IOException {
    Path sheet =
        Files.writeString(folder.resolve("seen.csv"), "serial,defect\nU2,none\nU3,none\nU4,none\n");
    assertThat(Cli.run("lot", "record", "SIM-0001", sheet, "--records", records).status()).isZero();
    assertThat(
            Cli.run("lot", "close", "SIM-0001", "--records", records, "--json")
                .json()
                .path("decision")
                .asText())
        .isEqualTo("accept");
    Cli.run("lot", "report", "SIM-0001", "--records", records, "--out", folder);
    assertThat(folder.resolve("certificate.html"))
        .content()
        .containsSubsequence("Waivers", "OPT-03", "QA-7", "resolve a contrast")
        .contains("golden unit G-1");
  }
}
