package oledqa.jig;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import oledqa.bench.BenchFault;
import oledqa.input.Advice;
import oledqa.input.Remedy;

/** A serial port, through jSerialComm. */
public final class SerialLine implements Line {
  private static final int READ_MILLIS = 100;
  private static final Duration LONGEST_WRITE = Duration.ofSeconds(3);
  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final int PERMISSION_DENIED = 13;
  private static final Advice MISSING = new Advice("there is no such port; ", Remedy.PLUG_JIG_IN);

  private final String name;
  private final SerialPort port;
  private final long startedAt;
  private final AtomicBoolean closed = new AtomicBoolean();
  private volatile int baud = FAST_BAUD;

  /** jSerialComm ignores its write time-out when the other end stalls, so writes get a thread. */
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "serial writer");
            thread.setDaemon(true);
            return thread;
          });

  private SerialLine(String name, SerialPort port) {
    this.name = name;
    this.port = port;
    startedAt =
        System.nanoTime() + SerialPorts.startUp(port.getVendorID(), port.getProductID()).toNanos();
  }

  /** Opens a port by its name, or by {@code usb:SERIAL}. */
  public static SerialLine open(String typed) {
    SerialPorts.load();
    String name = SerialPorts.resolve(typed, SerialPorts::list);
    SerialPort port;
    try {
      File file = new File(name);
      port = SerialPort.getCommPort(!WINDOWS && file.exists() ? file.getCanonicalPath() : name);
    } catch (SerialPortInvalidPortException | IOException e) {
      throw new BenchFault(MISSING.at(name));
    }
    port.setComPortParameters(FAST_BAUD, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
    port.setComPortTimeouts(
        SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, READ_MILLIS, 0);
    if (!port.openPort(0)) {
      throw new BenchFault(
          advice(port.getLastErrorCode(), new File(port.getSystemPortPath()).exists()).at(name));
    }
    SerialPorts.OPEN.incrementAndGet();
    return new SerialLine(name, port);
  }

  private static Advice advice(int error, boolean exists) {
    Advice busy =
        Advice.plain(
            "the port is busy; close the program that has it open, such as another oledqa or a"
                + " serial monitor");
    if (WINDOWS) {
      return error == 2 ? MISSING : busy;
    }
    return switch (error) {
      case PERMISSION_DENIED ->
          Advice.plain(
              "permission denied; join the group that owns the port (often dialout), and log in"
                  + " again");
      case 11, 16, 35 -> busy;
      // The library gives 2 as well for a port that this same program has open.
      case 2 -> exists ? busy : MISSING;
      case 6, 19 -> MISSING;
      default ->
          new Advice(
              "this cannot be opened as a serial port (error " + error + "); ", Remedy.FIND_JIG);
    };
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Duration startUp() {
    return Duration.ofNanos(Math.max(0, startedAt - System.nanoTime()));
  }

  @Override
  public int baud() {
    return baud;
  }

  /** The port stays open and DTR stays up, so an Arduino is not reset. */
  @Override
  public void setBaud(int wanted) {
    if (wanted != baud) {
      if (port.setBaudRate(wanted)) {
        baud = wanted;
      } else {
        port.setBaudRate(baud);
      }
    }
  }

  @Override
  public int read(byte[] into) {
    int count = port.readBytes(into, into.length);
    if (count < 0) {
      throw gone();
    }
    return count;
  }

  @Override
  public void write(byte[] bytes) {
    try {
      if (writer
              .submit(() -> port.writeBytes(bytes, bytes.length))
              .get(LONGEST_WRITE.toMillis(), TimeUnit.MILLISECONDS)
          < bytes.length) {
        throw gone();
      }
    } catch (TimeoutException | ExecutionException e) {
      throw new BenchFault(
          name
              + ": the other end takes no more bytes; unplug the jig, plug it in, and test this"
              + " unit again");
    } catch (RejectedExecutionException e) {
      throw gone();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BenchFault(name + ": interrupted");
    }
  }

  private BenchFault gone() {
    return new BenchFault(
        name + ": the port has gone; check the USB cable, and test this unit again");
  }

  /** Closing waits for unsent bytes, which a stalled jig never takes; so they are dropped first. */
  @Override
  public void close() {
    if (closed.getAndSet(true)) {
      return;
    }
    writer.shutdownNow();
    port.flushIOBuffers();
    port.closePort();
    SerialPorts.OPEN.decrementAndGet();
  }
}
