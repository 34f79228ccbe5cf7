package oledqa.station;

import java.util.function.Consumer;
import oledqa.bench.Bench;
import oledqa.desk.Seating;
import oledqa.input.InputException;
import oledqa.part.Profile;

/** What is behind one of the page's sockets: a jig, or the emulator. */
public interface Fixture {
  /** Gets a unit onto a bench for the length of {@code test}, and leaves it unpowered. */
  @FunctionalInterface
  interface Loan {
    void during(Seating.Attendant attendant, Consumer<Bench> test);
  }

  String name();

  boolean simulated();

  /** Whether it can tell that a module is of the lot's part. */
  default boolean knowsPart() {
    return true;
  }

  /** Called as a serial is scanned, so it must not wait. */
  Loan take(Job job, String serial);

  /** The same, for a unit that belongs to no lot. */
  default Loan takeFirstArticle(Profile asMade) {
    throw new InputException(name() + " cannot test a first article");
  }

  /** Lets go of whatever is held from one unit to the next. */
  default void close() {}
}
