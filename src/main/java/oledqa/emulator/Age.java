package oledqa.emulator;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * How long a module has been powered, switched on and lit.
 *
 * <p>Light comes and goes with no word from the host, as it does after a display-on or in a blink.
 * So the time since the module was last touched is lived through in ticks, on the clock that its
 * controller follows, before it is touched or looked at again.
 */
final class Age {
  private static final long TICK = Duration.ofMillis(10).toNanos();
  private static final long TIME_TO_WARM = Duration.ofSeconds(4).toNanos();

  private final VirtualClock clock;
  private boolean catchingUp;
  private long tickedAt;
  private long poweredAt;
  private long awakeNanos;
  private long litNanos;

  Age(VirtualClock clock) {
    this.clock = clock;
  }

  /** The time for the controller. */
  long now() {
    return catchingUp ? tickedAt : clock.nanos();
  }

  void powerOn() {
    poweredAt = clock.nanos();
    tickedAt = poweredAt;
    awakeNanos = 0;
    litNanos = 0;
  }

  /** Asks at each tick that has come due whether the display was on, and whether it gave light. */
  void catchUp(BooleanSupplier awake, BooleanSupplier lit) {
    long present = clock.nanos();
    catchingUp = true;
    while (tickedAt + TICK <= present) {
      tickedAt += TICK;
      awakeNanos += awake.getAsBoolean() ? TICK : 0;
      litNanos += !warm() && lit.getAsBoolean() ? TICK : 0;
    }
    catchingUp = false;
  }

  double secondsPowered(long at) {
    return (at - poweredAt) / 1e9;
  }

  double secondsAwake() {
    return awakeNanos / 1e9;
  }

  boolean warm() {
    return litNanos >= TIME_TO_WARM;
  }
}
