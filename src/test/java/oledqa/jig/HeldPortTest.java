package oledqa.jig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import oledqa.Runs;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class HeldPortTest {
  private static final Profile PART = Runs.PARTS.find(Runs.WEH);

  private final EmulatedBench bench = new EmulatedBench(PART, Specimen.TYPICAL);
  private final JigServer server = new JigServer(PART, bench, true, false);
  private final List<Scripted> opened = new ArrayList<>();
  private final HeldPort port = new HeldPort(this::open);
  private int framesToLose;

  private Line open() {
    Scripted line =
        new Scripted(bytes -> framesToLose-- > 0 ? List.of() : server.take(bytes, bytes.length));
    opened.add(line);
    return line;
  }

  private Jig session() {
    return port.session(Jig.PATIENCE, () -> false);
  }

  @AfterEach
  void close() {
    port.close();
    assertThat(opened).allMatch(line -> line.closed);
  }

  @Test
  void eachSessionHasItsOwnCountsAndEndsUnpoweredOnTheOnePort() {
    for (int unit = 0; unit < 3; unit++) {
      try (Jig jig = session()) {
        assertThat(List.of(jig.roundTrips(), jig.retries())).containsExactly(1, 0);
        framesToLose = 1;
        JigBench powered = new JigBench(jig, PART, Instruments.ofEmulator(), null);
        powered.supply().on("VDD", 5, 150);
        powered.catchUp();
        assertThat(jig.retries()).isPositive();
        assertThat(bench.supply().volts("VDD").value()).isPositive();
      }
      assertThat(bench.supply().volts("VDD").value()).isZero();
    }
    assertThat(opened).singleElement().matches(line -> !line.closed);
  }

  @Test
  void aPortThatGoesInMidTestIsOpenedAgainForTheNext() {
    try (Jig jig = session()) {
      opened.get(0).gone = true;
      assertThatThrownBy(jig::poll).hasMessageContaining("gone");
    }
    session().close();
    assertThat(opened).hasSize(2);
  }

  @Test
  void aPortThatWentBetweenUnitsCostsNoTest() {
    session().close();
    opened.get(0).gone = true;
    session().close();
    assertThat(opened).hasSize(2);
  }

  @Test
  @Timeout(60)
  void anIdlePortThatGoesIsLetGo() throws InterruptedException {
    session().close();
    opened.get(0).gone = true;
    while (!opened.get(0).closed) {
      Thread.sleep(10);
    }
  }

  @Test
  void aLostHelloIsSaidAgainAndIsNoRetry() {
    framesToLose = 1;
    try (Jig jig = session()) {
      assertThat(jig.retries()).isZero();
    }
  }

  @Test
  void theWaitForASilentJigCanBeGivenUp() {
    framesToLose = Integer.MAX_VALUE;
    assertThatThrownBy(() -> port.session(Jig.PATIENCE, () -> true))
        .hasMessageContaining("interrupted");
    assertThat(opened).singleElement().matches(line -> line.closed);
  }
}
