package oledqa.jig;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import oledqa.bench.BenchFault;

/** A line with no port: each write is answered with the frames that a function gives. */
final class Scripted implements Line {
  private final Function<byte[], List<byte[]>> device;
  private final ByteArrayOutputStream answers = new ByteArrayOutputStream();
  volatile boolean gone;
  int baud = FAST_BAUD;
  volatile boolean closed;

  Scripted(Function<byte[], List<byte[]>> device) {
    this.device = device;
  }

  @Override
  public String name() {
    return "scripted";
  }

  @Override
  public int baud() {
    return baud;
  }

  @Override
  public int read(byte[] into) {
    requireThere();
    byte[] bytes = answers.toByteArray();
    int count = Math.min(bytes.length, into.length);
    System.arraycopy(bytes, 0, into, 0, count);
    answers.reset();
    answers.write(bytes, count, bytes.length - count);
    LockSupport.parkNanos(count == 0 ? 1_000_000 : 0);
    return count;
  }

  @Override
  public void write(byte[] bytes) {
    requireThere();
    device.apply(bytes).forEach(answers::writeBytes);
  }

  private void requireThere() {
    if (gone || closed) {
      throw new BenchFault("the port has gone");
    }
  }

  @Override
  public void close() {
    closed = true;
  }
}
