package oledqa.firmware;

import static oledqa.firmware.RawHost.bus;
import static oledqa.firmware.RawHost.pause;
import static oledqa.firmware.RawHost.railOn;
import static oledqa.firmware.RawHost.u16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.TreeSet;
import oledqa.Runs;
import oledqa.emulator.unit.Specimen;
import oledqa.firmware.Simulator.Event;
import oledqa.jig.Jig;
import oledqa.jig.JigCheck;
import oledqa.jig.Station;
import oledqa.part.Profile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What docs/protocol.md promises of a jig, seen at the socket. */
class ProtocolTest {
  private static final Profile PART = Runs.PARTS.find(Runs.MCOT);
  private static final String I2C = bus(2, 2500, 0, 0, 100, 300, 0);
  private static final String LOGIC_ON = I2C + railOn(0, 2800, 20) + pause(1000);
  private static final String PANEL_ON = railOn(2, 7251, 50);
  private static final String LIGHT_ALL_DOTS = "30 3C 0F00 00 A80F A1 C8 DA02 81AF D9F1 DB20 A5 AF";

  private Simulator simulator;
  private RawHost host;

  private void start(Specimen unit) {
    simulator = new Simulator(PART, unit);
    host = new RawHost(simulator);
    simulator.record();
  }

  @AfterEach
  void stop() {
    if (host != null) {
      host.close();
    }
    if (simulator != null) {
      simulator.close();
    }
  }

  private static double millis(long from, long to) {
    return Simulator.nanos(to - from) / 1e6;
  }

  private long cycleOf(String rail) {
    return simulator.events("rail").stream()
        .filter(event -> event.detail().equals(rail))
        .findFirst()
        .orElseThrow(() -> new AssertionError("never seen: rail " + rail))
        .cycle();
  }

  private List<Event> cuts() {
    return simulator.events("rail").stream().filter(e -> e.detail().endsWith(" 0.000")).toList();
  }

  private List<Double> voltsOn(int channel) {
    return simulator.events("rail").stream()
        .filter(event -> event.detail().startsWith(channel + " "))
        .map(event -> Double.parseDouble(event.detail().substring(2)))
        .toList();
  }

  /** The panel, 100 ms, the signals, and only then the logic. */
  private void assertShutDownInOrder() {
    Waveform wave = new Waveform(simulator);
    long signalsLow = wave.falls(Waveform.SCL).last();

    assertThat(millis(cycleOf("2 0.000"), signalsLow)).isBetween(100.0, 105.0);
    assertThat(millis(wave.falls(Waveform.RES).last(), signalsLow)).isGreaterThan(100);
    assertThat(wave.moves(-1).last()).isLessThan(cycleOf("0 0.000"));
    assertThat(wave.last()).isZero();
    assertThat(simulator.complaints()).isEmpty();
  }

  @Test
  void aShortIsCutOnceInrushHasHadItsTimeAndEndsItsBatch() {
    start(Runs.faulty(PART, "supply-short:VCC"));

    assertThat(host.batch(LOGIC_ON, PANEL_ON, LIGHT_ALL_DOTS)).hasToString("3 02");

    assertThat(millis(cycleOf("2 7.032"), cycleOf("2 0.000"))).isBetween(9.0, 11.0);
    assertThat(simulator.events("i2c-write")).isEmpty();
    assertShutDownInOrder();
  }

  @Test
  void theChargingOfCapacitorsIsNoShort() {
    start(Specimen.TYPICAL);
    simulator.command("inrush-micros", 8900);

    assertThat(host.batch(LOGIC_ON, PANEL_ON)).hasToString("0");
  }

  @ParameterizedTest
  @ValueSource(ints = {980, 1000, 1020})
  void aRailIsTrimmedFromBelowWhateverItsAmplifiersGain(int permille) {
    start(Specimen.TYPICAL);
    simulator.emptySocket();
    simulator.command("gain-permille", permille);
    int before = 0;
    for (int[] rail : new int[][] {{0, 3030}, {0, 5270}, {0, 5270}, {0, 1680}, {2, 7470}}) {
      int from = voltsOn(rail[0]).size();
      host.done(railOn(rail[0], rail[1], 20));

      List<Double> volts = voltsOn(rail[0]);
      assertThat(volts.get(volts.size() - 1)).isCloseTo(rail[1] / 1000.0, within(0.004));
      assertThat(volts.subList(from, volts.size()))
          .allMatch(each -> each < rail[1] / 1000.0 + 0.004)
          .hasSizeLessThan(rail[1] == before ? 1 : 4);
      before = rail[1];
    }
  }

  @Test
  void aRailThatComesUpTooHighIsCutAtOnceAndNeverSeesASignal() {
    start(Specimen.TYPICAL);
    simulator.command("gain-permille", 1100);

    assertThat(host.batch(LOGIC_ON)).hasToString("7 00");

    assertThat(millis(cycleOf("0 2.988"), cycleOf("0 0.000"))).isLessThan(2);
    assertThat(simulator.events("lines")).isEmpty();
    simulator.command("gain-permille", 1000);
    assertThat(host.batch(LOGIC_ON)).hasToString("0");
  }

  /** The panel's ceiling is the nearer, at 3.4 % over its setting. */
  @ParameterizedTest
  @CsvSource({"1030, 0", "1045, 7 02"})
  void aRailThatRisesLaterIsCutAndToldToTheNextBatch(int permille, String reply) {
    start(Specimen.TYPICAL);
    host.done(LOGIC_ON, PANEL_ON);
    simulator.command("gain-permille", permille);
    simulator.leaveAlone(Duration.ofMillis(2));

    assertThat(cuts()).hasSize(reply.equals("0") ? 0 : 2);
    assertThat(host.batch()).hasToString(reply);
    assertThat(host.batch()).hasToString("0");
  }

  @Test
  void aRailThatReadsFarTooLowIsNotDrivenUpToMatch() {
    start(Specimen.TYPICAL);
    simulator.command("gain-permille", 900);

    assertThat(host.batch(LOGIC_ON)).hasToString("5 02");
    assertThat(voltsOn(0)).containsExactly(2.444, 0.0);
  }

  @Test
  void theWatchdogCutsTheRailsOfAProcessorThatHasHung() {
    start(Specimen.TYPICAL);
    host.done(LOGIC_ON, PANEL_ON);

    simulator.command("hang", 0);

    assertThat(cuts()).hasSize(2);
    assertThat(host.batch()).hasToString("1");
  }

  @Test
  void aShortedLogicRailNeverSeesASignal() {
    start(Runs.faulty(PART, "supply-short:VDD"));

    assertThat(host.batch(LOGIC_ON)).hasToString("3 00");

    assertThat(millis(cycleOf("0 2.716"), cycleOf("0 0.000"))).isBetween(9.0, 11.0);
    assertThat(simulator.events("lines")).isEmpty();
  }

  /** With every dot lit, this unit's panel draws 10 mA, from 100 ms after the command. */
  @ParameterizedTest
  @CsvSource({"9, 3 02", "11, 0"})
  void anOverCurrentBetweenBatchesIsToldToTheNextWhichIsNotRun(int limit, String reply) {
    start(Runs.faulty(PART, "rail-current:VCC,200"));
    host.done(LOGIC_ON, railOn(2, 7251, limit), LIGHT_ALL_DOTS);
    simulator.leaveAlone(Duration.ofMillis(300));
    boolean cut = !reply.equals("0");

    assertThat(cuts()).hasSize(cut ? 2 : 0);
    assertThat(host.batch("07 0300")).hasToString(reply);
    assertThat(simulator.events("reset")).hasSize(cut ? 1 : 2);
    assertThat(host.batch()).hasToString("0");
  }

  @Test
  void theSignalsFallAtOnceWhenTheLogicRailIsCut() {
    start(Runs.faulty(PART, "rail-current:VDD,20000"));

    assertThat(host.batch(LOGIC_ON, PANEL_ON, LIGHT_ALL_DOTS, pause(2_000_000)))
        .hasToString("3 00");

    long signalsLow = new Waveform(simulator).falls(Waveform.SCL).last();
    assertThat(millis(cycleOf("0 0.000"), signalsLow)).isBetween(0.0, 2.0);
    assertThat(millis(cycleOf("0 0.000"), cycleOf("2 0.000"))).isBetween(0.0, 2.0);
  }

  @Test
  void aQuietHostGetsAnOrderedShutDownAfterFiveSeconds() {
    start(Specimen.TYPICAL);
    host.done(LOGIC_ON, PANEL_ON, LIGHT_ALL_DOTS);
    simulator.leaveAlone(Duration.ofMillis(4900));
    host.done();
    simulator.leaveAlone(Duration.ofMillis(4950));
    assertThat(cuts()).isEmpty();

    simulator.leaveAlone(Duration.ofMillis(250));

    assertShutDownInOrder();
    assertThat(host.batch(LOGIC_ON)).hasToString("4");
    assertThat(host.batch(LOGIC_ON)).hasToString("4");
    host.hello();
    assertThat(host.batch(LOGIC_ON)).hasToString("0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hello", "09", "03 00"})
  void everyWayOfShuttingDownKeepsTheOrder(String way) {
    start(Specimen.TYPICAL);
    host.done(LOGIC_ON, PANEL_ON, LIGHT_ALL_DOTS);

    assertThat((way.equals("hello") ? host.hello() : host.batch(way)).status()).isZero();

    assertShutDownInOrder();
  }

  @Test
  void theSignalsFollowTheLogicRailAndNeverStandAboveIt() {
    start(Specimen.TYPICAL);

    host.done(LOGIC_ON, railOn(0, 1800, 20), railOn(0, 3300, 20));

    assertThat(simulator.events("signal-level").stream().map(Event::detail).distinct())
        .containsExactly("0.000", "2.800", "1.800", "3.300");
    assertThat(simulator.complaints()).isEmpty();
  }

  @Test
  void aRepeatedNumberGetsTheSameReplyAndRepeatsNoWrite() {
    start(Specimen.TYPICAL);
    RawHost.Reply first = host.done(LOGIC_ON, "30 3C 0200 40A5");

    assertThat(host.repeat()).isEqualTo(first);
    assertThat(simulator.events("i2c-write")).hasToString("[i2c-write 60 40a5]");

    host.done("30 3C 0200 40A5");
    assertThat(simulator.events("i2c-write")).hasSize(2);
  }

  @Test
  void theLongestRequestArrivesWholeAtFullSpeed() {
    start(Specimen.TYPICAL);
    int count = host.hello().numbers().getShort(3) - 4;
    host.done(LOGIC_ON);
    String bytes = "40" + "7e7d5501".repeat(count).substring(0, 2 * count - 2);

    assertThat(host.batch("30 3C", u16(count), bytes)).hasToString("0 01");

    assertThat(simulator.events("i2c-write")).hasToString("[i2c-write 60 " + bytes + "]");
    assertThat(simulator.complaints()).isEmpty();
  }

  @Test
  void aWaitIsNeverShortAndAtMostFiftyMicrosecondsLong() {
    start(Specimen.TYPICAL);
    host.done(LOGIC_ON);
    for (int micros : List.of(0, 1, 139, 141, 270, 1000, 32_768, 65_537, 2_000_000)) {
      // From the end of one reset pulse to the start of the next.
      host.done("07 0300", pause(micros), "07 0300");
      Waveform wave = new Waveform(simulator);
      long end = wave.falls(Waveform.RES).last();
      TreeSet<Long> starts = wave.rises(Waveform.RES);

      assertThat(1000 * millis(starts.lower(end), end)).isBetween(1.0 * micros, micros + 50.0);
    }
  }

  @Test
  void theClockCountsMicroseconds() {
    start(Specimen.TYPICAL);
    long before = host.done().clock();

    assertThat(host.done(pause(1_000_000)).clock() - before).isBetween(1_000_000L, 1_001_000L);
  }

  /** The coarse range has steps of 0.6 uA, and could not tell these 1 and 2 uA. */
  @Test
  void smallCurrentsAreReadInTheFineRangeAndLargeOnesInTheCoarse() {
    start(Specimen.TYPICAL);

    ByteBuffer read =
        host.done(LOGIC_ON, PANEL_ON, "0400 0402", LIGHT_ALL_DOTS, pause(100_000), "0402 0502")
            .numbers();

    assertThat(read.getInt(0)).isCloseTo(1000, withinPercentage(1));
    assertThat(read.getInt(4)).isCloseTo(2000, withinPercentage(1));
    assertThat(read.getInt(9)).isCloseTo(5_000_000, withinPercentage(0.1));
    assertThat(read.getShort(13)).isEqualTo((short) 7251);
  }

  @ParameterizedTest
  @CsvSource({
    "false, 30 3C 0000, 6 30",
    "false, 02 02 581B 3200, 6 02",
    "false, 40, 6 40",
    "true, 02 00 7D15 1400, 2 02",
    "true, 02 02 2923 1400, 2 02",
    "true, 04 03, 2 04",
    "true, 01 81841E00, 2 01",
    "true, 10 38, 2 10",
    "true, 0A, 2 0A",
    "true, 41, 2 41",
    "true, 42, 2 42",
  })
  void aRefusedOperationMovesNoPin(boolean powered, String operation, String reply) {
    start(Specimen.TYPICAL);
    host.done(powered ? LOGIC_ON : I2C);
    List<Event> before = simulator.events("rail", "lines");

    assertThat(host.batch(operation, "09")).hasToString(reply);
    assertThat(simulator.events("rail", "lines")).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "0x60, 02 02 581B 3200, 5 02",
    "0x42, 02 02 581B 3200, 5 02",
    "0x40, 0400, 5 04",
    "0x44, 06, 5 06"
  })
  void aMissingInstrumentIsReportedAndNoRailComesOnWithoutIt(
      int address, String operation, String reply) {
    start(Specimen.TYPICAL);
    host.done(LOGIC_ON);
    simulator.unplug(address);

    assertThat(host.batch(operation)).hasToString(reply);
    assertThat(simulator.events("rail")).noneMatch(event -> event.detail().startsWith("2"));
  }

  /** Over the port as a user opens it, so the host may repeat its requests. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theSocketSwitchSetsTheSeatedFlag(boolean seated) {
    simulator = new Simulator(PART, Specimen.TYPICAL);
    if (!seated) {
      simulator.emptySocket();
    }
    try (Jig jig = Jig.open(simulator.port(), Simulator.PATIENCE)) {
      assertThat(jig.seated()).isEqualTo(seated);
    }
  }

  @Test
  void jigCheckPassesASoundJigAndNamesAStuckPin() {
    simulator = new Simulator(PART, Specimen.TYPICAL);
    simulator.emptySocket();
    try (Jig jig = simulator.connect()) {
      Station station = Station.at(simulator.port());
      assertThat(JigCheck.run(jig, station)).hasSizeGreaterThan(7).allMatch(JigCheck.Item::good);

      simulator.stick(Waveform.CS_G, 0);

      assertThat(JigCheck.run(jig, station))
          .filteredOn(item -> !item.good())
          .extracting(JigCheck.Item::found)
          .containsExactly("stuck or bridged: CS_G");
    }
  }

  @Test
  void thePinTestNamesTheStuckPins() {
    start(Specimen.TYPICAL);
    simulator.emptySocket();
    assertThat(host.done(LOGIC_ON, "40").numbers().getInt()).isZero();

    for (int pin = 0; pin < 20; pin++) {
      simulator.stick(1 << pin, 0);
      assertThat(host.done("40").numbers().getInt()).isEqualTo(1 << pin);
      // SDO rests high, so only a module could show it stuck there.
      simulator.stick(0, 1 << pin);
      assertThat(host.done("40").numbers().getInt()).isEqualTo((1 << pin) & ~Waveform.SDO);
    }
  }
}
