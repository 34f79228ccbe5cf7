package oledqa.desk;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.input.Advice;
import oledqa.input.Remedy;
import oledqa.jig.Jig;
import oledqa.jig.JigBench;
import oledqa.jig.Station;
import oledqa.part.Profile;

/** Gets a module seated in a jig, and makes a bench of the two. */
public final class Seating {
  /** Whoever started the test. */
  public interface Attendant {
    /** Asks for the module to be seated. False if no one is there to do it. */
    boolean askToSeat();

    /** Asks for the part number on the module. Empty if no one is there to read it. */
    default Optional<String> askPart() {
      return Optional.empty();
    }

    /**
     * Asks for the glass in a jig to be cleaned, and waits. False if no one does it.
     *
     * @param meanwhile to be run often during the wait
     */
    default boolean askToWipe(String jig, String request, Runnable meanwhile) {
      return false;
    }

    boolean gaveUp();

    /** Runs this when they give up, or at once if they have. */
    void onGivingUp(Runnable stop);

    /** The bench, with an operator at it if one is to look at the glass. */
    default Bench attend(Bench bench) {
      return bench;
    }
  }

  /** For a person to seat a module, or to wipe it. */
  public static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

  private static final Duration BETWEEN_POLLS = Duration.ofMillis(200);

  private Seating() {}

  /** Waits for a person to seat the module. With no one there, an empty socket is a fault. */
  public static Bench seat(Jig jig, Station station, Profile part, Attendant attendant) {
    if (!jig.seated() && attendant.askToSeat()) {
      long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
      while (!jig.seated() && !attendant.gaveUp() && System.nanoTime() - deadline < 0) {
        LockSupport.parkNanos(BETWEEN_POLLS.toNanos());
        jig.poll();
      }
    }
    if (!jig.seated()) {
      throw new BenchFault(new Advice("the socket is empty; ", Remedy.SEAT_MODULE).at(jig.port()));
    }
    JigBench bench = station.bench(jig, part);
    attendant.onGivingUp(bench::interrupt);
    bench.wipedBy((request, meanwhile) -> attendant.askToWipe(station.name(), request, meanwhile));
    return bench;
  }
}
