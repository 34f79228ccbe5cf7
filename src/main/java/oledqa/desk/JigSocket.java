package oledqa.desk;

import java.util.function.Function;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.jig.HeldPort;
import oledqa.jig.Identity;
import oledqa.jig.Jig;
import oledqa.jig.Station;
import oledqa.part.Profile;
import oledqa.verdict.UnitRecord;

/** A jig, with the instruments and camera that its bench file gives it. Internal. */
public final class JigSocket implements UnitSocket {
  private final Station station;
  private final Function<Seating.Attendant, Jig> session;

  /** Its port is open only while a unit is seated. */
  public JigSocket(Station station) {
    this.station = station;
    session = attendant -> Jig.open(station.port(), Jig.PATIENCE);
  }

  /** Each unit gets a session of its own, on a port that stays open between them. */
  public JigSocket(Station station, HeldPort port) {
    this.station = station;
    session = attendant -> port.session(Jig.PATIENCE, attendant::gaveUp);
  }

  /** Whether a jig's module is emulated, and whether it reads its adaptor. Internal. */
  public record Kind(boolean simulated, boolean knowsPart) {}

  /** Asks the jig, which also removes any power that was left on. */
  public Kind kind() {
    try (Jig jig = session.apply(Unattended.NO_ONE)) {
      return new Kind(simulated(jig), jig.identity().has(Identity.Capability.ADAPTOR));
    }
  }

  private static boolean simulated(Jig jig) {
    return jig.identity().has(Identity.Capability.SIMULATED);
  }

  @Override
  public boolean emulated() {
    return false;
  }

  @Override
  public Seat seat(Profile part, Seating.Attendant attendant) {
    return seat(session.apply(attendant), part, attendant);
  }

  private Seat seat(Jig jig, Profile part, Seating.Attendant attendant) {
    try {
      return new Seat(attendant.attend(Seating.seat(jig, station, part, attendant)), jig::close);
    } catch (RuntimeException | Error e) {
      try (jig) {
        throw e;
      }
    }
  }

  @Override
  public UnitRecord test(
      Profile part, String serial, Seating.Attendant attendant, Function<Bench, UnitRecord> test) {
    boolean simulated = false;
    try {
      Jig jig = session.apply(attendant);
      simulated = simulated(jig);
      try (Seat seat = seat(jig, part, attendant)) {
        return test.apply(seat.bench());
      }
    } catch (BenchFault e) {
      return UnitRecord.unreached(
          part.part(),
          serial,
          part.glass(),
          simulated,
          "jig " + station.name(),
          String.valueOf(e.getMessage()));
    }
  }
}
