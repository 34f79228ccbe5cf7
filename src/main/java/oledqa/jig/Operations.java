package oledqa.jig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import oledqa.bench.BusTiming;
import oledqa.bench.Complaint;
import oledqa.bench.Register;
import oledqa.input.InputException;
import oledqa.instrument.Instrument;
import oledqa.part.Bus;
import oledqa.part.Rail;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.verdict.Numbers;
import org.jspecify.annotations.Nullable;

/** The protocol's operations, in the units that the rest of the program uses. */
final class Operations {

  // Generous guesses, which decide only how soon a request is sent again.
  private static final Duration STEP = Duration.ofNanos(30_000);

  private static final Duration BYTE = Duration.ofNanos(10_000);
  private static final Duration I2C_BYTE = Duration.ofNanos(100_000);
  private static final Duration METER = Duration.ofMillis(50);
  private static final Duration EXPOSURE = Duration.ofSeconds(1);

  private static final int LONGEST_TRANSFER = 1080;
  private static final int SPI_CHUNK = 256;

  private final Jig jig;
  private final Batcher batch;
  private @Nullable BusTiming chosen;

  Operations(Jig jig, Batcher batch) {
    this.jig = jig;
    this.batch = batch;
  }

  void pause(Duration duration) {
    for (long left = (duration.toNanos() + 999) / 1000; left > 0; left -= Op.LONGEST_WAIT_MICROS) {
      int micros = (int) Math.min(left, Op.LONGEST_WAIT_MICROS);
      batch.add(Op.WAIT.with(4).putInt(micros), Duration.ofNanos(1000L * micros));
    }
  }

  void railOn(Rail.Role role, double volts, double limitMilliamps) {
    batch.add(
        Op.RAIL_ON
            .with(5)
            .put(channel(role))
            .putShort(word(volts * 1000))
            .putShort(word(Math.ceil(limitMilliamps))),
        METER);
  }

  void railOff(Rail.Role role) {
    batch.add(Op.RAIL_OFF.with(1).put(channel(role)), STEP);
  }

  void shutDown() {
    batch.add(Op.SHUT_DOWN.with(0), EXPOSURE);
  }

  DoubleSupplier milliamps(Rail.Role role) {
    Supplier<ByteBuffer> result = batch.ask(Op.CURRENT.with(1).put(channel(role)), METER, 4);
    return () -> result.get().getInt() / 1e6;
  }

  /** No rail reaches 32 V, so the top bit is a dead rail's offset below zero, wrapped round. */
  double volts(Rail.Role role) {
    short millivolts = batch.ask(Op.VOLTAGE.with(1).put(channel(role)), METER, 2).get().getShort();
    return Math.max(0, millivolts) / 1e3;
  }

  Instrument.Light light() {
    ByteBuffer result = batch.ask(Op.LIGHT.with(0), EXPOSURE, 12).get();
    return new Instrument.Light(result.getFloat(), result.getFloat(), result.getFloat());
  }

  /** The adaptor's identifying resistor. */
  long adaptorOhms() {
    return Integer.toUnsignedLong(batch.ask(Op.ADAPTOR.with(0), METER, 4).get().getInt());
  }

  void reset(Duration low) {
    batch.add(Op.RESET.with(2).putShort(word(Math.ceil(low.toNanos() / 1e3))), STEP);
  }

  /** The timing that was last chosen, if any was. */
  Optional<BusTiming> timing() {
    return Optional.ofNullable(chosen);
  }

  void chooseBus(Bus bus, BusTiming timing) {
    chosen = timing;
    ByteBuffer operation = Op.BUS.with(13).put((byte) Codes.BUSES.indexOf(bus));
    timing.figures().values().forEach(nanos -> operation.putShort(word(nanos)));
    batch.add(operation, STEP);
  }

  void strobe(Register register, int lines) {
    batch.add(
        (register == Register.DATA ? Op.WRITE_DATA : Op.WRITE_COMMAND).with(1).put((byte) lines),
        STEP);
  }

  IntSupplier strobe(Register register) {
    return oneByte(
        batch.ask((register == Register.DATA ? Op.READ_DATA : Op.READ_STATUS).with(0), STEP, 1));
  }

  /** Chip select may rise between the bytes of one transfer, so a long one is split. */
  void spiWrite(Register register, byte[] bytes) {
    for (int from = 0; from < bytes.length; from += SPI_CHUNK) {
      byte[] chunk = Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + SPI_CHUNK));
      batch.add(
          counted(
              Op.SPI_WRITE.with(3 + chunk.length).put((byte) (register == Register.DATA ? 1 : 0)),
              chunk),
          BYTE.multipliedBy(chunk.length));
    }
  }

  Supplier<byte[]> romRead(byte[] bytes, int length) {
    Supplier<ByteBuffer> result =
        batch.ask(
            counted(Op.ROM_READ.with(4 + bytes.length), bytes).putShort(word(length)),
            BYTE.multipliedBy(length),
            length);
    return () -> {
      byte[] answer = new byte[length];
      result.get().get(answer);
      return answer;
    };
  }

  IntSupplier romCrc(byte[] bytes, int length) {
    Supplier<ByteBuffer> result =
        batch.ask(
            counted(Op.ROM_CRC.with(4 + bytes.length), bytes).putShort(word(length)),
            BYTE.multipliedBy(length),
            4);
    return () -> result.get().getInt();
  }

  BooleanSupplier i2cWrite(int address, byte[] bytes) {
    IntSupplier acknowledged =
        oneByte(
            batch.ask(
                counted(Op.I2C_WRITE.with(3 + bytes.length).put((byte) address), bytes),
                I2C_BYTE.multipliedBy(1L + bytes.length),
                1));
    return () -> acknowledged.getAsInt() == 1;
  }

  IntSupplier i2cRead(int address) {
    return oneByte(batch.ask(Op.I2C_READ.with(1).put((byte) address), I2C_BYTE.multipliedBy(2), 1));
  }

  /** The names of the signal pins that do not follow the jig. */
  List<String> faultyPins() {
    int faulty = batch.ask(Op.PIN_TEST.with(0), METER, 4).get().getInt();
    return IntStream.range(0, Codes.PINS.size())
        .filter(bit -> ((faulty >> bit) & 1) == 1)
        .mapToObj(Codes.PINS::get)
        .toList();
  }

  Frame look(Glass glass) {
    int length = 2 + 4 * glass.width() * glass.height();
    batch.makeRoom(length);
    ByteBuffer result = batch.ask(Op.LOOK.with(0), EXPOSURE, Batcher.THE_REST).get();
    if (result.remaining() != length || (result.get(0) & 0xFF) != glass.width()) {
      throw jig.fault(
          "the glass that the jig sees is not "
              + glass.width()
              + "x"
              + glass.height()
              + "; check which part is in the socket");
    }
    return new Frame(
        glass.width(), glass.height(), (x, y) -> result.getFloat(2 + 4 * (y * glass.width() + x)));
  }

  List<Complaint> complaints() {
    ByteBuffer result = batch.ask(Op.COMPLAINTS.with(0), STEP, Batcher.THE_REST).get();
    return Complaint.parse(
        UTF_8.decode(result.position(Math.min(2, result.limit()))).toString().lines().toList());
  }

  private static byte channel(Rail.Role role) {
    return (byte) role.channel();
  }

  private static ByteBuffer counted(ByteBuffer operation, byte[] bytes) {
    if (bytes.length > LONGEST_TRANSFER) {
      throw new InputException(
          "a jig can make one transfer of at most " + LONGEST_TRANSFER + " bytes");
    }
    return operation.putShort((short) bytes.length).put(bytes);
  }

  private static short word(double value) {
    if (Math.round(value) > 0xFFFF) {
      throw new InputException(Numbers.plain(value) + " is more than a jig can be asked for");
    }
    return (short) Math.round(value);
  }

  private static IntSupplier oneByte(Supplier<ByteBuffer> result) {
    return () -> result.get().get() & 0xFF;
  }
}
