package oledqa.bench;

import java.time.Duration;

/** Bench time. It passes only through the bench, so the emulator never sleeps. */
public interface Clock {
  /** Time used so far: every wait, transfer, measurement and exposure. */
  Duration elapsed();

  /** Leaves the pins as they are for at least this long. */
  void pause(Duration duration);
}
