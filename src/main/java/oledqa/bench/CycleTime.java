package oledqa.bench;

/** How short a bus cycle a bench makes, and how that is known. Internal. */
public sealed interface CycleTime {
  /**
   * It lies between two times, in nanoseconds, which are equal if it is known outright. Internal.
   *
   * @param ground such as "timed by the jig's clock"
   */
  record Known(double least, double most, String ground) implements CycleTime {}

  /** The bench cannot tell. Internal. */
  record Unknown(String why) implements CycleTime {}

  /** An emulator has no pins to slow it. */
  static CycleTime emulated(BusTiming asked) {
    return new Known(asked.cycle(), asked.cycle(), "simulated");
  }
}
