package oledqa.desk;

import java.util.function.Consumer;
import java.util.function.Function;
import oledqa.bench.Bench;
import oledqa.part.Profile;
import oledqa.verdict.UnitRecord;

/** Where a unit is tested: the emulator, or a jig. Every bench is opened through one. Internal. */
public interface UnitSocket {
  /** A unit on its bench. Closing it lets go of the jig and its instruments. Internal. */
  record Seat(Bench bench, Runnable release) implements AutoCloseable {
    @Override
    public void close() {
      release.run();
    }
  }

  /** False of every jig, even one that serves an emulated module. */
  boolean emulated();

  /** Refuses a part that this socket cannot hold, before any unit is powered. */
  default void check(Profile part) {}

  /** Holds nothing if it fails. */
  Seat seat(Profile part, Seating.Attendant attendant);

  /** Lends the bench for the length of a test, however that ends. */
  default void lend(Profile part, Seating.Attendant attendant, Consumer<Bench> test) {
    try (Seat seat = seat(part, attendant)) {
      test.accept(seat.bench());
    }
  }

  /** The same, for a test with a record. Of a jig that cannot be reached, the record says so. */
  default UnitRecord test(
      Profile part, String serial, Seating.Attendant attendant, Function<Bench, UnitRecord> test) {
    try (Seat seat = seat(part, attendant)) {
      return test.apply(seat.bench());
    }
  }
}
