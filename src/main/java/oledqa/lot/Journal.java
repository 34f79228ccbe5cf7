package oledqa.lot;

import java.util.List;
import java.util.function.Supplier;
import oledqa.verdict.UnitRecord;
import org.jspecify.annotations.Nullable;

/** Where entries are kept. Safe for several threads, and for several stations on one store. */
public interface Journal {
  /**
   * Does some work while no one else can add entries. All that it adds is kept for good, or none.
   */
  <T> T exclusively(Supplier<T> work);

  /** Adds an entry, within {@link #exclusively}; with a test, the unit's whole record too. */
  Entry<Event> add(
      Series series, String lot, String by, Event event, @Nullable UnitRecord evidence);

  /** A lot's entries after a number, oldest first. */
  List<Entry<Event>> entries(String lot, long after);

  /** The entries that open or close a lot or switch a severity: of one series, or of all. */
  List<Entry<Event>> milestones(@Nullable Series series);

  /** The record that was kept with a test. */
  UnitRecord evidence(long number);

  /** Keeps these texts, within {@link #exclusively}, and returns their digest. */
  String freeze(Frozen texts);

  Frozen frozen(String digest);
}
