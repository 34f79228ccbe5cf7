package oledqa.jig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import oledqa.Runs;
import oledqa.cli.Cli;
import oledqa.cli.Main;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever goes wrong with the link ends in an error and advice, and never fails the unit. */
class BrokenLinkTest {
  private static final Profile PART = Runs.PARTS.find(Runs.WEH);

  @TempDir Path folder;

  private JsonNode endsInError(String port, String advice) throws IOException {
    Cli cli =
        Cli.run(
            "run",
            "--part",
            Runs.WEH,
            "--port",
            port,
            "--no-report",
            "--json",
            "--out",
            folder.resolve("out"));
    JsonNode unit = cli.json().at("/units/0");
    assertThat(cli.status()).isEqualTo(3);
    assertThat(unit.get("verdict").asText()).isEqualTo("error");
    assertThat(unit.findValuesAsText("outcome")).containsOnlyOnce("error").doesNotContain("fail");
    assertThat(cli.err()).contains(advice).doesNotContain("Exception");
    return unit;
  }

  private static JigServer server(boolean seated) {
    return new JigServer(PART, new EmulatedBench(PART, Specimen.TYPICAL), seated, true);
  }

  /** Answers twenty requests, and then does something else. */
  private static Cable midTest(Cable cable, BiConsumer<JigServer, Line> then) {
    return cable.attach(
        line -> {
          JigServer server = server(true);
          byte[] bytes = new byte[8192];
          for (int replies = 0; replies < 20; ) {
            for (byte[] reply : server.take(bytes, line.read(bytes))) {
              line.write(reply);
              replies++;
            }
          }
          then.accept(server, line);
        });
  }

  private static void idle(Cable cable, Runnable each) {
    while (cable.plugged()) {
      each.run();
      LockSupport.parkNanos(1_000_000);
    }
  }

  @Test
  void aPulledCableKeepsTheChecksSoFar() throws Exception {
    try (Cable cable = new Cable(folder)) {
      JsonNode unit =
          endsInError(midTest(cable, (server, line) -> cable.pull()).port(), "check the USB cable");
      assertThat(unit.at("/checks/0/outcome").asText()).isEqualTo("pass");
    }
  }

  @Test
  void aStalledJig() throws Exception {
    try (Cable cable = new Cable(folder)) {
      endsInError(
          midTest(cable, (server, line) -> idle(cable, () -> {})).port(),
          "the jig has stopped answering");
    }
  }

  @Test
  void aJigThatIsReset() throws Exception {
    try (Cable cable = new Cable(folder)) {
      endsInError(
          midTest(cable, (server, line) -> server(true).serve(line, cable::plugged)).port(),
          "the jig was reset in mid-test");
    }
  }

  @Test
  void aJigThatHasShutDownForWantOfItsHost() throws Exception {
    try (Cable cable = new Cable(folder)) {
      midTest(
          cable,
          (server, line) -> {
            server.hostWentQuiet();
            server.serve(line, cable::plugged);
          });
      endsInError(cable.port(), "heard nothing for 5 s");
    }
  }

  @Test
  void aDeviceThatNeverStopsTalking() throws Exception {
    try (Cable cable = new Cable(folder)) {
      cable.attach(
          line -> idle(cable, () -> line.write("$GPGGA,123519,4807.038,N~\r\n".getBytes(UTF_8))));
      endsInError(cable.port(), "is not an oledqa jig");
    }
  }

  @Test
  void aBusyPort() throws Exception {
    try (Cable cable = new Cable(folder);
        Line other = SerialLine.open(cable.port())) {
      endsInError(other.name(), "the port is busy");
    }
  }

  @Test
  void aPortThatIsNotThere() throws Exception {
    endsInError(folder.resolve("ttyNone").toString(), "there is no such port");
  }

  private Process startHost(Cable cable) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "run",
            "--part",
            Runs.WEH,
            "--port",
            cable.port(),
            "--no-report",
            "--out",
            folder.toString())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start();
  }

  @Test
  void ctrlCEndsTheWaitForASilentJig() throws Exception {
    CountDownLatch greeted = new CountDownLatch(1);
    try (Cable cable = new Cable(folder)) {
      cable.attach(
          line ->
              idle(
                  cable,
                  () -> {
                    if (line.read(new byte[100]) > 0) {
                      greeted.countDown();
                    }
                  }));
      Process host = startHost(cable);
      assertThat(greeted.await(2, TimeUnit.MINUTES)).isTrue();
      host.destroy();
      assertThat(host.waitFor()).isEqualTo(3);
    }
    assertThat(folder.resolve("log")).content().contains("the wait for the jig was interrupted");
  }

  @Test
  void ctrlCRemovesPowerAndKeepsTheRecordSoFar() throws Exception {
    EmulatedBench bench = new EmulatedBench(PART, Specimen.TYPICAL);
    CountDownLatch underWay = new CountDownLatch(20);
    try (Cable cable = new Cable(folder)) {
      cable.attach(
          line -> {
            JigServer server = new JigServer(PART, bench, true, true);
            byte[] bytes = new byte[8192];
            idle(
                cable,
                () ->
                    server
                        .take(bytes, line.read(bytes))
                        .forEach(
                            reply -> {
                              underWay.countDown();
                              LockSupport.parkNanos(underWay.getCount() == 0 ? 100_000_000 : 0);
                              line.write(reply);
                            }));
          });
      Process host = startHost(cable);
      assertThat(underWay.await(2, TimeUnit.MINUTES)).isTrue();
      // A JVM that was started in the background ignores SIGINT; SIGTERM takes the same path.
      host.destroy();
      assertThat(host.waitFor()).isEqualTo(3);
      assertThat(bench.supply().volts("VDD").value()).isZero();
    }
    JsonNode unit =
        new ObjectMapper().readTree(folder.resolve("results.json").toFile()).at("/units/0");
    assertThat(unit.get("verdict").asText()).isEqualTo("error");
    assertThat(unit.at("/checks/0/outcome").asText()).isEqualTo("pass");
    assertThat(unit.findValuesAsText("message")).contains("the test was interrupted");
  }
}
