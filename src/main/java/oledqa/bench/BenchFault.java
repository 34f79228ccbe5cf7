package oledqa.bench;

/** The bench or the link to it has failed. Never the unit's fault; the message says what to try. */
public final class BenchFault extends RuntimeException {
  public BenchFault(String advice) {
    super(advice);
  }
}
