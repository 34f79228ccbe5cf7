package oledqa.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import oledqa.Runs;
import oledqa.cli.Cli;
import oledqa.emulator.lab.Circuit;
import oledqa.emulator.lab.MockRack;
import oledqa.emulator.unit.Population;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Lots on a {@link LabBench}, by the commands that an inspector types. The ordinary build takes the
 * part with three rails; the nightly one takes every part, after a first article.
 */
class LabLotTest {
  private static final boolean NIGHTLY = Boolean.getBoolean("oledqa.nightly");
  private static final long LOT_SEED = 7;

  @TempDir Path folder;

  private Profile part;
  private LabBench lab;

  static Stream<String> parts() {
    return NIGHTLY ? Runs.PARTS.all().stream().map(Profile::part) : Stream.of(Runs.MCOT);
  }

  @ParameterizedTest
  @MethodSource("parts")
  void aGoodLotIsAcceptedAndABadOneRejected(String name) throws Exception {
    part = Runs.PARTS.find(name);
    try (LabBench opened = new LabBench(part, folder, Boolean.getBoolean("oledqa.delays"))) {
      lab = opened;
      prepareTheBench();
      acceptAGoodLot();
      rejectABadLot();
    }
  }

  private void prepareTheBench() {
    assertThat(run(0, Stream.of("jig", "check"), "--bench", lab.file).out())
        .contains("relay jig", "is for " + part.part());
    assertThat(lab.simulator.events("booted")).hasSize(1);
    lab.seat(Specimen.TYPICAL);
    onBench(0, "camera", "aim", "--part", part.part());
    if (NIGHTLY) {
      lab.seat(unit(0));
      onBench(
          0,
          "golden",
          "capture",
          "--part=" + part.part(),
          "--serial=G",
          "--by=QA",
          "--golden=" + folder.resolve("golden"),
          "--no-report");
    }
  }

  private void acceptAGoodLot() throws IOException {
    open();
    for (int number = 1; number <= 2; number++) {
      lab.seat(unit(number));
      long from = lab.simulator.cycle();
      Cli test = test(0, "LOT-0001", "U" + number);
      System.out.printf(
          "%s; %.1f s with the instruments' opening and closing%n",
          test.out().lines().filter(line -> line.startsWith("PASS")).findFirst().orElseThrow(),
          Simulator.nanos(lab.simulator.cycle() - from) / 1e9);
      assertThat(test.out()).doesNotContain("review");
    }
    Path seen = Files.writeString(folder.resolve("seen.csv"), "serial,defect\nU1,none\nU2,none\n");
    lot(0, "record", "LOT-0001", seen);
    JsonNode closed = lot(0, "close", "LOT-0001", "--json").json();
    assertThat(closed.path("decision").asText()).isEqualTo("accept");
    lot(0, "report", "LOT-0001", "--out", folder);
    assertThat(folder.resolve("certificate.html"))
        .content()
        .contains("relay jig", "E36312A", "34465A", "CA-410", MockRack.SERIAL);
  }

  private void rejectABadLot() throws IOException {
    open();
    lab.seat(Runs.faulty(part, "supply-short:" + part.logicRail().name()));
    lab.simulator.fitAdaptor(47_000);
    int closings = lab.simulator.events("relay").size();
    Cli refused = test(3, "LOT-0002", "B1");
    assertThat(refused.out() + refused.err()).contains("adaptor");
    assertThat(lab.simulator.events("relay")).hasSize(closings);

    lab.simulator.fitAdaptor(Circuit.adaptorOhms(part));
    assertThat(test(1, "LOT-0002", "B1").out()).contains("short");
    // Only the light meter can find this one.
    lab.seat(Runs.faulty(part, "luminance:20"));
    assertThat(test(1, "LOT-0002", "B2").out()).contains("fail: Luminance");
    JsonNode closed = lot(1, "close", "LOT-0002", "--json").json();
    assertThat(closed.path("decision").asText()).isEqualTo("reject");
  }

  private Specimen unit(int number) {
    return Population.fromLot(part, LOT_SEED, number);
  }

  private void open() {
    lot(
        0,
        "open",
        "--part=" + part.part(),
        "--size=2",
        "--supplier=S",
        NIGHTLY ? "--golden=" + folder.resolve("golden") : "--golden=none");
  }

  private Cli test(int status, String lot, String serial) {
    return onBench(status, "lot", "test", lot, "--serial", serial, "--records", records());
  }

  private Path records() {
    return folder.resolve("records.db");
  }

  private Cli lot(int status, Object... words) {
    return run(status, Stream.concat(Stream.of("lot"), Stream.of(words)), "--records", records());
  }

  /** However the command ends, it has left the supply off and done no harm. */
  private Cli onBench(int status, Object... words) {
    Cli done = run(status, Stream.of(words), "--bench", lab.file);
    assertThat(lab.supply.outputsOn()).isEmpty();
    assertThat(lab.misuse()).isEmpty();
    return done;
  }

  private static Cli run(int status, Stream<Object> words, String option, Path file) {
    Cli done = Cli.run(Stream.concat(words, Stream.of(option, file)).toArray());
    assertThat(done.status()).as(done.out() + done.err()).isEqualTo(status);
    return done;
  }
}
