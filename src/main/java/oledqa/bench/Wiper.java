package oledqa.bench;

/** Whoever can clean the glass of an unpowered unit, while it stays in its socket. Internal. */
@FunctionalInterface
public interface Wiper {
  Wiper NO_ONE = (request, meanwhile) -> false;

  /**
   * Asks for it, and waits.
   *
   * @param meanwhile to be run often during the wait
   * @return false if no one is there, or they would not
   */
  boolean wipe(String request, Runnable meanwhile);
}
