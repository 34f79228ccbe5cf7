package oledqa.bench;

import java.util.function.IntSupplier;

/** A 6800 bus, one strobe of E at a time. A 4-bit host uses DB7 to DB4 and holds the rest low. */
public interface ParallelBus {
  void setTiming(BusTiming timing);

  /** Writes DB7 to DB0. */
  void write(Register register, int lines);

  /** Samples DB7 to DB0. */
  IntSupplier read(Register register);
}
