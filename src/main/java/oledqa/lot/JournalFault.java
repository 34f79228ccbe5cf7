package oledqa.lot;

/** The records could not be read or written. What was being added has not been kept. */
public final class JournalFault extends RuntimeException {
  public JournalFault(String message) {
    super(message);
  }
}
