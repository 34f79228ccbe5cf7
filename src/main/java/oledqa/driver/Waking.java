package oledqa.driver;

import java.time.Duration;
import java.util.Objects;
import oledqa.bench.Clock;
import oledqa.bench.Register;
import oledqa.trace.Token;
import org.jspecify.annotations.Nullable;

/**
 * Knows how long ago the display was switched on, so that nothing is observed before its light has
 * come.
 *
 * <p>It is the host's clock, and counts only the pauses that pass through it. A jig's own clock
 * lags behind its queue, and could make the time seem longer than it was.
 */
final class Waking implements Clock {
  private final Clock clock;
  private final Dialect dialect;
  private Duration lateness = Duration.ZERO;
  private boolean off = true;
  private boolean justNow;
  private boolean switched;

  /**
   * Whether this unit has been seen to go dark for a while on a command to light, though it was on.
   */
  private boolean wary;

  /** Null once the light has been waited for. */
  private @Nullable Duration sinceOn;

  Waking(Clock clock, Dialect dialect) {
    this.clock = clock;
    this.dialect = dialect;
  }

  @Override
  public Duration elapsed() {
    return clock.elapsed();
  }

  @Override
  public void pause(Duration duration) {
    clock.pause(duration);
    sinceOn = sinceOn == null ? null : sinceOn.plus(duration);
  }

  /** An argument may be taken for a command, which at worst makes a wait longer. */
  void sent(Token token) {
    int command =
        token instanceof Token.Write write && write.register() == Register.COMMAND
            ? write.value()
            : -1;
    justNow =
        (token instanceof Token.Power power && power.on())
            || (dialect.lights(command) && (off || wary || sinceOn != null));
    switched |=
        dialect.lights(command)
            || dialect.darkens(command)
            || token instanceof Token.Power
            || token instanceof Token.Reset;
    sinceOn = justNow ? Duration.ZERO : sinceOn;
    off =
        token instanceof Token.Power
            || token instanceof Token.Reset
            || dialect.darkens(command)
            || (off && !justNow);
  }

  /** Whether nothing has been sent or waited for since the display was switched on. */
  boolean justNow() {
    return justNow;
  }

  boolean displayOff() {
    return off;
  }

  Duration sinceOn() {
    return Objects.requireNonNullElse(sinceOn, Duration.ZERO);
  }

  void lightTakes(Duration time) {
    lateness = time;
    sinceOn = null;
  }

  void lightTookLonger(Duration more) {
    lateness = lateness.plus(more);
    wary = true;
  }

  /** Whether the display may have been switched since the last call. */
  boolean takeSwitched() {
    boolean was = switched;
    switched = false;
    return was;
  }

  /** What is left to wait for the light. The caller waits for it. */
  Duration takeDue() {
    Duration due = sinceOn == null ? Duration.ZERO : lateness.minus(sinceOn);
    sinceOn = null;
    return due.isNegative() ? Duration.ZERO : due;
  }
}
