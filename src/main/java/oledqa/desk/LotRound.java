package oledqa.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.input.InputException;
import oledqa.jig.Station;
import oledqa.lot.Inspection;
import oledqa.lot.Series;
import oledqa.lot.Typed;
import oledqa.part.Profile;
import oledqa.verdict.UnitRecord;
import org.jspecify.annotations.Nullable;

/** Some units of a lot, tested at once on a jig each, or in turn on the emulator. Internal. */
public final class LotRound {
  private final List<String> serials;
  private final List<Station> jigs;
  private final EmulatedUnit emulated;

  /** The serials are in the order of the jigs. No jigs means the emulator. */
  public LotRound(List<String> serials, List<Station> jigs, EmulatedUnit emulated) {
    if (serials.stream()
            .map(serial -> Series.fold(Typed.name("a serial number", serial)))
            .distinct()
            .count()
        < serials.size()) {
      throw new InputException("the same serial is given twice");
    }
    if (!jigs.isEmpty() && serials.size() > jigs.size()) {
      throw new InputException(
          serials.size() + " serials are given, for " + jigs.size() + " jig(s)");
    }
    this.serials = List.copyOf(serials);
    this.jigs = List.copyOf(jigs);
    this.emulated = emulated;
  }

  /** Every unit is seated, and given its place, before any is powered. */
  public List<UnitRecord> test(
      LotWork work, Seating.Attendant attendant, @Nullable String reason, String by) {
    // Steps that cannot be had must not cost a unit its place.
    work.scenarios();
    Inspection inspection = work.inspection();
    if (jigs.isEmpty()) {
      inspection.requireKind(true);
    } else {
      emulated.requireUnused();
    }
    Profile part = jigs.isEmpty() ? work.asMade() : work.part();
    List<UnitSocket.Seat> seats = new ArrayList<>();
    try {
      List<Supplier<UnitRecord>> tests = new ArrayList<>();
      for (String serial : serials) {
        UnitSocket.Seat seat = socket(seats.size()).seat(part, new Confirming(attendant, work, by));
        seats.add(seat);
        tests.add(() -> work.test(seat.bench(), serial, reason, by));
      }
      serials.forEach(serial -> inspection.draw(serial, reason, by));
      return jigs.isEmpty() ? tests.stream().map(Supplier::get).toList() : atOnce(tests);
    } finally {
      release(seats);
    }
  }

  /** Asks for the part number, once for the lot, before an operator takes the keyboard. */
  private record Confirming(Seating.Attendant person, LotWork work, String by)
      implements Seating.Attendant {
    @Override
    public boolean askToSeat() {
      return person.askToSeat();
    }

    @Override
    public boolean askToWipe(String jig, String request, Runnable meanwhile) {
      return person.askToWipe(jig, request, meanwhile);
    }

    @Override
    public boolean gaveUp() {
      return person.gaveUp();
    }

    @Override
    public void onGivingUp(Runnable stop) {
      person.onGivingUp(stop);
    }

    @Override
    public Bench attend(Bench bench) {
      work.inspection().requireKind(bench.simulated());
      if (!bench.knowsPart() && !work.partConfirmed()) {
        person.askPart().ifPresent(typed -> work.confirmPart(typed, by));
      }
      return person.attend(bench);
    }
  }

  private UnitSocket socket(int index) {
    return jigs.isEmpty() ? EmulatedSocket.of(emulated, false) : new JigSocket(jigs.get(index));
  }

  /** One that fails does not keep the others held. */
  private static void release(List<UnitSocket.Seat> seats) {
    if (!seats.isEmpty()) {
      try {
        seats.get(0).close();
      } finally {
        release(seats.subList(1, seats.size()));
      }
    }
  }

  private static List<UnitRecord> atOnce(List<Supplier<UnitRecord>> tests) {
    ExecutorService threads = Executors.newFixedThreadPool(tests.size());
    try {
      List<UnitRecord> units = new ArrayList<>();
      for (Future<UnitRecord> test :
          threads.invokeAll(tests.stream().<Callable<UnitRecord>>map(each -> each::get).toList())) {
        units.add(test.get());
      }
      return units;
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BenchFault("the test was interrupted");
    } finally {
      threads.shutdown();
    }
  }
}
