package oledqa.jig;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;

/** The operations of a batch, and their codes. */
enum Op {
  WAIT(0x01),
  RAIL_ON(0x02),
  RAIL_OFF(0x03),
  CURRENT(0x04),
  VOLTAGE(0x05),
  LIGHT(0x06),
  RESET(0x07),
  BUS(0x08),
  SHUT_DOWN(0x09),
  ADAPTOR(0x0A),
  WRITE_COMMAND(0x10),
  WRITE_DATA(0x11),
  READ_STATUS(0x12),
  READ_DATA(0x13),
  SPI_WRITE(0x20),
  ROM_READ(0x21),
  ROM_CRC(0x22),
  I2C_WRITE(0x30),
  I2C_READ(0x31),
  PIN_TEST(0x40),
  LOOK(0x41),
  COMPLAINTS(0x42);

  static final int LONGEST_WAIT_MICROS = 2_000_000;

  private static final List<Op> ALL = List.of(values());

  final int code;

  Op(int code) {
    this.code = code;
  }

  static Optional<Op> of(int code) {
    return ALL.stream().filter(op -> op.code == code).findFirst();
  }

  /** This operation's bytes so far: its code, with room for arguments of this length. */
  ByteBuffer with(int argumentLength) {
    return Frames.buffer(1 + argumentLength).put((byte) code);
  }
}
