package oledqa.station;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Counts changes to what the page shows, so that a page can wait for the next. */
final class Changes {
  private long count;

  synchronized void note() {
    count++;
    notifyAll();
  }

  /** The count, as soon as it differs from {@code seen} or patience runs out. */
  synchronized long await(long seen, Duration patience) throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    while (count == seen && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    return count;
  }
}
