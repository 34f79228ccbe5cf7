package oledqa.firmware;

/**
 * The lab supply behind a simulated relay jig. The module has a rail's voltage while that channel's
 * relay is closed and its supply gives one.
 *
 * <p>These are called on the simulator's thread and under its lock, so they must not wait for a
 * thread that is itself calling the simulator.
 */
interface Feed {
  /** What the channel's output is set to, or 0 while it is off. */
  double volts(int channel);

  /** The rail collapses if the module would draw this much. */
  default double limitMilliamps(int channel) {
    return 500;
  }

  /** A relay's contacts have come to rest. */
  default void relay(int channel, boolean closed) {}
}
