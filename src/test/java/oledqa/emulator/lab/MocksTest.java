package oledqa.emulator.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import oledqa.Runs;
import oledqa.bench.Register;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.input.InputException;
import oledqa.part.Profile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each mock, spoken to over TCP, with a module that draws 0.45 mA asleep and 8.7 mA awake. */
class MocksTest {
  private static final Profile PART = Runs.PARTS.find(Runs.MI);
  private static final String NO_ERROR = "0,\"No error";

  private EmulatedBench module;
  private MockRack rack;

  MocksTest() {
    seat(Specimen.TYPICAL);
  }

  private void seat(Specimen unit) {
    module = new EmulatedBench(PART, unit);
    rack = new MockRack(PART, new Circuit(module), false);
  }

  @AfterEach
  void close() {
    rack.close();
  }

  private Client supply(String model) throws IOException {
    return new Client(rack, rack.supply(model, Map.of(0, 1)));
  }

  /** A DP832 at 5 V, with the relay closed. */
  private Client powered() throws IOException {
    Client supply = supply("DP832");
    assertThat(
            supply.ask(
                ":VOLT 5;CURR 0.2;CURR?;:OUTP:OVP:VAL 5.8;VAL?;STAT ON;STAT?;:OUTP ON;OUTP?"))
        .isEqualTo("0.200;5.800;ON;ON");
    closeRelay();
    return supply;
  }

  private void closeRelay() {
    synchronized (module) {
      rack.circuit.channel(0).relay(true);
    }
  }

  private void write(Register register, int... bytes) {
    synchronized (module) {
      module.parallel().setTiming(PART.timing().relaxed());
      for (int each : bytes) {
        module.clock().pause(Duration.ofMillis(20));
        module.parallel().write(register, each);
      }
      module.clock().pause(Duration.ofMillis(200));
      rack.circuit.settle();
    }
  }

  private void wake() {
    write(Register.COMMAND, 0x38, 0x01, 0x0C);
  }

  @Test
  void scpiHasLongFormsOptionalNodesAndAnErrorQueue() throws IOException {
    try (Client supply = supply("E36312A")) {
      assertThat(supply.set("source:voltage:level:immediate 3.3004, (@2,3)")).contains(NO_ERROR);
      assertThat(supply.ask("volt? (@1:3)"))
          .isEqualTo("+0.00000000E+00,+3.30000000E+00,+3.30000000E+00");
      assertThat(supply.ask("INST:NSEL 2;*OPC?;NSEL?;:VOLT?")).isEqualTo("1;2;+3.30000000E+00");
      assertThat(supply.set("VOLTA 1")).isEqualTo("-113,\"Undefined header\"");
      assertThat(supply.set("INST:NSEL 1;VOLT 1")).startsWith("-113");
      assertThat(supply.set("VOLT 7.25")).startsWith("-222");
      assertThat(supply.set("VOLT")).startsWith("-109");
      assertThat(supply.set("VOLT high")).startsWith("-224");
      assertThat(supply.set("VOLT 1, (@4)")).startsWith("-222");
      supply.send("NONSENSE");
      assertThat(supply.set("*CLS")).isEqualTo("+0,\"No error\"");
    }
  }

  @Test
  void anOutputStaysOnWhenItsClientGoesAndFallsSlowlyWhenSwitchedOff() throws IOException {
    powered().close();
    Mock mock = rack.mocks().get(0);
    try (Client again = new Client(rack, mock)) {
      assertThat(again.ask(":MEAS? CH1")).isEqualTo("5.000");
      assertThat(mock.outputsOn()).containsExactly(1);
      assertThat(again.number(":OUTP OFF;:MEAS?")).isBetween(4.0, 5.0);
      module.clock().pause(Duration.ofSeconds(1));
      assertThat(again.ask(":MEAS?")).isEqualTo("0.000");
    }
    assertThat(rack.misuse()).isEmpty();
  }

  @Test
  void aShortHoldsASupplyAtItsLimit() throws IOException {
    seat(Runs.faulty(PART, "supply-short:VDD"));
    try (Client supply = powered()) {
      assertThat(supply.ask(":OUTP:MODE?;:MEAS:VOLT?;CURR?")).isEqualTo("CC;0.000;0.201");
    }
  }

  @Test
  void aLowLimitLetsTheRailSag() throws IOException {
    try (Client supply = powered()) {
      wake();
      assertThat(supply.ask(":CURR 0.008;:OUTP:MODE?")).isEqualTo("CC");
      assertThat(supply.number(":MEAS?")).isBetween(4.0, 4.8);
    }
  }

  @Test
  void protectionTripsAnOutputUntilItIsCleared() throws IOException {
    try (Client supply = powered()) {
      assertThat(supply.ask(":VOLT 6.5;:OUTP:OVP:QUES?;:OUTP ON;OUTP?")).isEqualTo("YES;OFF");
      assertThat(supply.ask(":VOLT 5;:OUTP:OVP:CLEAR;:OUTP ON;OUTP?")).isEqualTo("ON");
      assertThat(rack.misuse()).isEmpty();
    }
  }

  @Test
  void carelessPowerIsRecorded() throws IOException {
    try (Client supply = supply("DP832")) {
      closeRelay();
      supply.set(":VOLT 6.5;CURR 0.1;:OUTP ON");
    }
    assertThat(rack.misuse())
        .containsExactly(
            "output 1 of the DP832 went on before its current limit was set and read back",
            "output 1 of the DP832 went on before its over-voltage protection was set and read"
                + " back",
            "VDD went over its absolute maximum of 6 V");
  }

  @Test
  void aMultimeterHasBurdenOverloadAndDefaultsThatConfRestores() throws IOException {
    try (Client meter = new Client(rack, rack.ammeter("34465A", 0));
        Client supply = powered()) {
      wake();
      meter.set("CURR:NPLC 1;:CONF:CURR:DC 0.1");
      assertThat(meter.ask("CONF?;:CURR:DC:NPLC?"))
          .isEqualTo("\"CURR +1.00000000E-01,+1.00000000E-07\";+1.00000000E+01");
      Duration before = module.clock().elapsed();
      double amps = meter.number("READ?");
      assertThat(module.clock().elapsed().minus(before)).isGreaterThan(Duration.ofMillis(400));
      assertThat(amps).isCloseTo(0.0087, within(0.0001));
      assertThat(rack.circuit.channel(0).volts()).isCloseTo(5 - 2.7 * amps, within(0.001));
      assertThat(supply.ask(":MEAS?")).isEqualTo("5.000");
      assertThat(rack.misuse()).isEmpty();

      assertThat(meter.ask("CURR:RANG 0.001;:READ?")).isEqualTo("+9.90000000E+37");
      assertThat(rack.misuse()).anyMatch(said -> said.contains("VDD"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"CURR:RANG 0.01", "CURR:RANG:AUTO ON;:INIT"})
  void aChangeOfRangeOnThe34461aResetsTheModule(String change) throws IOException {
    try (Client meter = new Client(rack, rack.ammeter("34461A", 0))) {
      assertThat(meter.set("CURR:SWIT:MODE CONT")).startsWith("-113");
      meter.set("CONF:CURR 0.1");
      powered().close();
      wake();
      assertThat(meter.number("READ?")).isGreaterThan(0.008);
      assertThat(meter.set(change)).contains(NO_ERROR);
      assertThat(meter.number("READ?")).isLessThan(0.001);
      assertThat(rack.misuse())
          .containsExactly("a change of range on the 34461A opened VDD while it was on");
    }
  }

  @Test
  void the2400GivesFiveNumbersAndNoneWithItsOutputOff() throws IOException {
    try (Client smu = supply("2400")) {
      assertThat(smu.set(":READ?")).isEqualTo("+803,\"Not permitted with OUTPUT off\"");
      assertThat(smu.set(":SENS:CURR:RANG 0.1")).startsWith("+824");
      assertThat(smu.ask(":SOUR:VOLT 5;:SENS:CURR:PROT 0.1;PROT?;RANG 0.1;:OUTP ON"))
          .isEqualTo("+1.000000E-01");
      closeRelay();
      wake();
      assertThat(smu.ask(":READ?"))
          .matches("\\+5.000000E\\+00,\\+8.7\\d+E-03,\\+9.910000E\\+37,[^,]+,\\+2.048400E\\+04");
      assertThat(rack.misuse()).isEmpty();
    }
  }

  @Test
  void aLowRangeLimitsWhatThe2450Gives() throws IOException {
    try (Client smu = supply("2450")) {
      assertThat(smu.ask("*LANG?;:SOUR:VOLT 5;VOLT:ILIM 0.1;ILIM?;PROT PROT10;PROT?;:OUTP ON"))
          .isEqualTo("SCPI;1.000000E-01;PROT10");
      closeRelay();
      wake();
      assertThat(smu.number(":READ?")).isCloseTo(0.0087, within(0.0001));
      assertThat(smu.ask(":SENS:CURR:RANG 1e-4;:SOUR:VOLT:ILIM:TRIP?")).isEqualTo("1");
      assertThat(rack.misuse()).containsExactly("VDD collapsed under the module's load");
    }
  }

  @Test
  void aKoradHasNoTerminatorsAndAStrayByte() throws IOException {
    try (Client korad = supply("KA3005P")) {
      assertThat(korad.ask("VSET1:05.00ISET1:0.200ISET1?", 5)).isEqualTo("0.200");
      assertThat(korad.ask("*IDN?", 30)).isEqualTo("KORAD KA3005P V5.8 SN:MOCK0001");
      assertThat(korad.ask("ISET1?", 6)).isEqualTo("0.200K");
      closeRelay();
      assertThat(korad.ask("OUT1STATUS?", 1).charAt(0) & 0x41).isEqualTo(0x41);
      assertThat(korad.ask("VOUT1?", 5)).isEqualTo("05.00");
      assertThat(module.clock().elapsed()).isGreaterThan(Duration.ofMillis(7 * 80));
    }
  }

  @Test
  void withItsDelaysAKoradLosesACommandThatComesTooSoon() throws Exception {
    rack = new MockRack(PART, rack.circuit, true);
    try (Client korad = supply("KA3005P")) {
      assertThat(korad.ask("VSET1?VSET1:03.00", 5)).isEqualTo("12.00");
      Thread.sleep(100);
      assertThat(korad.ask("VSET1?", 5)).isEqualTo("12.00");
    }
  }

  @Test
  void bothLightMetersSeeTheSameGlass() throws IOException {
    Mock minolta = rack.light("LS-100");
    try (Client ls = new Client(rack, minolta);
        Client ca = new Client(rack, rack.light("CA-410"))) {
      assertThat(ls.ask("MES")).isEqualTo("OK00,CcPH 0.000");
      assertThat(ls.ask("*IDN?")).isEqualTo("ER00");
      assertThat(ca.ask("MES,2")).isEqualTo("ER10");
      assertThat(ca.ask("STR,23") + ca.ask("ZRC") + ca.ask("STR,23")).isEqualTo("OK00,0OK00OK00,2");
      assertThat(module.clock().elapsed()).isGreaterThan(Duration.ofSeconds(10));
      assertThat(ca.ask("MES,2")).startsWith("OK04,P1,0,-99999999,-99999999,0.0000000,");

      powered().close();
      wake();
      write(Register.DATA, 'H', 'H', 'H', 'H');
      double exact = module.terminals().glow(Duration.ZERO).luminance();
      assertThat(exact).isGreaterThan(1);
      assertThat(Double.parseDouble(ls.ask("MES").substring(9))).isCloseTo(exact, within(0.001));
      assertThat(Double.parseDouble(ca.ask("MES,2").split(",")[5])).isCloseTo(exact, within(1e-6));
      minolta.inject(Trouble.FOOT_LAMBERTS);
      assertThat(ls.ask("MES")).startsWith("OK00,CfPH");
      assertThat(ls.ask("MDS,05") + ls.ask("MES")).startsWith("OK00OK00,C%PH");
    }
  }

  @Test
  void troubleComesWhenItIsAskedFor() throws IOException {
    Mock mock = rack.ammeter("34465A", 0);
    try (Client meter = new Client(rack, mock)) {
      mock.serial("OTHER");
      mock.ignore("NPLC");
      mock.injectAt("READ", Trouble.OVERLOAD);
      mock.inject(Trouble.ERROR);
      assertThat(meter.ask("*IDN?")).startsWith("Keysight Technologies,34465A,OTHER,");
      assertThat(meter.ask("SYST:ERR?")).startsWith("-310");
      assertThat(meter.number("CURR:NPLC 1;NPLC?")).isEqualTo(10);
      assertThat(meter.number("MEAS:CURR?")).isLessThan(1e-6);
      assertThat(meter.number("READ?")).isEqualTo(9.9e37);
      mock.mend();

      mock.injectAt("OPC", Trouble.DROPPED_CONNECTION);
      assertThatThrownBy(() -> meter.ask("*OPC?")).isInstanceOf(IOException.class);
    }
    mock.inject(Trouble.SILENCE);
    assertThat(mock.answer("*IDN?", false).reply()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.0.0.0", "192.0.2.10", "example.invalid", "127.0.0.1.invalid"})
  void aMockListensOnLoopbackOnly(String host) {
    try (Lab lab = new Lab(rack.circuit, false)) {
      assertThatThrownBy(() -> lab.listen(lab.add("DP832"), host, 0))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("only on this computer");
    }
  }
}
