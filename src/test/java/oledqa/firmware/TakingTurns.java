package oledqa.firmware;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import oledqa.bench.BenchFault;
import oledqa.jig.Cable;
import oledqa.jig.Line;
import oledqa.jig.SerialLine;

/**
 * A port for a host that also has instruments, since a simulator must not be told to let time pass
 * while a request is on its way. The boot loader is left in silence, as on a port with a Mega's USB
 * ids. A repeated request gets the kept reply, so that a slow machine does not lengthen bench time.
 */
final class TakingTurns implements AutoCloseable {
  private static final String FLAG = "~";

  private final Simulator simulator;
  private final Cable cable;
  private final Line host;
  private final Line jig;
  private boolean taken;

  TakingTurns(Simulator simulator, Path folder) throws IOException, InterruptedException {
    this.simulator = simulator;
    cable = new Cable(folder);
    host = SerialLine.open(cable.jigPort());
    jig = simulator.line();
    simulator.awaitFirmware();
    Thread relay = new Thread(this::forward, "cable");
    relay.setDaemon(true);
    relay.start();
  }

  String port() {
    return cable.port();
  }

  void pass(Duration time) {
    inTurn(() -> simulator.leaveAlone(time));
  }

  private void forward() {
    byte[] bytes = new byte[1 << 16];
    StringBuilder received = new StringBuilder();
    String last = "";
    byte[][] reply = new byte[1][];
    try {
      while (true) {
        received.append(new String(bytes, 0, host.read(bytes), ISO_8859_1));
        for (int end = received.indexOf(FLAG, 2); end > 0; end = received.indexOf(FLAG, 2)) {
          String request = received.substring(0, end + 1);
          received.delete(0, end + 1);
          if (!request.equals(last)) {
            inTurn(
                () -> {
                  jig.write(request.getBytes(ISO_8859_1));
                  reply[0] = Arrays.copyOf(bytes, jig.read(bytes));
                });
          }
          last = request;
          host.write(reply[0]);
        }
      }
    } catch (BenchFault e) {
      // One end is closed. A host that is still there will say that nothing answers.
    }
  }

  /** It waits on the simulator's monitor, which an instrument holds and the simulator needs. */
  private void inTurn(Runnable work) {
    synchronized (simulator) {
      while (taken) {
        try {
          simulator.wait();
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new IllegalStateException(e);
        }
      }
      taken = true;
    }
    try {
      work.run();
    } finally {
      synchronized (simulator) {
        taken = false;
        simulator.notifyAll();
      }
    }
  }

  @Override
  public void close() throws InterruptedException {
    try (cable;
        jig) {
      host.close();
    }
  }
}
