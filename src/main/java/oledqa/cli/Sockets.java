package oledqa.cli;

import java.util.function.Function;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.desk.Seating;
import oledqa.jig.Identity;
import oledqa.jig.Jig;
import oledqa.jig.Station;
import oledqa.part.Profile;
import oledqa.verdict.UnitRecord;

/** Gets a module seated in a jig. */
final class Sockets {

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
    return Seating.seat(jig, station, part, new AtTerminal(console, ctrlC));
  }

  private record AtTerminal(Console console, CtrlC ctrlC) implements Seating.Attendant {
    @Override
    public boolean askToSeat() {
      boolean attended = Console.attended();
      if (attended) {
        console.say("The socket is empty. Seat the module and close the hood; Ctrl-C gives up.");
      }
      return attended;
    }

    @Override
    public boolean gaveUp() {
      return ctrlC.pressed();
    }

    @Override
    public void onGivingUp(Runnable stop) {
      ctrlC.tell(stop);
    }
  }
}
