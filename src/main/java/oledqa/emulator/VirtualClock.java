package oledqa.emulator;

import java.time.Duration;
import oledqa.bench.Clock;

/** Time that passes only when asked to. */
final class VirtualClock implements Clock {
  private long nanos;

  long nanos() {
    return nanos;
  }

  void advance(long moreNanos) {
    nanos += moreNanos;
  }

  @Override
  public Duration elapsed() {
    return Duration.ofNanos(nanos);
  }

  @Override
  public void pause(Duration duration) {
    advance(duration.toNanos());
  }
}
