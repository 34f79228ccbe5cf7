package oledqa.bench;

import java.util.Optional;

/** A bench on which a person is the sight, in place of any camera that it has. */
public final class Attended extends Forwarding {
  private final Operator operator;

  public Attended(Bench base, Operator operator) {
    super(base);
    this.operator = operator;
  }

  @Override
  public Optional<Operator> operator() {
    return Optional.of(operator);
  }

  @Override
  public Sight sight() {
    throw NotObserved.lacking("a camera, and this cannot be judged by eye");
  }
}
