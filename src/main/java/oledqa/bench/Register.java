package oledqa.bench;

/** The level of the RS or D/C line. */
public enum Register {
  /** Low: an instruction when written, the status when read. */
  COMMAND,
  /** High: the RAM. */
  DATA
}
