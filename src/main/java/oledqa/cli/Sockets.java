package oledqa.cli;

import java.time.Duration;
import java.util.function.Function;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.jig.Identity;
import oledqa.jig.Jig;
import oledqa.jig.JigBench;
import oledqa.jig.Station;
import oledqa.part.Profile;
import oledqa.verdict.UnitRecord;

/** Gets a module seated in a jig. */
final class Sockets {
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);
  private static final Duration BETWEEN_POLLS = Duration.ofMillis(200);

  private Sockets() {}

  /** Tests the unit in a jig. If the jig cannot be reached or is empty, the record says so. */
  static UnitRecord test(
      Station station,
      Profile part,
      String serial,
      Console console,
      CtrlC ctrlC,
      Function<Bench, UnitRecord> test) {
    boolean simulated = false;
    try (Jig jig = Jig.open(station.port(), Jig.PATIENCE)) {
      simulated = jig.identity().has(Identity.Capability.SIMULATED);
      return test.apply(seat(jig, station, part, console, ctrlC));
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

  /** Waits for a person at a terminal to seat the module. A script is told at once instead. */
  static Bench seat(Jig jig, Station station, Profile part, Console console, CtrlC ctrlC) {
    if (!jig.seated() && Console.attended()) {
      console.say("The socket is empty. Seat the module and close the hood; Ctrl-C gives up.");
      long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
      while (!jig.seated() && !ctrlC.pressed() && System.nanoTime() - deadline < 0) {
        java.util.concurrent.locks.LockSupport.parkNanos(BETWEEN_POLLS.toNanos());
        jig.poll();
      }
    }
    if (!jig.seated()) {
      throw new BenchFault(jig.port() + ": the socket is empty; seat the module, and run again");
    }
    JigBench bench = station.bench(jig, part);
    ctrlC.tell(bench::interrupt);
    return bench;
  }
}
