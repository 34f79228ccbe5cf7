package oledqa.driver;

import java.time.Duration;
import java.util.Optional;
import java.util.function.IntSupplier;
import oledqa.bench.Bench;
import oledqa.bench.BusTiming;
import oledqa.bench.Register;
import oledqa.trace.Token;
import org.jspecify.annotations.Nullable;

/**
 * Bytes over a 6800 bus of 8 or 4 data lines.
 *
 * <p>It waits a fixed time after each byte instead of polling the busy flag: real WS0010s can stay
 * busy for good when polled straight after a clear, and a fixed wait needs no round trip to a jig.
 */
final class ParallelLink implements Link {
  private static final int CLEAR = 0x01;
  private static final int HOME = 0x02;

  /**
   * No time is published for a US2066. Drivers allow up to 2 ms, and six-dot fonts a fifth more.
   */
  private static final Duration HOMING = Duration.ofNanos(2_500_000);

  /** The slowest instruction time that a vendor quotes, but for a clear, is 0.6 ms. */
  private static final Duration INSTRUCTION = Duration.ofMillis(1);

  /** A clear takes up to 6.2 ms. */
  private static final Duration LONGEST = Duration.ofMillis(10);

  private final Bench bench;
  private final boolean patient;
  private boolean fourBits;
  private Duration instruction = INSTRUCTION;

  /** A patient link allows for a clear after every strobe, as the nibbles may be out of step. */
  ParallelLink(Bench bench, boolean patient) {
    this.bench = bench;
    this.patient = patient;
  }

  @Override
  public void configure(BusTiming timing, int dataLines) {
    bench.parallel().setTiming(timing);
    fourBits = dataLines == 4;
  }

  @Override
  public void allow(@Nullable Duration time) {
    instruction = time == null ? INSTRUCTION : time;
  }

  @Override
  public void write(Register register, byte[] bytes, boolean hurried) {
    for (byte value : bytes) {
      if (fourBits) {
        bench.parallel().write(register, value & 0xF0);
        if (patient && !hurried) {
          bench.clock().pause(LONGEST);
        }
      }
      bench.parallel().write(register, (fourBits ? value << 4 : value) & 0xFF);
      if (!hurried) {
        int command = register == Register.COMMAND ? value : 0;
        bench
            .clock()
            .pause(
                command == CLEAR || patient
                    ? LONGEST
                    : (command & ~1) == HOME ? HOMING : instruction);
      }
    }
  }

  @Override
  public void nibble(int value) {
    bench.parallel().write(Register.COMMAND, value << 4);
    // The nibble may complete any instruction.
    bench.clock().pause(LONGEST);
  }

  @Override
  public IntSupplier read(Register register) {
    IntSupplier first = bench.parallel().read(register);
    IntSupplier value = first;
    if (fourBits) {
      IntSupplier second = bench.parallel().read(register);
      value = () -> (first.getAsInt() & 0xF0) | (second.getAsInt() >> 4);
    }
    if (register == Register.DATA) {
      bench.clock().pause(instruction);
    }
    return value;
  }

  @Override
  public Optional<String> objection(Token token) {
    return token instanceof Token.Reset
        ? Optional.of("this module has no reset pin")
        : Optional.empty();
  }
}
