package oledqa.bench;

import oledqa.input.Advice;

/** The bench or the link to it has failed. Never the unit's fault; the message says what to try. */
public final class BenchFault extends RuntimeException {
  private final Advice advice;

  public BenchFault(String advice) {
    this(Advice.plain(advice));
  }

  public BenchFault(Advice advice) {
    super(advice.onCommandLine());
    this.advice = advice;
  }

  public Advice advice() {
    return advice;
  }
}
