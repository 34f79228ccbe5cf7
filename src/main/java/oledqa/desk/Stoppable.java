package oledqa.desk;

import java.util.List;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.bench.Forwarding;

/** A bench with no jig to tell, whose test ends with the scenario or the question in hand. */
final class Stoppable extends Forwarding {
  private final Seating.Attendant attendant;

  Stoppable(Bench base, Seating.Attendant attendant) {
    super(base);
    this.attendant = attendant;
  }

  @Override
  public void catchUp() {
    if (attendant.gaveUp()) {
      throw new BenchFault("the test was interrupted");
    }
  }

  @Override
  public List<String> takeMisuse() {
    catchUp();
    return super.takeMisuse();
  }
}
