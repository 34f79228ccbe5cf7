package oledqa.instrument;

import java.util.List;
import java.util.Set;

/** A kind of instrument that a bench file can name. Internal. */
public interface Model {
  String name();

  /** The jobs that it can do. */
  Set<Slot> slots();

  /** How it is spoken to, unless the bench file says otherwise. */
  Manner manner();

  /** The most volts that each output of a supply gives. */
  default List<Double> outputs() {
    return List.of();
  }

  /** The least doubt in a reading of this size on a rail with this limit, in mA, V or cd/m². */
  default double floor(Slot slot, double limitMilliamps, double value) {
    return 0;
  }

  /** The resistance that it puts into a rail with this limit, as an ammeter. */
  default double ohms(double limitMilliamps) {
    return 0;
  }

  /** Whether it can give colour coordinates. */
  default boolean colour() {
    return false;
  }

  /** Makes sure that it is the one that the bench file names, and switches its outputs off. */
  Instrument open(Placed placed, Surroundings around);
}
