package oledqa.bench;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Waits for something outside the bench, by the wall clock. Internal. */
public final class Waiting {
  private static final Duration BETWEEN_POLLS = Duration.ofMillis(5);
  private static final Duration BETWEEN_SIGNS_OF_LIFE = Duration.ofMillis(500);

  private Waiting() {}

  /** The first thing that {@code poll} finds, or nothing once the time is up. */
  public static <T> Optional<T> until(
      Duration limit, Runnable meanwhile, Supplier<Optional<T>> poll) {
    long start = System.nanoTime();
    long lastSign = start;
    while (true) {
      Optional<T> found = poll.get();
      long now = System.nanoTime();
      if (found.isPresent()
          || now - start > limit.toNanos()
          || Thread.currentThread().isInterrupted()) {
        return found;
      }
      if (now - lastSign > BETWEEN_SIGNS_OF_LIFE.toNanos()) {
        meanwhile.run();
        lastSign = now;
      }
      LockSupport.parkNanos(BETWEEN_POLLS.toNanos());
    }
  }

  public static String words(Duration limit) {
    return oledqa.verdict.Numbers.plain(limit.toMillis() / 1000.0, "s");
  }
}
