package oledqa.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import oledqa.Runs;
import oledqa.cli.Cli;
import oledqa.emulator.unit.Specimen;
import oledqa.jig.Cable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartConfirmationTest {
  @TempDir Path folder;

  private Cli test(Cable cable, String serial, String... more) {
    Stream<Object> command =
        Stream.of(
            "lot",
            "test",
            "SIM-0001",
            "--serial",
            serial,
            "--port",
            cable.port(),
            "--by",
            "QA-7",
            "--records",
            folder.resolve("r.db"));
    return Cli.run(Stream.concat(command, Stream.of(more)).toArray());
  }

  @Test
  void isAskedForOnceALotAndIsOnTheCertificate() throws Exception {
    Path records = folder.resolve("r.db");
    Cli.run(
        "lot",
        "open",
        "--part",
        Runs.MDOB,
        "--size",
        3,
        "--supplier",
        "S",
        "--simulated",
        "--records",
        records);
    try (Cable cable =
        new Cable(folder).serve(Runs.PARTS.find(Runs.MDOB), Specimen.TYPICAL, true)) {
      test(cable, "A", "--confirm-part", Runs.MCOT)
          .isRefused("is a lot of " + Runs.MDOB, "no power was applied");
      Cli script = test(cable, "A");
      assertThat(script.status()).isZero();
      assertThat(script.out()).contains("no one has confirmed it");
      assertThat(test(cable, "B", "--confirm-part", " mdob128032hv-ws").out())
          .doesNotContain("no one has");
      assertThat(test(cable, "C").out()).doesNotContain("no one has");
    }
    Cli.run("lot", "report", "SIM-0001", "--records", records, "--out", folder.resolve("out"));
    assertThat(folder.resolve("out/certificate.html"))
        .content()
        .contains("no one had confirmed", "was confirmed by QA-7");
  }
}
