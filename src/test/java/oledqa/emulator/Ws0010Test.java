package oledqa.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import oledqa.Runs;
import oledqa.bench.BusTiming;
import oledqa.bench.Register;
import oledqa.emulator.unit.Specimen;
import oledqa.emulator.unit.Variant;
import oledqa.part.Profile;
import org.junit.jupiter.api.Test;

/** What no scenario may do: the emulator's answers to a host that misuses the module. */
class Ws0010Test {
  private static final Profile PART = Runs.PARTS.find(Runs.MCOB);

  private EmulatedBench bench;

  private void power(int waitMillis, Variant... variants) {
    bench = new EmulatedBench(PART, Specimen.TYPICAL.with(List.of(variants), List.of()));
    bench.supply().on("VDD", 5, 150);
    pause(waitMillis);
  }

  private void pause(int millis) {
    bench.clock().pause(Duration.ofMillis(millis));
  }

  private void send(Register register, int... values) {
    for (int value : values) {
      bench.parallel().write(register, value);
      pause(1);
    }
  }

  private void commands(int... values) {
    send(Register.COMMAND, values);
  }

  private int status() {
    return bench.parallel().read(Register.COMMAND).getAsInt();
  }

  @Test
  void anInstructionDuringAClearIsLostAndReported() {
    power(500);
    commands(0x01, 0x85);
    assertThat(status()).isEqualTo(0x80);
    pause(5);
    assertThat(status()).isEqualTo(0x00);
    assertThat(bench.takeMisuse())
        .containsExactly("an instruction was lost: the controller was still busy");
  }

  @Test
  void itIsBusyForTenMillisecondsAndWantsFiveHundred() {
    power(9);
    assertThat(status()).isEqualTo(0x80);
    pause(490);
    commands(0x85);
    assertThat(status()).isEqualTo(0x05);
    assertThat(bench.takeMisuse()).singleElement().asString().startsWith("too early");
    commands(0x86);
    assertThat(bench.takeMisuse()).isEmpty();
  }

  @Test
  void aFastBusIsReported() {
    power(500);
    bench.parallel().setTiming(new BusTiming(499, 250, 20, 40, 20, 180));
    assertThat(bench.takeMisuse())
        .containsExactly("too fast: the cycle time is 499 ns, under the printed 500 ns");
  }

  @Test
  void overVoltageIsReported() {
    power(0);
    bench.supply().on("VDD", 5.4, 150);
    assertThat(bench.takeMisuse())
        .containsExactly("over-voltage: 5.4 V on VDD, whose absolute maximum is 5.3 V");
  }

  @Test
  void anUnpoweredModuleFloatsAndForgets() {
    power(500);
    commands(0x85);
    bench.supply().off("VDD");
    assertThat(status()).isEqualTo(0xFF);
    assertThat(bench.takeMisuse()).containsExactly("a signal was driven into an unpowered module");
    bench.supply().on("VDD", 5, 150);
    pause(500);
    assertThat(status()).isZero();
  }

  @Test
  void aStillPictureIsReportedAfterThirtySeconds() {
    power(500);
    commands(0x0E);
    pause(30_001);
    assertThat(bench.takeMisuse()).singleElement().asString().contains("over 30 s");
  }

  @Test
  void aReadStraightAfterAWriteIsStale() {
    power(500);
    send(Register.DATA, 0x41);
    assertThat(bench.parallel().read(Register.DATA).getAsInt()).isEqualTo(0x41);
  }

  @Test
  void onSomePartsPollingStraightAfterAClearSticksTheBusyFlag() {
    power(500, Variant.BUSY_STICKS_IF_POLLED);
    commands(0x01);
    status();
    pause(1000);
    assertThat(status()).isEqualTo(0x80);
  }

  @Test
  void onSomePartsZeroDataPutsTheNibblesOutOfStep() {
    for (boolean slips : new boolean[] {false, true}) {
      power(500, slips ? Variant.ZERO_DATA_SLIPS : Variant.RANDOM_RAM);
      commands(0x20, 0x80, 0x10);
      send(Register.DATA, 0, 0, 0, 0, 0, 0);
      commands(0x90, 0x50);
      int address = status() | status() >> 4;
      assertThat(address == 0x15).isNotEqualTo(slips);
    }
  }

  @Test
  void theBlinkIntervalIsAsPrinted() {
    power(500);
    commands(0x0D);
    List<Long> changes = new ArrayList<>();
    boolean lit = bench.sight().look().dots().lit(0, 0);
    while (changes.size() < 11) {
      if (bench.sight().look().dots().lit(0, 0) != lit) {
        lit = !lit;
        changes.add(bench.clock().elapsed().toMillis());
      }
    }
    assertThat((changes.get(10) - changes.get(0)) / 10.0).isCloseTo(409.6, within(4.0));
  }

  @Test
  void currentFollowsTheLitAreaAndTheSupply() {
    power(500);
    commands(0x1F, 0x0C);
    assertThat(bench.supply().milliamps("VDD").value()).isEqualTo(2);
    send(Register.DATA, IntStream.range(0, 100).map(x -> 0xFF).toArray());
    assertThat(bench.supply().milliamps("VDD").value()).isEqualTo(16);
    bench.supply().on("VDD", 4, 150);
    assertThat(bench.supply().milliamps("VDD").value()).isEqualTo(20);
  }
}
