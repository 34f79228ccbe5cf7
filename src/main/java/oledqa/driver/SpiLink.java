package oledqa.driver;

import java.util.Optional;
import java.util.function.IntSupplier;
import oledqa.bench.Bench;
import oledqa.bench.BusTiming;
import oledqa.bench.Register;
import oledqa.trace.Token;

/** Bytes over 4-wire SPI. */
record SpiLink(Bench bench) implements Link {
  @Override
  public void configure(BusTiming timing, int dataLines) {
    bench.spi().setTiming(timing);
  }

  @Override
  public void write(Register register, byte[] bytes, boolean hurried) {
    bench.spi().write(register, bytes);
  }

  @Override
  public IntSupplier read(Register register) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Optional<String> objection(Token token) {
    if (token instanceof Token.Read) {
      return Optional.of("the display cannot be read over SPI");
    }
    return token instanceof Token.Nibble
        ? Optional.of("SPI carries whole bytes only")
        : Optional.empty();
  }
}
