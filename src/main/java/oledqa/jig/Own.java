package oledqa.jig;

import oledqa.instrument.Instrument;
import oledqa.instrument.Placed;

/** A jig's own rails and meters, as one more instrument. */
interface Own extends Instrument {
  boolean has(Identity.Capability capability);

  /** Does whatever has been queued. */
  void flush();

  /** The same; and it learns the jig's time, even if nothing was queued. */
  void poll();

  /** Switches every rail off, in their order. */
  void shutDown();

  /** Opens one of the lab's instruments beside it. */
  Instrument open(Placed placed);

  /** The jig is not to be spoken to again. */
  @Override
  default void close() {}
}
