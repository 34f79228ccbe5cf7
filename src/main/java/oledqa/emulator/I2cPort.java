package oledqa.emulator;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import oledqa.bench.I2cBus;
import oledqa.bench.Register;
import oledqa.emulator.chip.Controller;
import oledqa.emulator.unit.FaultKind;
import oledqa.trace.Hex;

/** The module's I2C pins: its address, and the control bytes that tell commands from data. */
final class I2cPort extends SerialPort implements I2cBus {
  private static final int CLOCKS_IN_A_BYTE = 9;
  private static final int START_AND_STOP = 2;
  private static final int ONE_BYTE = 0x80;
  private static final int DATA = 0x40;

  private Register register = Register.COMMAND;

  I2cPort(Wiring wiring) {
    super(wiring);
  }

  @Override
  public BooleanSupplier write(int address, byte[] bytes) {
    Optional<Controller> addressed = select(address);
    boolean controlNext = true;
    boolean oneByte = false;
    for (byte sent : bytes) {
      cycles(CLOCKS_IN_A_BYTE);
      int value = sent & 0xFF;
      if (addressed.isEmpty()) {
        continue;
      }
      if (controlNext) {
        if ((value & ~(ONE_BYTE | DATA)) != 0) {
          wiring
              .misuse()
              .report(Hex.of(value) + " stands where a control byte (00, 40, 80 or C0) must");
        }
        oneByte = (value & ONE_BYTE) != 0;
        register = (value & DATA) != 0 ? Register.DATA : Register.COMMAND;
      } else {
        deliver(addressed.get(), register, shiftRegister.applyAsInt(value));
      }
      controlNext = !controlNext && oneByte;
    }
    // A line that is held low reads as an acknowledge.
    return () -> addressed.isPresent() || pins.low("SDA");
  }

  @Override
  public IntSupplier read(int address) {
    int value = select(address).map(controller -> controller.read(register)).orElse(FLOATING);
    cycles(CLOCKS_IN_A_BYTE);
    return () -> value;
  }

  private Optional<Controller> select(int address) {
    int own =
        wiring.profile().i2cAddress() ^ (wiring.specimen().has(FaultKind.WRONG_ADDRESS) ? 1 : 0);
    return cycles(START_AND_STOP + CLOCKS_IN_A_BYTE)
        .filter(controller -> address == own && !garbled && !pins.stuck("SDA"));
  }
}
