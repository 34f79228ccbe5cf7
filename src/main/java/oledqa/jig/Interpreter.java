package oledqa.jig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import oledqa.bench.Bench;
import oledqa.bench.BusTiming;
import oledqa.bench.Photometer;
import oledqa.bench.Register;
import oledqa.bench.SpiBus;
import oledqa.part.Bus;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import org.jspecify.annotations.Nullable;

/** Runs a batch's operations on a served jig's socket. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer wraps a whole array.
final class Interpreter {
  private static final int FLOATING = 0xFF;
  private static final int LEAST_MILLIVOLTS = 1500;
  private static final int[] MOST_MILLIVOLTS = {5500, 5500, 9000};
  private static final int MOST_COMPLAINTS = 20;

  private final Socket socket;
  private final Bench bench;
  private final Identity identity;
  private final long adaptorOhms;
  private final Set<String> complaints = new LinkedHashSet<>();
  private final ByteBuffer out = Frames.buffer(Message.LONGEST_BODY);
  private @Nullable Bus bus;

  Interpreter(Socket socket, Identity identity, long adaptorOhms) {
    this.socket = socket;
    this.bench = socket.bench;
    this.identity = identity;
    this.adaptorOhms = adaptorOhms;
  }

  /** Returns whether anything was on. */
  boolean shutDown() {
    return socket.shutDown();
  }

  /** For a new session, which is not to hear of what the last one did. */
  void reset() {
    shutDown();
    bench.takeMisuse();
    complaints.clear();
    bus = null;
  }

  boolean hasComplaints() {
    bench.takeMisuse().stream()
        .filter(complaint -> complaints.size() < MOST_COMPLAINTS)
        .forEach(complaints::add);
    return !complaints.isEmpty();
  }

  /** Returns the results, or throws a {@link Refusal}. */
  byte[] run(ByteBuffer in) {
    out.clear();
    socket.channels.catchUp();
    while (in.hasRemaining()) {
      int code = in.get() & 0xFF;
      try {
        perform(Op.of(code).filter(this::offers).orElseThrow(IllegalArgumentException::new), in);
      } catch (BufferUnderflowException | BufferOverflowException | IllegalArgumentException e) {
        throw new Refusal(Message.BAD_REQUEST, code);
      }
    }
    socket.watchCurrent();

    return Arrays.copyOf(out.array(), out.position());
  }

  private boolean offers(Op op) {
    return switch (op) {
      case CURRENT -> !identity.has(Identity.Capability.RELAYS);
      case LIGHT -> identity.has(Identity.Capability.LIGHT);
      case LOOK -> identity.has(Identity.Capability.SIGHT);
      case ADAPTOR -> identity.has(Identity.Capability.ADAPTOR);
      default -> true;
    };
  }

  private void perform(Op op, ByteBuffer in) {
    switch (op) {
      case WAIT ->
          bench
              .clock()
              .pause(Duration.ofNanos(1000L * within(in.getInt(), 0, Op.LONGEST_WAIT_MICROS)));
      case RAIL_ON -> {
        int channel = channel(in);
        double volts = within(word(in), LEAST_MILLIVOLTS, MOST_MILLIVOLTS[channel]) / 1000.0;
        int limit = word(in);
        if (channel > 0) {
          requirePower(op);
        }
        socket.on(channel, volts, limit);
      }
      case RAIL_OFF -> socket.off(channel(in));
      case SHUT_DOWN -> socket.shutDown();
      case CURRENT -> out.putInt((int) Math.round(1e6 * socket.channels.milliamps(channel(in))));
      case VOLTAGE ->
          out.putShort((short) Math.max(0, Math.round(1e3 * socket.channels.volts(channel(in)))));
      case LIGHT -> {
        Photometer.Light light = bench.photometer().measure();
        out.putFloat((float) light.luminance().value())
            .putFloat((float) light.x().value())
            .putFloat((float) light.y().value());
      }
      case ADAPTOR -> out.putInt((int) adaptorOhms);
      case BUS -> chooseBus(in);
      case LOOK -> look();
      case COMPLAINTS -> {
        byte[] text = String.join("\n", complaints).getBytes(UTF_8);
        complaints.clear();
        out.putShort((short) text.length).put(text);
      }
      default -> {
        requirePower(op);
        signal(op, in);
      }
    }
  }

  private void signal(Op op, ByteBuffer in) {
    switch (op) {
      case RESET -> {
        Duration low = Duration.ofNanos(1000L * word(in));
        if (on(bus == Bus.I2C ? Bus.I2C : Bus.SPI)) {
          bench.resetLine().pulse(low);
        }
      }
      case WRITE_COMMAND, WRITE_DATA -> {
        int lines = in.get() & 0xFF;
        if (on(Bus.PARALLEL)) {
          bench.parallel().write(register(op == Op.WRITE_DATA), lines);
        }
      }
      case READ_STATUS, READ_DATA ->
          out.put(
              (byte)
                  (on(Bus.PARALLEL)
                      ? bench.parallel().read(register(op == Op.READ_DATA)).getAsInt()
                      : FLOATING));
      case SPI_WRITE -> {
        Register register = register(within(in.get(), 0, 1) == 1);
        byte[] bytes = counted(in);
        if (on(Bus.SPI)) {
          bench.spi().write(register, bytes);
        }
      }
      case ROM_READ -> out.put(askRom(counted(in), word(in)));
      case ROM_CRC -> out.putInt(SpiBus.checksum(askRom(counted(in), word(in))));
      case I2C_WRITE -> {
        int address = address(in);
        byte[] bytes = counted(in);
        out.put((byte) (on(Bus.I2C) && bench.i2c().write(address, bytes).getAsBoolean() ? 1 : 0));
      }
      case I2C_READ -> {
        int address = address(in);
        out.put((byte) (on(Bus.I2C) ? bench.i2c().read(address).getAsInt() : FLOATING));
      }
      // The pin test: a served jig has no wires to be faulty.
      default -> out.putInt(0);
    }
  }

  private void chooseBus(ByteBuffer in) {
    Bus chosen = Codes.BUSES.get(within(in.get(), 0, Codes.BUSES.size() - 1));
    BusTiming timing = new BusTiming(word(in), word(in), word(in), word(in), word(in), word(in));
    bus = chosen;
    if (socket.hears(chosen)) {
      switch (chosen) {
        case PARALLEL -> bench.parallel().setTiming(timing);
        case SPI -> bench.spi().setTiming(timing);
        case I2C -> bench.i2c().setTiming(timing);
      }
    }
  }

  private byte[] askRom(byte[] bytes, int length) {
    if (on(Bus.SPI)) {
      return bench.spi().askFontRom(bytes, length).get();
    }
    byte[] floating = new byte[length];
    Arrays.fill(floating, (byte) FLOATING);
    return floating;
  }

  private void look() {
    Glass glass = socket.glass();
    Frame frame = bench.sight().look();
    out.put((byte) glass.width()).put((byte) glass.height());
    for (int i = 0; i < glass.width() * glass.height(); i++) {
      out.putFloat((float) frame.luminance(i % glass.width(), i / glass.width()));
    }
  }

  /** Refuses an operation for a bus that was not chosen. Returns whether a module hears it. */
  private boolean on(Bus needed) {
    if (bus != needed) {
      throw new IllegalArgumentException();
    }
    return socket.hears(needed);
  }

  private void requirePower(Op op) {
    if (!socket.powered()) {
      throw new Refusal(Message.UNPOWERED, op.code);
    }
  }

  private static Register register(boolean data) {
    return data ? Register.DATA : Register.COMMAND;
  }

  private static int channel(ByteBuffer in) {
    return within(in.get(), 0, Codes.CHANNELS.size() - 1);
  }

  private static int address(ByteBuffer in) {
    return within(in.get(), 0, 0x7F);
  }

  private static int word(ByteBuffer in) {
    return in.getShort() & 0xFFFF;
  }

  private static byte[] counted(ByteBuffer in) {
    byte[] bytes = new byte[word(in)];
    in.get(bytes);
    return bytes;
  }

  private static int within(int value, int min, int max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException();
    }
    return value;
  }
}
