package oledqa.emulator;

import java.time.Duration;
import java.util.function.LongSupplier;
import oledqa.bench.Clock;
import org.jspecify.annotations.Nullable;

/**
 * Time that passes only when asked to; or, where a simulated processor sets the pace, as that says.
 */
final class VirtualClock implements Clock {
  private final @Nullable LongSupplier pace;
  private long nanos;

  VirtualClock(@Nullable LongSupplier pace) {
    this.pace = pace;
  }

  long nanos() {
    return pace == null ? nanos : pace.getAsLong();
  }

  void advance(long moreNanos) {
    nanos += moreNanos;
  }

  @Override
  public Duration elapsed() {
    return Duration.ofNanos(nanos());
  }

  @Override
  public void pause(Duration duration) {
    advance(duration.toNanos());
  }
}
