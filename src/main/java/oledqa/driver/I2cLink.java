package oledqa.driver;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.IntSupplier;
import oledqa.bench.Bench;
import oledqa.bench.BusTiming;
import oledqa.bench.Register;
import oledqa.trace.Token;

/** Bytes over I2C, behind the control byte that tells commands from data. */
record I2cLink(Bench bench, int address) implements Link {
  private static final int LONGEST_TRANSFER = 256;
  private static final int DATA = 0x40;
  private static final int ONE_BYTE = 0x80;

  @Override
  public void configure(BusTiming timing, int dataLines) {
    bench.i2c().setTiming(timing);
  }

  /** A missing acknowledge is not looked for here: a scenario of its own judges that. */
  @Override
  public void write(Register register, byte[] bytes, boolean hurried) {
    byte control = (byte) (register == Register.DATA ? DATA : 0);
    for (int from = 0; from < bytes.length; from += LONGEST_TRANSFER) {
      int length = Math.min(LONGEST_TRANSFER, bytes.length - from);
      bench
          .i2c()
          .write(
              address,
              ByteBuffer.allocate(1 + length).put(control).put(bytes, from, length).array());
    }
  }

  @Override
  public IntSupplier read(Register register) {
    bench
        .i2c()
        .write(address, new byte[] {(byte) (register == Register.DATA ? ONE_BYTE | DATA : 0)});
    return bench.i2c().read(address);
  }

  @Override
  public Optional<String> objection(Token token) {
    return token instanceof Token.Nibble
        ? Optional.of("I2C carries whole bytes only")
        : Optional.empty();
  }
}
