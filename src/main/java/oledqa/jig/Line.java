package oledqa.jig;

import java.time.Duration;

/** A two-way stream of bytes. Any failure is a {@link oledqa.bench.BenchFault}. */
public interface Line extends AutoCloseable {
  /** The speed at which a port is opened, and at which the first jigs ran. */
  int FAST_BAUD = 1_000_000;

  int SLOW_BAUD = 500_000;

  /** What to call it in a message. */
  String name();

  /** How much longer the device is known to be starting, and must be sent nothing. */
  default Duration startUp() {
    return Duration.ZERO;
  }

  default int baud() {
    return FAST_BAUD;
  }

  /** A line that cannot run at this speed keeps the one that it has. */
  default void setBaud(int baud) {}

  /** Reads what has come, waiting about 100 ms at most for the first byte. Returns the count. */
  int read(byte[] into);

  void write(byte[] bytes);

  @Override
  void close();
}
