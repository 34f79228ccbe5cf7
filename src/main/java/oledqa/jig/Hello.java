package oledqa.jig;

import java.time.Duration;

/**
 * When to say hello. Opening its port resets an Arduino Mega, and each byte that then arrives keeps
 * it in its boot loader for 5 s more. So hellos come in pairs, for one may be lost, with silences
 * between that outlast the loader.
 *
 * <p>The pairs go at the speed that the line has. Each is followed by one hello at the other speed,
 * so closely that the silence still outlasts the loader. Times are nanoseconds since the host began
 * to wait.
 */
final class Hello {
  /** Beyond the host's usual patience, which then reaches to the third pair. */
  private static final Duration BOOT = Duration.ofMillis(9300);

  private static final Duration APART = Duration.ofMillis(300);
  private static final Duration FIRST_SILENCE = Duration.ofMillis(5600);
  private static final Duration LATER_SILENCE = Duration.ofMillis(6500);

  private static final Duration BEFORE_OTHER_SPEED = Duration.ofMillis(200);

  /** Noise can look like a frame, and must not take every silence away. */
  private static final int MOST_PROMPTED = 10;

  private final long deadline;
  private long next;
  private long last;
  private int planned;
  private int prompts;
  private boolean prompted;
  private boolean otherSpeedOwed;
  private long otherSpeedUntil;

  /** The first hello waits out {@code startUp}. */
  Hello(Duration startUp, Duration patience) {
    next = startUp.toNanos();
    deadline = startUp.plus(BOOT).plus(patience).toNanos();
  }

  /** Whether to say hello now. If so, it is taken as said. */
  boolean due(long now) {
    if (otherSpeedOwed && silent() && now - last >= BEFORE_OTHER_SPEED.toNanos()) {
      otherSpeedOwed = false;
      otherSpeedUntil = now + APART.toNanos();
      return true;
    }
    if (now < next || atOtherSpeed(now)) {
      return false;
    }
    planned += prompted ? 0 : 1;
    otherSpeedOwed |= !prompted && planned % 2 == 0;
    prompted = false;
    last = now;
    next =
        now + (planned % 2 == 1 ? APART : planned == 2 ? FIRST_SILENCE : LATER_SILENCE).toNanos();
    return true;
  }

  /** Whether the line should now be at the speed that it did not start with. */
  boolean atOtherSpeed(long now) {
    return now < otherSpeedUntil;
  }

  /** A boot loader sends no frames, so one that is heard, even damaged, ends a silence. */
  void heardFrame() {
    if (silent() && prompts < MOST_PROMPTED) {
      prompts++;
      prompted = true;
      next = last + APART.toNanos();
    }
  }

  /** Whether the first pair has had its time, and gone unanswered. */
  boolean overdue(long now) {
    return silent() && now - last > 2 * APART.toNanos();
  }

  boolean hopeless(long now) {
    return now >= deadline;
  }

  private boolean silent() {
    return planned > 0 && next - last > APART.toNanos();
  }
}
