package oledqa.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import oledqa.Runs;
import oledqa.emulator.unit.Specimen;
import oledqa.jig.Frames;
import oledqa.jig.HeldPort;
import oledqa.jig.Jig;
import oledqa.jig.Line;
import oledqa.jig.SerialLine;
import oledqa.part.Profile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The host against the Mega's own boot loader, with the firmware behind it. */
class BootLoaderTest {
  private static final byte[] HELLO = Frames.encode(HexFormat.of().parseHex("010000"));

  private Simulator mega;

  private void plugIn(Board board) {
    Profile part = Runs.PARTS.find(Runs.WEH);
    mega =
        board == Board.RELAY
            ? Simulator.withBootLoader(part, Specimen.TYPICAL, channel -> 5)
            : Simulator.withBootLoader(part, Specimen.TYPICAL);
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

  @ParameterizedTest
  @EnumSource
  void theHostOutwaitsTheLoaderThatItsFirstHellosHaveWoken(Board board) {
    plugIn(board);
    String port = mega.port();
    long start = System.nanoTime();
    List<Integer> speeds = new ArrayList<>();
    try (HeldPort held =
        new HeldPort(() -> new Tapped(SerialLine.open(port), Duration.ZERO, speeds))) {
      for (String way : new String[] {"a port just opened", "the same port, held"}) {
        speeds.clear();
        try (Jig jig = held.session(Simulator.PATIENCE, () -> false)) {
          report(board + ", " + way, start);
          jig.poll();
          assertThat(jig.identity().name()).isEqualTo(board.title);
        }
        start = System.nanoTime();
      }
    }
    // The third pair of hellos comes after 12 s, and would have put the start off further.
    assertThat(timeInLoader()).isBetween(Duration.ofSeconds(5), Duration.ofSeconds(12));
    assertThat(speeds.get(0)).as("the first hello's speed, once held").isEqualTo(board.baud);
    assertThat(mega.events("coil")).isEmpty();
    assertThat(mega.complaints()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aPortKnownForAMegasNeverWakesTheLoader(Board board) {
    plugIn(board);
    String port = mega.port();
    long start = System.nanoTime();
    Line line = new Tapped(SerialLine.open(port), Duration.ofMillis(1500), new ArrayList<>());
    try (Jig jig = new Jig(line, Simulator.PATIENCE)) {
      report(board + ", a Mega's USB ids", start);
      assertThat(jig.identity().name()).isEqualTo(board.title);
    }
    assertThat(timeInLoader()).isLessThan(Duration.ofSeconds(1));
  }

  @Test
  void theLoaderStartsTheFirmwareAgainAfterTheWatchdogsReset() {
    plugIn(Board.RELAY);
    mega.port();
    try (Line line = mega.line()) {
      mega.awaitFirmware();
      mega.command("hang", 0);

      assertThat(Simulator.nanos(mega.cycle() - mega.events("restart").get(0).cycle()))
          .isLessThan(1_000_000_000);
      assertThat(new Jig(line, Simulator.PATIENCE).identity().name()).isEqualTo(Board.RELAY.title);
    }
  }

  @ParameterizedTest
  @CsvSource({"500000, true", "1000000, false"})
  void theSimulatedFirmwareUnderstandsOnlyItsOwnSpeed(int baud, boolean understood) {
    mega = new Simulator(Runs.PARTS.find(Runs.WEH), Specimen.TYPICAL, channel -> 5);
    try (Line line = SerialLine.open(mega.port())) {
      line.setBaud(baud);
      long before = mega.cycle();
      line.write(HELLO);
      byte[] answer = new byte[100];
      int count = 0;
      while (mega.cycle() == before) {
        count += line.read(answer);
      }
      mega.leaveAlone(Duration.ofMillis(10));
      count += line.read(answer);

      assertThat(count > Board.RELAY.title.length()).isEqualTo(understood);
    }
  }

  @Test
  void aHelloEvery300MillisecondsKeepsTheFirmwareFromStarting() throws InterruptedException {
    plugIn(Board.CUSTOM);
    int hellos = 22;
    Duration apart = Duration.ofMillis(300);
    try (Line line = SerialLine.open(mega.port())) {
      for (int i = 0; i < hellos; i++) {
        line.write(HELLO);
        Thread.sleep(apart.toMillis());
      }
      assertThat(timeInLoader()).isGreaterThan(apart.multipliedBy(hellos).plusSeconds(4));
      assertThat(line.read(new byte[100])).as("bytes of answer").isZero();
    }
  }

  /** Notes the speed of each write, and has the start-up that USB ids would give a real port. */
  private record Tapped(Line line, Duration startUp, List<Integer> speeds) implements Line {
    @Override
    public String name() {
      return line.name();
    }

    @Override
    public int baud() {
      return line.baud();
    }

    @Override
    public void setBaud(int baud) {
      line.setBaud(baud);
    }

    @Override
    public int read(byte[] into) {
      return line.read(into);
    }

    @Override
    public void write(byte[] bytes) {
      speeds.add(line.baud());
      line.write(bytes);
    }

    @Override
    public void close() {
      line.close();
    }
  }
}
