package oledqa.jig;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import oledqa.Runs;
import oledqa.bench.CycleTime;
import oledqa.part.Profile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times jigs whose bus speed, link and clock are known. */
class StopwatchTest {
  private static final double TENTH_OF_A_SECOND = 1e8;

  /** A jig that does nothing but spend time, in nanoseconds. */
  private static final class Timed {
    final Random random = new Random(1);
    String name = "other";
    long cycle;
    long perByte;
    long latency;
    boolean clockRuns = true;
    long now;

    List<byte[]> answer(byte[] frame) {
      List<byte[]> contents = new ArrayList<>();
      new Frames.Decoder(frame.length).feed(frame, frame.length, contents::add, () -> {});
      Message.Request request = Message.Request.parse(contents.get(0)).orElseThrow();
      now += latency + random.nextLong(1 + latency / 5) + perByte * frame.length;
      byte[] body =
          request.kind() == Message.HELLO
              ? new Identity(name, 1, EnumSet.of(Identity.Capability.PARALLEL), 1100, 1100).bytes()
              : new byte[run(request.body())];
      int clock = clockRuns ? (int) (now / 1000) : 0;
      now += perByte * body.length;
      return List.of(
          new Message.Reply(
                  request.kind(), request.sequence(), Message.DONE, 1, clock, ByteBuffer.wrap(body))
              .frame());
    }

    /** Returns the length of the results. */
    private int run(ByteBuffer in) {
      int results = 0;
      while (in.hasRemaining()) {
        int code = in.get();
        int arguments = code == Op.WAIT.code ? 4 : code == Op.BUS.code ? 13 : 0;
        if (code == Op.READ_STATUS.code) {
          now += cycle;
          results++;
        } else if (code == Op.SPI_WRITE.code || code == Op.I2C_WRITE.code) {
          in.get();
          arguments = in.getShort();
          boolean i2c = code == Op.I2C_WRITE.code;
          now += cycle * (i2c ? 9L * (arguments + 1) + 2 : 8L * arguments);
          results += i2c ? 1 : 0;
        }
        in.position(in.position() + arguments);
      }
      return results;
    }

    CycleTime time(String name) {
      Profile part = Runs.PARTS.find(name);
      Scripted line = new Scripted(this::answer);
      line.baud = perByte > 10_000 ? Line.SLOW_BAUD : Line.FAST_BAUD;
      try (Jig jig = new Jig(line, Jig.PATIENCE)) {
        Batcher batch = new Batcher(jig, reply -> {});
        long from = now;
        CycleTime found =
            new Stopwatch(jig, batch, new Operations(jig, batch), part).cycleTime(part.timing());
        assertThat((double) (now - from)).isLessThan(TENTH_OF_A_SECOND);
        return found;
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "MI1602AO-WP, 13600, 10000, 2000000, 3",
    "MI1602AO-WP, 13600, 20000, 2000000, 5",
    "MCOT096016AV-WI, 3190, 20000, 1000000, 2.5",
    "MI1602AO-WP, 13600, 0, 1000000, 5.5",
    "MI1602AO-WP, 500, 10000, 1000000, 24",
    "MI1602AO-WP, 1000000, 10000, 4000000, 1.2",
    "MDOB128032HV-WS, 313, 10000, 2000000, 20",
    "MDOB128032HV-WS, 20000, 0, 250000, 1.2",
    "MCOT096016AV-WI, 2500, 10000, 1000000, 1.6",
    "MCOT096016AV-WI, 10000, 10000, 8000000, 9",
    "MCOT096016AV-WI, 100000, 10000, 1000000, 1.1"
  })
  void theRangeHoldsTheTrueCycle(
      String part, long cycle, long perByte, long latency, double widest) {
    Timed jig = new Timed();
    jig.cycle = cycle;
    jig.perByte = perByte;
    jig.latency = latency;

    CycleTime.Known found = (CycleTime.Known) jig.time(part);

    assertThat((double) cycle).isBetween(found.least(), found.most());
    assertThat(found.most() / found.least()).isLessThan(widest);
  }

  @ParameterizedTest
  @CsvSource({
    "1000000, false, clock does not show",
    "16000000, true, too slowly",
    "40000000, true, too slowly"
  })
  void whatCannotBeTimedIsUnknown(long latency, boolean clockRuns, String why) {
    Timed jig = new Timed();
    jig.cycle = 13_600;
    jig.latency = latency;
    jig.clockRuns = clockRuns;
    assertThat(((CycleTime.Unknown) jig.time(Runs.MI)).why()).contains(why);
  }

  @ParameterizedTest
  @CsvSource({
    "MI1602AO-WP, 13600",
    "WEH000802ALPP5N00000, 13600",
    "MDOB128032HV-WS, 313",
    "MCOT096016AV-WI, 3190"
  })
  void theReferenceFirmwareNeedsNoTiming(String part, double cycle) {
    Timed jig = new Timed();
    jig.name = "oledqa Mega 2560 jig";
    assertThat(jig.time(part))
        .isEqualTo(new CycleTime.Known(cycle, cycle, "counted in a simulation of this firmware"));
  }
}
