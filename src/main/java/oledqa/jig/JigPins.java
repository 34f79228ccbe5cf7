package oledqa.jig;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import oledqa.bench.BusTiming;
import oledqa.bench.I2cBus;
import oledqa.bench.ParallelBus;
import oledqa.bench.Register;
import oledqa.bench.ResetLine;
import oledqa.bench.SpiBus;
import oledqa.part.Bus;

/**
 * A jig's signal pins, as each kind of bus.
 *
 * @param live false once the jig has cut the rails, when a power-down's last commands must be
 *     dropped
 */
record JigPins(Bus bus, Operations operations, BooleanSupplier live)
    implements ParallelBus, SpiBus, I2cBus, ResetLine {
  @Override
  public void setTiming(BusTiming timing) {
    operations.chooseBus(bus, timing);
  }

  @Override
  public void write(Register register, int lines) {
    if (live.getAsBoolean()) {
      operations.strobe(register, lines);
    }
  }

  @Override
  public void write(Register register, byte[] bytes) {
    if (live.getAsBoolean()) {
      operations.spiWrite(register, bytes);
    }
  }

  @Override
  public BooleanSupplier write(int address, byte[] bytes) {
    return live.getAsBoolean() ? operations.i2cWrite(address, bytes) : () -> false;
  }

  @Override
  public IntSupplier read(Register register) {
    return operations.strobe(register);
  }

  @Override
  public IntSupplier read(int address) {
    return operations.i2cRead(address);
  }

  @Override
  public Supplier<byte[]> askFontRom(byte[] bytes, int answerLength) {
    return operations.romRead(bytes, answerLength);
  }

  @Override
  public IntSupplier fontRomChecksum(byte[] bytes, int answerLength) {
    return operations.romCrc(bytes, answerLength);
  }

  @Override
  public void pulse(Duration low) {
    operations.reset(low);
  }
}
