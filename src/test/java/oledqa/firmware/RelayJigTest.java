package oledqa.firmware;

import static oledqa.firmware.RawHost.bus;
import static oledqa.firmware.RawHost.pause;
import static oledqa.firmware.RawHost.railOn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import oledqa.Runs;
import oledqa.emulator.unit.Specimen;
import oledqa.firmware.Simulator.Event;
import oledqa.part.Profile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The relay jig between a lab supply and a module, seen at its contacts and at the socket. */
class RelayJigTest {
  private static final Profile PART = Runs.PARTS.find(Runs.MCOT);
  private static final String I2C = bus(2, 2500, 0, 0, 100, 300, 0);
  private static final String LOGIC_ON = I2C + railOn(0, 2800, 20);
  private static final String PUMP_ON = railOn(1, 3700, 50);
  private static final String PANEL_ON = railOn(2, 7250, 50);

  private final Knobs supply = new Knobs();
  private Simulator simulator;
  private RawHost host;

  /** Each output gives its setting, unless channel 0 has been given a course over time. */
  private final class Knobs implements Feed {
    final double[] volts = {2.8, 3.7, 7.25};
    volatile DoubleUnaryOperator course;
    volatile long since;

    void follow(DoubleUnaryOperator voltsByMillis) {
      since = simulator.cycle();
      course = voltsByMillis;
    }

    @Override
    public double volts(int channel) {
      return channel == 0 && course != null
          ? course.applyAsDouble(millis(since, simulator.cycle()))
          : volts[channel];
    }

    @Override
    public double limitMilliamps(int channel) {
      return channel == 0 ? 20 : 50;
    }
  }

  private void start(Specimen unit) {
    simulator = new Simulator(PART, unit, supply);
    host = new RawHost(simulator);
    simulator.record();
  }

  private void start() {
    start(Specimen.TYPICAL);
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

  private List<String> relays() {
    return simulator.events("relay").stream().map(Event::detail).toList();
  }

  private long cycleOf(String verb, String detail) {
    return simulator.events(verb).stream()
        .filter(event -> event.detail().equals(detail))
        .findFirst()
        .orElseThrow(() -> new AssertionError("never seen: " + verb + " " + detail))
        .cycle();
  }

  private int millivolts(int channel) {
    return host.done("050" + channel).numbers().getShort();
  }

  @Test
  void itSaysWhatItHasAndRefusesWhatItLacks() {
    start();

    assertThat(host.hello().numbers().getShort(1)).isEqualTo((short) 0b1_1000_0111);
    assertThat(host.batch(LOGIC_ON, "0400")).hasToString("2 04");
    assertThat(host.batch("06")).hasToString("2 06");
  }

  @ParameterizedTest
  @CsvSource({"3000, 1000, 10", "10000, 4000, 10", "25000, 8000, 10", "10000, 4000, 1000"})
  void signalsWaitForTheRelayItsBounceAndTheInrush(int operate, int bounce, int microfarads) {
    start();
    simulator.command("operate-micros", operate);
    simulator.command("bounce-micros", bounce);
    simulator.command("microfarads", microfarads);

    assertThat(host.batch(LOGIC_ON, pause(1000), "30 3C 0000")).hasToString("0 01");

    long signals = new Waveform(simulator).rises(Waveform.SDA).first();
    double charged = (operate + 0.9 * 2.8 * microfarads / 0.020) / 1000;
    double ready = Math.max(charged, (operate + bounce) / 1000.0);
    assertThat(millis(cycleOf("coil", "0 1"), signals)).isBetween(ready, ready + 20);
    assertThat(simulator.complaints()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"hello", "09", "03 00", "silence"})
  void everyWayOfShuttingDownKeepsTheOrderAndDischargesTheRails(String way) {
    start();
    host.done(LOGIC_ON, PUMP_ON, PANEL_ON);
    switch (way) {
      case "hello" -> host.hello();
      case "silence" -> {
        simulator.leaveAlone(Duration.ofMillis(4950));
        assertThat(relays()).hasSize(3);
        simulator.leaveAlone(Duration.ofMillis(200));
        assertThat(relays()).hasSize(6);
        assertThat(host.batch()).hasToString("4");
        host.hello();
      }
      default -> host.done(way);
    }

    assertThat(relays()).containsExactly("0 1", "1 1", "2 1", "1 0", "2 0", "0 0");
    long signalsLow = new Waveform(simulator).falls(Waveform.SCL).last();
    assertThat(millis(cycleOf("relay", "2 0"), signalsLow)).isBetween(100.0, 110.0);
    assertThat(signalsLow).isLessThan(cycleOf("coil", "0 0"));
    host.done(pause(50_000));
    assertThat(List.of(millivolts(0), millivolts(1), millivolts(2))).allMatch(left -> left < 300);
    assertThat(simulator.complaints()).isEmpty();
  }

  @Test
  void aRailThatIsOffFloatsWhileTheLogicIsOnAndIsDownBeforeTheNextStart() {
    start();
    host.done(LOGIC_ON, PUMP_ON, PANEL_ON, "0301 0302", pause(100_000));
    assertThat(millivolts(1)).isGreaterThan(3500);
    assertThat(millivolts(2)).isGreaterThan(7000);

    host.done("0300", LOGIC_ON);

    assertThat(List.of(millivolts(1), millivolts(2))).allMatch(left -> left < 300);
    assertThat(simulator.complaints()).isEmpty();
  }

  @Test
  void aResetOpensEveryRelay() {
    start();
    host.done(LOGIC_ON, PUMP_ON, PANEL_ON);

    simulator.command("reset", 0);
    simulator.leaveAlone(Duration.ofMillis(20));

    assertThat(relays()).hasSize(6).contains("0 0", "1 0", "2 0");
    assertThat(host.batch()).hasToString("1");
  }

  @Test
  void theWatchdogOpensTheRelaysOfAProcessorThatHasHung() {
    start();
    host.done(LOGIC_ON, PANEL_ON);

    simulator.command("hang", 0);
    simulator.leaveAlone(Duration.ofMillis(20));

    assertThat(millis(cycleOf("hang", ""), cycleOf("relay", "0 0"))).isBetween(3900.0, 4200.0);
    assertThat(relays()).contains("2 0");
    assertThat(host.batch()).hasToString("1");
    host.hello();
    host.done(LOGIC_ON);
  }

  @Test
  void theWatchdogLeavesLongWorkAndLongRestAlone() {
    start();
    host.done(LOGIC_ON, pause(2_000_000).repeat(3), "09");
    simulator.leaveAlone(Duration.ofSeconds(5));

    assertThat(simulator.events("restart")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2.72, 0", "2.95, 0", "3.1, 7 00", "5, 7 00", "30, 7 00", "2.4, 5 02", "0, 5 02"})
  void itClosesOnlyOntoASupplyNearWhatWasAsked(double volts, String reply) {
    supply.volts[0] = volts;
    start();

    assertThat(host.batch(LOGIC_ON)).hasToString(reply);
    assertThat(simulator.events("coil").isEmpty()).isEqualTo(!reply.equals("0"));
    assertThat(host.batch()).hasToString("0");
  }

  @Test
  void anotherRailsHighSupplyShutsTheModuleDown() {
    supply.volts[1] = 7.25;
    start();

    assertThat(host.batch(LOGIC_ON, PUMP_ON)).hasToString("7 01");
    assertThat(relays()).containsExactly("0 1", "0 0");
    assertThat(simulator.complaints()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 2.8, 100, 0",
    "5, 2.8, 2000, 0",
    "5, 2.8, 5000, 7 00",
    "0, 12, 100, 7 00",
    "0, 5, 200, 7 00"
  })
  void aSupplyOnItsWayIsWaitedFor(double from, double to, double takes, String reply) {
    start();
    supply.follow(time -> from + (to - from) * Math.min(1, time / takes));

    assertThat(host.batch(LOGIC_ON)).hasToString(reply);
    assertThat(relays()).hasSize(reply.equals("0") ? 1 : 0);
    assertThat(simulator.complaints()).isEmpty();
  }

  @Test
  void aLiveRailFollowsItsSupplyUpAndDownWithoutABreak() {
    start();
    host.done(LOGIC_ON);
    supply.volts[0] = 3.3;
    simulator.leaveAlone(Duration.ofMillis(100));
    host.done(railOn(0, 3300, 20));
    supply.follow(time -> Math.max(1.8, 3.3 - time / 200));

    host.done(railOn(0, 1800, 20));

    assertThat(millivolts(0)).isLessThan(2000);
    assertThat(relays()).containsExactly("0 1");
    assertThat(simulator.complaints()).isEmpty();
  }

  @Test
  void aLiveRailAboveWhatIsThenAskedIsCut() {
    start();
    host.done(LOGIC_ON);
    supply.volts[0] = 3.9;
    long before = simulator.cycle();

    assertThat(host.batch(railOn(0, 3300, 20))).hasToString("7 00");
    assertThat(millis(before, cycleOf("relay", "0 0"))).isLessThan(12);
  }

  @ParameterizedTest
  @CsvSource({"0, 6.1, false", "2, 9.9, false", "0, 6.1, true"})
  void aRailBeyondItsChannelsRangeIsCutAtAnyTime(int channel, double volts, boolean inABatch) {
    start();
    host.done(LOGIC_ON, PANEL_ON);
    supply.volts[channel] = volts;
    long before = simulator.cycle();
    if (!inABatch) {
      simulator.leaveAlone(Duration.ofMillis(200));
    }

    assertThat(host.batch(pause(2_000_000))).hasToString("7 0" + channel);
    assertThat(millis(before, cycleOf("coil", channel + " 0"))).isLessThan(15);
    assertThat(relays()).contains("0 0", "2 0");
  }

  @ParameterizedTest
  @CsvSource({"VDD, 3 00", "VCC, 3 02"})
  void aModuleThatHoldsItsSupplyDownIsShorted(String rail, String reply) {
    start(Runs.faulty(PART, "supply-short:" + rail));

    assertThat(host.batch(LOGIC_ON, PANEL_ON)).hasToString(reply);
    assertThat(relays()).endsWith("0 0");
    assertThat(new Waveform(simulator).rises(Waveform.SDA).isEmpty()).isEqualTo(rail.equals("VDD"));
    assertThat(simulator.complaints()).isEmpty();
  }

  @Test
  void aSupplyThatGoesOffAsTheRelayClosesIsNotTheModulesFault() {
    start();
    supply.follow(time -> time < 15 ? 2.8 : 0);

    assertThat(host.batch(LOGIC_ON)).hasToString("5 02");
    assertThat(simulator.events("coil")).isNotEmpty();
  }

  /** A blown fuse in the multimeter, a relay that has stuck, and no wire from the 3.3 V pin. */
  @ParameterizedTest
  @CsvSource({"break, 1", "weld, 1", "weld, 4", "reference-millivolts, 0"})
  void aFaultOfTheBenchGivesStatus5AndNoSignal(String fault, int value) {
    start();
    simulator.command(fault, value);

    assertThat(host.batch(pause(10_000), LOGIC_ON)).hasToString("5 02");
    assertThat(new Waveform(simulator).rises(Waveform.SDA)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"4500, 3300", "5250, 3300", "4750, 3250", "5000, 3350"})
  void voltageIsReadWithinThreePercentWhateverUsbGives(int usb, int reference) {
    start();
    simulator.emptySocket();
    simulator.command("usb-millivolts", usb);
    simulator.command("reference-millivolts", reference);
    for (int[] rail : new int[][] {{0, 1500}, {0, 5500}, {1, 3300}, {2, 7000}, {2, 9000}}) {
      supply.volts[rail[0]] = rail[1] / 1000.0;
      host.done(railOn(rail[0], rail[1], 20), pause(20_000));

      assertThat(millivolts(rail[0])).isCloseTo(rail[1], within(rail[1] / 50 + 20));
    }
  }

  @Test
  void theAdaptorsResistorIsReadWithoutPower() {
    start();
    assertThat(host.done("0A").body()).isEqualTo("FFFFFFFF");
    for (int ohms : List.of(1000, 2200, 4700, 10_000, 22_000, 47_000)) {
      simulator.fitAdaptor(ohms);
      assertThat(host.done("0A").numbers().getInt()).isCloseTo(ohms, withinPercentage(1));
    }
    simulator.fitAdaptor(5);
    assertThat(host.done("0A").body()).isEqualTo("00000000");
    assertThat(simulator.events("coil")).isEmpty();
  }

  @Test
  void thePinTestNamesStuckBridgedAndUnwiredPins() {
    start();
    simulator.emptySocket();
    assertThat(host.done(LOGIC_ON, "40").numbers().getInt()).isZero();

    for (int pin = 0; pin < 20; pin++) {
      simulator.stick(1 << pin, 0);
      assertThat(host.done("40").numbers().getInt()).isEqualTo(1 << pin);
      simulator.stick(0, 1 << pin);
      assertThat(host.done("40").numbers().getInt()).isEqualTo((1 << pin) & ~Waveform.SDO);
    }
    simulator.stick(0, 0);
    simulator.command("bridge", Waveform.RS | Waveform.RW);
    simulator.command("unwire", 1 << 5);
    assertThat(host.done("40").numbers().getInt()).isEqualTo(Waveform.RS | Waveform.RW | 1 << 5);
    assertThat(simulator.events("complain")).isEmpty();
  }
}
