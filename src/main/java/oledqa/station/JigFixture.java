package oledqa.station;

import oledqa.desk.JigSocket;
import oledqa.jig.HeldPort;
import oledqa.jig.SerialLine;
import oledqa.jig.Station;
import oledqa.part.Profile;

/** A jig. Its port stays open until {@link #close}, and each unit gets a session of its own. */
public record JigFixture(Station station, boolean simulated, boolean knowsPart, HeldPort port)
    implements Fixture {
  /** The port is opened for the first unit. */
  public JigFixture(Station station, boolean simulated) {
    this(station, simulated, false, portOf(station));
  }

  /** Learns whether the jig is real, and removes any power that a crash has left on. */
  public static JigFixture reach(Station station) {
    HeldPort port = portOf(station);
    JigSocket.Kind kind = new JigSocket(station, port).kind();
    return new JigFixture(station, kind.simulated(), kind.knowsPart(), port);
  }

  private static HeldPort portOf(Station station) {
    return new HeldPort(() -> SerialLine.open(station.port()));
  }

  @Override
  public String name() {
    return station.shortName();
  }

  @Override
  public Loan take(Job job, String serial) {
    return loan(job.work().part());
  }

  @Override
  public Loan takeFirstArticle(Profile asMade) {
    return loan(asMade);
  }

  private Loan loan(Profile part) {
    return (attendant, test) -> new JigSocket(station, port).lend(part, attendant, test);
  }

  @Override
  public void close() {
    port.close();
  }
}
