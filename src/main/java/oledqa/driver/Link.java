package oledqa.driver;

import java.util.function.IntSupplier;
import oledqa.bench.BusTiming;
import oledqa.bench.Register;
import oledqa.input.InputException;

/** Carries bytes over one kind of bus. */
interface Link {
  void configure(BusTiming timing, int dataLines);

  /** Sends bytes, and lets each take effect unless {@code hurried}. */
  void write(Register register, byte[] bytes, boolean hurried);

  IntSupplier read(Register register);

  default void nibble(int value) {
    throw new InputException("a lone nibble needs a parallel bus");
  }

  default void reset() {
    throw new InputException("this module has no reset pin; switch its supply off and on instead");
  }
}
