package oledqa.jig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import oledqa.Prerequisites;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;

/** A pair of joined pseudo-terminals, with something running at the jig's end. */
public final class Cable implements AutoCloseable {
  private final Process socat;
  private final Path hostEnd;
  private final Path jigEnd;
  private volatile boolean plugged = true;
  private Thread device;

  public Cable(Path folder) throws IOException, InterruptedException {
    Path own = Files.createTempDirectory(folder, "cable");
    hostEnd = own.resolve("host");
    jigEnd = own.resolve("jig");
    socat =
        new ProcessBuilder(
                Prerequisites.program("socat").toString(),
                "pty,raw,echo=0,link=" + hostEnd,
                "pty,raw,echo=0,link=" + jigEnd)
            .start();
    while (socat.isAlive() && !(Files.exists(hostEnd) && Files.exists(jigEnd))) {
      Thread.sleep(5);
    }
  }

  public String port() {
    return hostEnd.toString();
  }

  public String jigPort() {
    return jigEnd.toString();
  }

  boolean plugged() {
    return plugged;
  }

  /** Runs a device on the far end, until it returns or the cable is pulled. */
  Cable attach(Consumer<Line> behaviour) {
    Line line = SerialLine.open(jigPort());
    device =
        new Thread(
            () -> {
              try (line) {
                behaviour.accept(line);
              } catch (BenchFault e) {
                plugged = false;
              }
            });
    device.setDaemon(true);
    device.start();
    return this;
  }

  /** Serves an emulated unit on the far end. */
  public Cable serve(Profile part, Specimen unit, boolean sight) {
    return serve(part, new EmulatedBench(part, unit), sight);
  }

  public Cable serve(Profile part, Bench bench, boolean sight) {
    return serve(new JigServer(part, bench, true, sight));
  }

  public Cable serve(JigServer server) {
    return attach(line -> server.serve(line, this::plugged));
  }

  void pull() {
    plugged = false;
    socat.destroyForcibly();
  }

  @Override
  public void close() throws InterruptedException {
    pull();
    socat.waitFor();
    if (device != null) {
      device.join(10_000);
    }
  }
}
