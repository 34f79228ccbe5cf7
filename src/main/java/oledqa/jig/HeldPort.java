package oledqa.jig;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import oledqa.bench.BenchFault;
import org.jspecify.annotations.Nullable;

/**
 * A port that stays open from one session to the next, since each opening resets an Arduino. It
 * stays at the speed at which its jig was found. Internal.
 */
public final class HeldPort implements AutoCloseable {
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(500);

  private final Supplier<Line> opener;
  private @Nullable Held held;

  /** The port is opened when a session needs it: at first, and after it has failed or closed. */
  public HeldPort(Supplier<Line> opener) {
    this.opener = opener;
  }

  /**
   * Says hello. Closing the session removes power and leaves the port open. One session at a time.
   *
   * @param gaveUp ends the wait for a jig that does not answer
   */
  public Jig session(Duration patience, BooleanSupplier gaveUp) {
    Held old = lendOld();
    if (old != null) {
      try {
        return greet(old, patience, gaveUp);
      } catch (BenchFault e) {
        // A cable that was pulled since the last session may well be back in.
        if (!old.failed) {
          throw e;
        }
      }
    }
    return greet(lendNew(), patience, gaveUp);
  }

  private Jig greet(Held line, Duration patience, BooleanSupplier gaveUp) {
    try {
      return new Jig(line, patience, gaveUp);
    } catch (BenchFault e) {
      // The next opening resets the jig, which may be what it needs.
      drop(line);
      throw e;
    }
  }

  private synchronized @Nullable Held lendOld() {
    if (held != null) {
      held.lent = true;
    }
    return held;
  }

  private synchronized Held lendNew() {
    Held line = new Held(opener.get());
    held = line;
    Thread watcher = new Thread(() -> watch(line), "idle port");
    watcher.setDaemon(true);
    watcher.start();
    return line;
  }

  /** Linux gives a device that comes back another name, if its old port is still held. */
  private void watch(Held line) {
    do {
      LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
    } while (stillThere(line));
  }

  private synchronized boolean stillThere(Held line) {
    try {
      if (line.equals(held) && !line.lent) {
        line.read(new byte[8192]);
      }
      return line.equals(held);
    } catch (BenchFault e) {
      return false;
    }
  }

  private synchronized void drop(Held line) {
    if (line.equals(held)) {
      held = null;
      line.port.close();
    }
  }

  @Override
  public synchronized void close() {
    if (held != null) {
      drop(held);
    }
  }

  /** The port as a session sees it. It is let go as soon as it fails. */
  private final class Held implements Line {
    final Line port;
    volatile boolean lent = true;
    volatile boolean failed;

    Held(Line port) {
      this.port = port;
    }

    @Override
    public String name() {
      return port.name();
    }

    @Override
    public Duration startUp() {
      return port.startUp();
    }

    @Override
    public int baud() {
      return port.baud();
    }

    @Override
    public void setBaud(int baud) {
      port.setBaud(baud);
    }

    @Override
    public int read(byte[] into) {
      try {
        return port.read(into);
      } catch (BenchFault e) {
        throw fail(e);
      }
    }

    @Override
    public void write(byte[] bytes) {
      try {
        port.write(bytes);
      } catch (BenchFault e) {
        throw fail(e);
      }
    }

    private BenchFault fail(BenchFault fault) {
      failed = true;
      drop(this);
      return fault;
    }

    @Override
    public void close() {
      lent = false;
    }
  }
}
