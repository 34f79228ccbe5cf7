package oledqa.desk;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.Studio;
import oledqa.emulator.unit.Specimen;
import oledqa.jig.JigServer;
import oledqa.jig.Line;
import oledqa.jig.SerialLine;
import oledqa.part.Profile;
import org.jspecify.annotations.Nullable;

/** An emulated module behind a serial port, which answers as a jig would. Internal. */
public final class ServedJig {
  private final JigServer server;
  private final Runnable camera;

  /**
   * Opens no port yet.
   *
   * @param sight whether the host may see the glass
   * @param photographs a folder in which to keep a photograph of the glass
   */
  public ServedJig(
      Profile part,
      EmulatedUnit emulated,
      boolean seated,
      boolean sight,
      @Nullable Path photographs) {
    Specimen unit = emulated.specimen(part);
    EmulatedBench bench = new EmulatedBench(part, unit);
    server = new JigServer(part, bench, seated, sight);
    // Whatever the seed, it is the same camera, so that one aim serves every unit.
    camera =
        photographs == null
            ? () -> {}
            : new PhotographFeed(photographs, bench, new Studio(part).photographer(0, unit.seed()))
                ::refresh;
  }

  /** Runs {@code ready} once the port is open, and answers until it is stopped or interrupted. */
  public void serve(String port, Runnable ready, BooleanSupplier stopped) {
    try (Line line = SerialLine.open(port)) {
      ready.run();
      server.serve(
          line,
          () -> {
            camera.run();
            return !stopped.getAsBoolean() && !Thread.currentThread().isInterrupted();
          });
    }
  }
}
