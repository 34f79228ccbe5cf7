package oledqa.bench;

import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;

/** An I2C bus. Each call is one transfer, from START to STOP, to a 7-bit address. */
public interface I2cBus {
  void setTiming(BusTiming timing);

  /** Sends every byte, answered or not. Supplies whether all of them were acknowledged. */
  BooleanSupplier write(int address, byte[] bytes);

  /** Reads one byte; FF if nothing answers. */
  IntSupplier read(int address);
}
