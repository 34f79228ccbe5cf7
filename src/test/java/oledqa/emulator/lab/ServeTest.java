package oledqa.emulator.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import oledqa.Runs;
import oledqa.cli.Cli;
import oledqa.cli.Main;
import oledqa.jig.Cable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code jig serve --bench}, and the ordinary commands at the other end. */
class ServeTest {
  private static final String METER =
      "percent: 2, floor: 0.001, calibrated: 2020-01-01, due: 2999-01-01";

  @TempDir Path folder;

  private final StringWriter said = new StringWriter();

  private static ServerSocket takePort() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
  }

  private static String freeAddress() throws IOException {
    try (ServerSocket taken = takePort()) {
      return "tcp://127.0.0.1:" + taken.getLocalPort();
    }
  }

  private Path bench(String port, String... entries) throws IOException {
    return Files.writeString(
        folder.resolve("bench.yaml"),
        "name: b\njigs:\n  one:\n    port: %s\n    supplyTolerance: 0.03\n    %s\n"
            .formatted(port, String.join("\n    ", entries)));
  }

  private static String supply(String model, String at) {
    return "supply: {model: %s, at: '%s', serial: S77, outputs: {0: 1}}".formatted(model, at);
  }

  private static String meter(String key, String model, String at) {
    return "%s: {model: %s, at: '%s', %s}".formatted(key, model, at, METER);
  }

  private static String[] serve(String port, Path bench, String... more) {
    return Stream.concat(
            Stream.of("jig", "serve", "--part", Runs.WEH, "--port", port, "--bench", "" + bench),
            Stream.of(more))
        .toArray(String[]::new);
  }

  /** Runs the checks with these tags, while the command serves. */
  private Cli run(Path bench, String tags, String... command) throws InterruptedException {
    PrintWriter out = new PrintWriter(said, true);
    Thread server = new Thread(() -> Main.run(out, out, command));
    server.start();
    try {
      while (server.isAlive() && !said.toString().contains("SIMULATED")) {
        Thread.sleep(10);
      }
      assertThat(server.isAlive()).as("%s", said).isTrue();
      return Cli.run(
          "run",
          "--part",
          Runs.WEH,
          "--bench",
          bench,
          "--tags",
          tags,
          "--no-report",
          "--out",
          folder);
    } finally {
      server.interrupt();
      server.join();
    }
  }

  @Test
  void instrumentsAreServedOnSerialLinesAndTcp() throws Exception {
    try (Cable jig = new Cable(folder);
        Cable korad = new Cable(folder);
        Cable minolta = new Cable(folder)) {
      Path bench =
          bench(
              jig.port(),
              supply("KA3005P", korad.port()),
              meter("current", "34465A", freeAddress()),
              meter("light", "LS-100", minolta.port()));

      Cli run =
          run(
              bench,
              "@id:CUR-02 or @id:OPT-01",
              serve(
                  jig.jigPort(),
                  bench,
                  "--sight",
                  "--no-delays",
                  "--far-end=" + korad.port() + "=" + korad.jigPort(),
                  "--far-end=" + minolta.port() + "=" + minolta.jigPort()));

      assertThat(run.status()).as(run.out() + run.err()).isZero();
      assertThat(folder.resolve("results.json")).content().contains("SN:S77", "34465A", "LS-100");
      assertThat(said.toString()).contains("a mock KA3005P").doesNotContain("Misuse");
    }
  }

  @Test
  void aJigWithItsOwnSupplyCanHaveAMockMultimeter() throws Exception {
    try (Cable jig = new Cable(folder)) {
      Path bench =
          bench(
              jig.port(),
              meter("current", "34465A", freeAddress()),
              "voltage: {" + METER + "}",
              "light: {colour: 0.01, " + METER + "}");

      Cli run = run(bench, "@id:CUR-02", serve(jig.jigPort(), bench, "--fault=current:400"));

      assertThat(run.status()).as(run.out() + run.err()).isEqualTo(1);
      assertThat(run.out()).contains("VDD current is");
    }
  }

  @Test
  void theWrongAdaptorGetsNoPower() throws Exception {
    try (Cable jig = new Cable(folder)) {
      String at = freeAddress();
      Path bench = bench(jig.port(), supply("E36312A", at), meter("current", "E36312A", at));

      Cli run = run(bench, "@incoming", serve(jig.jigPort(), bench, "--adaptor", Runs.MCOT));

      assertThat(run.status()).isEqualTo(3);
      assertThat(run.out() + run.err()).contains("adaptor", Runs.MCOT);
    }
  }

  @Test
  void whatCannotBeServedIsRefused() throws Exception {
    String jig = folder.resolve("jig").toString();
    String serial = folder.resolve("korad").toString();
    try (ServerSocket taken = takePort()) {
      for (List<String> wrong :
          List.of(
              List.of("tcp://192.0.2.10:5555", "only on this computer"),
              List.of("tcp://127.0.0.1:" + taken.getLocalPort(), "cannot listen"),
              List.of(serial, "--far-end " + serial + "=PORT"))) {
        String at = wrong.get(0);
        Path bench = bench("host", supply("DP832", at), meter("current", "DP832", at));
        Cli.run((Object[]) serve(jig, bench)).isRefused("DP832 at " + at, wrong.get(1));
      }
    }
    Path bench = folder.resolve("bench.yaml");
    Cli.run((Object[]) serve(jig, bench, "--far-end", "a=b")).isRefused("--far-end", "'a'");
    Cli.run("jig", "serve", "--part", Runs.WEH, "--port", jig, "--no-delays").isRefused("--bench");
  }
}
