package oledqa.driver;

import java.time.Duration;
import java.util.Optional;
import java.util.function.IntSupplier;
import oledqa.bench.Bench;
import oledqa.bench.BusTiming;
import oledqa.bench.Register;
import oledqa.part.Profile;
import oledqa.trace.Token;
import org.jspecify.annotations.Nullable;

/** Carries bytes over one kind of bus. */
interface Link {
  /** A patient link allows for the slowest instruction after every strobe. */
  static Link of(Profile profile, Bench bench, boolean patient) {
    return switch (profile.bus()) {
      case PARALLEL -> new ParallelLink(bench, patient);
      case SPI -> new SpiLink(bench);
      case I2C -> new I2cLink(bench, profile.i2cAddress());
    };
  }

  void configure(BusTiming timing, int dataLines);

  /** How long each byte is given from now on; with null, as long as the slowest unit needs. */
  default void allow(@Nullable Duration time) {}

  /** Sends bytes, and lets each take effect unless {@code hurried}. */
  void write(Register register, byte[] bytes, boolean hurried);

  IntSupplier read(Register register);

  /** Why this bus cannot carry a token, if it cannot. */
  Optional<String> objection(Token token);

  /** Called only on a link that has no objection to a nibble. */
  default void nibble(int value) {
    throw new UnsupportedOperationException();
  }
}
