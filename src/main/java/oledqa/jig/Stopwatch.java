package oledqa.jig;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import oledqa.bench.BusTiming;
import oledqa.bench.CycleTime;
import oledqa.bench.Register;
import oledqa.part.Bus;
import oledqa.part.Profile;

/**
 * Finds the bus cycle that a jig reaches, which the protocol gives it no way to say.
 *
 * <p>A burst of traffic that changes nothing is timed against an empty batch, by the jig's clock.
 * That clock is read only with each reply, so the difference also holds the time of the burst's
 * bytes on the serial line: all of it behind a UART, and next to none on native USB. The answer is
 * therefore a range. Times are in nanoseconds.
 */
@SuppressWarnings("ByteBufferBackingArray") // The buffer wraps a whole array.
final class Stopwatch {
  /** What the reference firmware reaches when asked for a timing no slower than {@code asked}. */
  private record Counted(Bus bus, BusTiming asked, int cycle) {}

  private static final List<String> FIRMWARE =
      List.of("oledqa Mega 2560 jig", "oledqa Mega 2560 relay jig");

  /** WaveformTest holds these to the compiled firmware. */
  private static final List<Counted> COUNTED =
      List.of(
          new Counted(Bus.PARALLEL, new BusTiming(500, 250, 20, 40, 20, 200), 13_600),
          new Counted(Bus.SPI, new BusTiming(100, 20, 15, 15, 15, 9), 313),
          new Counted(Bus.I2C, new BusTiming(2500, 0, 0, 100, 300, 0), 3190));

  private static final long BUDGET = 85_000_000;
  private static final long LONGEST_BURST = 15_000_000;
  private static final long LEAST_JITTER = 100_000;
  private static final int ROUND_TRIPS = 7;

  /** In bytes or strobes. Each count is even, which keeps a 4-bit bus in step. */
  private static final int PROBE = 32;

  private static final int MOST = 1000;

  /** The bytes of a batch beside those that reach the bus, at most. */
  private static final int HEADS = 16;

  private static final byte NO_OPERATION = (byte) 0xE3;

  private final Jig jig;
  private final Batcher batch;
  private final Operations operations;
  private final Profile part;
  private boolean disturbed;

  Stopwatch(Jig jig, Batcher batch, Operations operations, Profile part) {
    this.jig = jig;
    this.batch = batch;
    this.operations = operations;
    this.part = part;
  }

  CycleTime cycleTime(BusTiming asked) {
    if (jig.identity().has(Identity.Capability.REFERENCE)) {
      return CycleTime.emulated(asked);
    }
    return counted(asked).orElseGet(() -> measure(asked));
  }

  private Optional<CycleTime> counted(BusTiming asked) {
    return COUNTED.stream()
        .filter(known -> FIRMWARE.contains(jig.identity().name()) && known.bus() == part.bus())
        .filter(
            known ->
                asked.figures().entrySet().stream()
                    .allMatch(
                        figure ->
                            figure.getValue()
                                <= known.asked().figures().getOrDefault(figure.getKey(), 0)))
        .filter(known -> asked.cycle() == known.asked().cycle())
        .findFirst()
        .map(
            known ->
                new CycleTime.Known(
                    known.cycle(), known.cycle(), "counted in a simulation of this firmware"));
  }

  /** Leaves the bus at the timing that it had. */
  CycleTime measure(BusTiming asked) {
    Optional<BusTiming> before = operations.timing();
    operations.chooseBus(part.bus(), asked);
    batch.flush();
    CycleTime found = timeBursts(asked);
    before.ifPresent(timing -> operations.chooseBus(part.bus(), timing));
    return disturbed
        ? new CycleTime.Unknown("the link to the jig is too noisy to time it by")
        : found;
  }

  private CycleTime timeBursts(BusTiming asked) {
    CycleTime slowLink =
        new CycleTime.Unknown("the jig answers too slowly to be timed within 0.1 s");
    long first = time(0);
    // One slow answer may be the host's own doing.
    if (3 * first > BUDGET) {
      return slowLink;
    }
    long second = time(0);
    long empty = Math.min(first, second);
    long jitter = Math.max(LEAST_JITTER, Math.abs(first - second) + empty / 4);
    long left = BUDGET - first - second - (ROUND_TRIPS - 2) * empty;
    if (left < LONGEST_BURST) {
      return slowLink;
    }
    long burst = time(PROBE);
    long probing = Math.max(0, burst - empty);
    // There are two bursts, and the reply to each may take as long again.
    long each = Math.min(LONGEST_BURST, (left - probing) / 4);
    int count = (int) Math.min(MOST, each * PROBE / (probing + jitter)) & ~1;
    if (count > PROBE) {
      burst = time(count);
      // A long reply is sent after the clock is read, and would count against the next batch.
      time(0);
      burst = Math.min(burst, time(count));
    } else {
      count = PROBE;
    }
    double most = (burst - empty + jitter) / cycles(count);
    double least = (burst - empty - jitter - jig.nanosAByte() * (count + HEADS)) / cycles(count);
    if (burst <= empty || most < asked.cycle()) {
      return new CycleTime.Unknown("the jig's clock does not show the time that its bus takes");
    }
    return new CycleTime.Known(
        Math.max(least, asked.cycle()), most, "the mean of a burst, timed by the jig's clock");
  }

  private double cycles(int count) {
    return switch (part.bus()) {
      case PARALLEL -> count;
      case SPI -> 8.0 * count;
      case I2C -> 9.0 * (count + 2);
    };
  }

  /** From the last reply to that of a batch with so many status reads or empty commands. */
  private long time(int count) {
    long from = jig.elapsed().toNanos();
    int trips = jig.roundTrips();
    int retries = jig.retries();
    if (count == 0) {
      operations.pause(Duration.ofNanos(1));
    } else {
      queue(count);
    }
    batch.flush();
    disturbed |= jig.roundTrips() != trips + 1 || jig.retries() != retries;
    return jig.elapsed().toNanos() - from;
  }

  private void queue(int count) {
    byte[] bytes = new byte[count];
    Arrays.fill(bytes, NO_OPERATION);
    switch (part.bus()) {
      // A character controller is busy after any write, so only reads can follow each other at
      // speed.
      case PARALLEL ->
          IntStream.range(0, count).forEach(each -> operations.strobe(Register.COMMAND));
      case SPI -> operations.spiWrite(Register.COMMAND, bytes);
      case I2C ->
          operations.i2cWrite(
              part.i2cAddress(), Frames.buffer(1 + count).put((byte) 0).put(bytes).array());
    }
  }
}
