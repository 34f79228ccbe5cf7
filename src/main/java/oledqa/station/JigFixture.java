package oledqa.station;

import oledqa.desk.Seating;
import oledqa.jig.Identity;
import oledqa.jig.Jig;
import oledqa.jig.Station;

/** A jig. Its port is open only during a test, so it can be unplugged between units. */
public record JigFixture(Station station, boolean simulated) implements Fixture {
  /** Learns whether the jig is real, and removes any power that a crash has left on. */
  public static JigFixture reach(Station station) {
    try (Jig jig = Jig.open(station.port(), Jig.PATIENCE)) {
      return new JigFixture(station, jig.identity().has(Identity.Capability.SIMULATED));
    }
  }

  @Override
  public String name() {
    return station.shortName();
  }

  @Override
  public Loan take(Job job, String serial) {
    return (attendant, test) -> {
      try (Jig jig = Jig.open(station.port(), Jig.PATIENCE)) {
        test.accept(Seating.seat(jig, station, job.work().part(), attendant));
      }
    };
  }
}
