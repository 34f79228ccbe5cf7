package oledqa.jig;

import java.time.Duration;

/** A two-way stream of bytes. Any failure is a {@link oledqa.bench.BenchFault}. */
public interface Line extends AutoCloseable {
  /** What to call it in a message. */
  String name();

  /** How much longer the device is known to be starting, and must be sent nothing. */
  default Duration startUp() {
    return Duration.ZERO;
  }

  /** Reads what has come, waiting about 100 ms at most for the first byte. Returns the count. */
  int read(byte[] into);

  void write(byte[] bytes);

  @Override
  void close();
}
