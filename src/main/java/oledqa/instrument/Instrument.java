package oledqa.instrument;

import java.util.List;
import java.util.function.DoubleSupplier;
import oledqa.part.Rail;
import oledqa.verdict.Note;

/**
 * An open instrument. It is asked only for the {@link Model#slots jobs of its model}, and throws a
 * {@link BenchFault} when it fails. Its readings are raw: the bench file's zeros and uncertainty
 * are applied to them. Internal.
 */
public interface Instrument extends AutoCloseable {
  /** One exposure. Its CIE 1931 coordinates are not numbers if the meter has none. Internal. */
  record Light(double value, double x, double y) {}

  /**
   * What a rail is given. Internal.
   *
   * @param tolerance how far the supply may be from {@code volts}
   * @param protection the voltage at which it must cut out
   */
  record Feed(double volts, double tolerance, double limitMilliamps, double protection) {}

  /** For each unit's record: what it says that it is, and anything odd about how it was found. */
  default List<Note> notes() {
    return List.of();
  }

  default void railOn(Rail.Role rail, Feed feed) {
    throw new UnsupportedOperationException();
  }

  default void railOff(Rail.Role rail) {
    throw new UnsupportedOperationException();
  }

  /** Whether it is holding this rail at its current limit. */
  default boolean limiting(Rail.Role rail) {
    return false;
  }

  /** Throws if a supply's settings for this rail are no longer as they were made. */
  default void requireAsSet(Rail.Role rail) {}

  /** Makes an ammeter ready for a rail with this limit. That may break the circuit. */
  default void expect(double limitMilliamps) {}

  /** A reading, which may be queued until its value is asked for. */
  default DoubleSupplier milliamps(Rail.Role rail) {
    throw new UnsupportedOperationException();
  }

  default double volts(Rail.Role rail) {
    throw new UnsupportedOperationException();
  }

  default Light light() {
    throw new UnsupportedOperationException();
  }

  @Override
  default void close() {}
}
