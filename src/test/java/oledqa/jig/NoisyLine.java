package oledqa.jig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;

/**
 * A line on which bytes are dropped, corrupted, doubled and held up, both ways, after some chatter.
 */
final class NoisyLine implements Line {
  private final Line line;
  private final Random random;
  private final int oneIn;
  private int writes;

  NoisyLine(Line line, long seed, int oneIn) {
    this.line = line;
    this.random = new Random(seed);
    this.oneIn = oneIn;
  }

  private byte[] spoil(byte[] bytes, int count, int rate) {
    ByteArrayOutputStream spoilt = new ByteArrayOutputStream();
    for (int i = 0; i < count; i++) {
      switch (random.nextInt(3 * rate)) {
        case 0 -> {}
        case 1 -> spoilt.write(bytes[i] ^ (1 << random.nextInt(8)));
        case 2 -> spoilt.writeBytes(new byte[] {bytes[i], bytes[i]});
        default -> spoilt.write(bytes[i]);
      }
    }
    return spoilt.toByteArray();
  }

  @Override
  public int read(byte[] into) {
    byte[] clean = new byte[into.length / 2];
    byte[] spoilt = spoil(clean, line.read(clean), oneIn);
    System.arraycopy(spoilt, 0, into, 0, spoilt.length);
    return spoilt.length;
  }

  @Override
  public void write(byte[] bytes) {
    if (writes++ == 0) {
      line.write("\u0000boot v2.1 ~}~ ready\r\n".getBytes(UTF_8));
    }
    if (writes % 60 == 0) {
      // Later than the host waits, so that it asks again and gets two answers.
      LockSupport.parkNanos(Duration.ofMillis(1200).toNanos());
    }
    // Only a served jig's pictures are this long, and they would never get through whole.
    line.write(spoil(bytes, bytes.length, Math.max(oneIn, bytes.length)));
    if (writes % 7 == 0) {
      line.write(bytes);
    }
  }

  @Override
  public String name() {
    return line.name();
  }

  @Override
  public void close() {
    line.close();
  }
}
