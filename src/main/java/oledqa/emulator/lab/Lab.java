package oledqa.emulator.lab;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import oledqa.input.InputException;
import oledqa.input.Names;

/** Makes mocks, wires them into a circuit, and serves them until it is closed. Internal. */
public final class Lab implements AutoCloseable {
  /** A two-way stream of bytes. */
  public interface Wire extends Closeable {
    /** Returns the count, which may be 0, or -1 at the end. */
    int read(byte[] into) throws IOException;

    void write(byte[] bytes) throws IOException;
  }

  private interface Service {
    void run() throws IOException;
  }

  private static final Map<String, Function<Circuit, Mock>> MODELS =
      new TreeMap<>(
          Map.of(
              "DP832", BenchSupply::dp832,
              "E36312A", BenchSupply::e36312a,
              "KA3005P", Korad::new,
              "2400", SourceMeter::model2400,
              "2450", SourceMeter::model2450,
              "34461A", circuit -> new Multimeter(circuit, "34461A"),
              "34465A", circuit -> new Multimeter(circuit, "34465A"),
              "LS-100", Ls100::new,
              "CA-410", Ca410::new));

  /** Only what is loopback by its spelling, so that no name is ever looked up. */
  private static final String LOOPBACK =
      "(?i)localhost|127(\\.(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)){3}|\\[::1]";

  private final Circuit circuit;
  private final boolean slow;
  private final Set<Closeable> opened = ConcurrentHashMap.newKeySet();
  private volatile boolean open = true;

  /**
   * Starts with no instruments.
   *
   * @param slow whether the host must really wait for them; the module's time passes either way
   */
  public Lab(Circuit circuit, boolean slow) {
    this.circuit = circuit;
    this.slow = slow;
  }

  public static List<String> models() {
    return List.copyOf(MODELS.keySet());
  }

  /** A new instrument, not yet wired or served. */
  public Mock add(String model) {
    return Names.find("model of mock", model, MODELS.entrySet(), Map.Entry::getKey)
        .getValue()
        .apply(circuit);
  }

  /** Has a supply's output, from 1, feed a jig's channel. */
  public void feed(int channel, Mock supply, int output) {
    if (output < 1 || output > supply.outputs.size()) {
      throw new InputException("the " + supply.model + " has no output " + output);
    }
    circuit.channel(channel).feedFrom(supply.outputs.get(output - 1));
  }

  /** Puts a meter in a channel, or across it. A supply reads its own outputs in any case. */
  public void measure(int channel, Mock meter, boolean inSeries) {
    meter.measure(circuit.channel(channel), inSeries);
  }

  /** Serves a mock over TCP, and returns the port, which is a free one if 0 was asked for. */
  public int listen(Mock mock, String host, int port) {
    if (!host.matches(LOOPBACK)) {
      throw new InputException(
          "a mock listens only on this computer; use 127.0.0.1 in place of " + Names.quote(host));
    }
    try {
      ServerSocket server = new ServerSocket();
      opened.add(server);
      server.bind(
          new InetSocketAddress(
              host.equalsIgnoreCase("localhost")
                  ? InetAddress.getLoopbackAddress()
                  : InetAddress.getByName(host),
              port));
      start(
          mock,
          server,
          () -> {
            while (open) {
              Wire client = wire(server.accept());
              start(mock, client, new Conversation(mock, client, slow, () -> open)::hold);
            }
          });
      return server.getLocalPort();
    } catch (IOException e) {
      throw new InputException(
          "the mock " + mock.model + " cannot listen on port " + port + ": " + e.getMessage(), e);
    }
  }

  /** Serves a mock on a serial line. Nobody can hang that up, so a dropped connection stays so. */
  public void serve(Mock mock, Wire line) {
    start(mock, line, new Conversation(mock, line, slow, () -> open)::hold);
  }

  private static Wire wire(Socket socket) throws IOException {
    socket.setTcpNoDelay(true);
    return new Wire() {
      @Override
      public int read(byte[] into) throws IOException {
        return socket.getInputStream().read(into);
      }

      @Override
      public void write(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
      }

      @Override
      public void close() throws IOException {
        socket.close();
      }
    };
  }

  private void start(Mock mock, Closeable end, Service service) {
    opened.add(end);
    Thread thread =
        new Thread(
            () -> {
              try {
                service.run();
              } catch (IOException e) {
                // The other end has gone, which an instrument does not mind.
              } finally {
                shut(end);
              }
            },
            "mock " + mock.model);
    thread.setDaemon(true);
    thread.start();
  }

  private void shut(Closeable end) {
    try {
      if (opened.remove(end)) {
        end.close();
      }
    } catch (IOException e) {
      // It is as closed as it can be.
    }
  }

  @Override
  public void close() {
    open = false;
    List.copyOf(opened).forEach(this::shut);
  }
}
