package oledqa.emulator.chip;

/** The fade-out and breathing effect that command 23 sets on a US2066 and an SSD1306. */
final class Fade {
  /** No manual gives the number of steps. */
  private static final int STEPS = 16;

  private int setting;
  private long startedAt;

  void set(int argument, long now) {
    setting = argument;
    startedAt = now;
  }

  /** The share of the contrast that is left. */
  double level(long now, double frameNanos) {
    long steps = (long) ((now - startedAt) / (8 * ((setting & 0x0F) + 1) * frameNanos));
    return switch (setting & 0x30) {
      case 0x20 -> Math.max(0, STEPS - steps) / (double) STEPS;
      case 0x30 -> Math.abs(STEPS - steps % (2 * STEPS)) / (double) STEPS;
      default -> 1;
    };
  }
}
