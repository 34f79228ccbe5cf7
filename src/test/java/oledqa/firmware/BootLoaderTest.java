package oledqa.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HexFormat;
import oledqa.Runs;
import oledqa.emulator.unit.Specimen;
import oledqa.jig.Frames;
import oledqa.jig.HeldPort;
import oledqa.jig.Jig;
import oledqa.jig.Line;
import oledqa.jig.SerialLine;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The host against the Mega's own boot loader, with the firmware behind it. */
class BootLoaderTest {
  private static final String NAME = "oledqa Mega 2560 jig";

  private Simulator mega;

  @BeforeEach
  void plugIn() {
    mega = Simulator.withBootLoader(Runs.PARTS.find(Runs.WEH), Specimen.TYPICAL);
  }

  @AfterEach
  void unplug() {
    if (mega != null) {
      mega.close();
    }
  }

  /** In simulated time, from the opening of the port. */
  private Duration timeInLoader() {
    return Duration.ofNanos(Simulator.nanos(mega.events("booted").get(0).cycle()));
  }

  private static void report(String way, long start) {
    System.out.printf("%s: connected after %.2f s%n", way, (System.nanoTime() - start) / 1e9);
  }

  @Test
  void theHostOutwaitsTheLoaderThatItsFirstHellosHaveWoken() {
    String port = mega.port();
    long start = System.nanoTime();
    try (HeldPort held = new HeldPort(() -> SerialLine.open(port))) {
      for (String way : new String[] {"a port just opened", "the same port, held"}) {
        try (Jig jig = held.session(Simulator.PATIENCE, () -> false)) {
          report(way, start);
          jig.poll();
          assertThat(jig.identity().name()).isEqualTo(NAME);
        }
        start = System.nanoTime();
      }
    }
    // The third pair of hellos comes after 12 s, and would have put the start off further.
    assertThat(timeInLoader()).isBetween(Duration.ofSeconds(5), Duration.ofSeconds(12));
    assertThat(mega.complaints()).isEmpty();
  }

  @Test
  void aPortKnownForAMegasNeverWakesTheLoader() {
    String port = mega.port();
    long start = System.nanoTime();
    try (Jig jig = new Jig(new OfAMega(SerialLine.open(port)), Simulator.PATIENCE)) {
      report("a Mega's USB ids", start);
      assertThat(jig.identity().name()).isEqualTo(NAME);
    }
    assertThat(timeInLoader()).isLessThan(Duration.ofSeconds(1));
  }

  @Test
  void aHelloEvery300MillisecondsKeepsTheFirmwareFromStarting() throws InterruptedException {
    byte[] hello = Frames.encode(HexFormat.of().parseHex("010000"));
    int hellos = 22;
    Duration apart = Duration.ofMillis(300);
    try (Line line = SerialLine.open(mega.port())) {
      for (int i = 0; i < hellos; i++) {
        line.write(hello);
        Thread.sleep(apart.toMillis());
      }
      assertThat(timeInLoader()).isGreaterThan(apart.multipliedBy(hellos).plusSeconds(4));
      assertThat(line.read(new byte[100])).as("bytes of answer").isZero();
    }
  }

  /** A pseudo-terminal has no USB ids. */
  private record OfAMega(Line line) implements Line {
    @Override
    public Duration startUp() {
      return Duration.ofMillis(1500);
    }

    @Override
    public String name() {
      return line.name();
    }

    @Override
    public int read(byte[] into) {
      return line.read(into);
    }

    @Override
    public void write(byte[] bytes) {
      line.write(bytes);
    }

    @Override
    public void close() {
      line.close();
    }
  }
}
