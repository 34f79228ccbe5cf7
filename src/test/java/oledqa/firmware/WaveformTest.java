package oledqa.firmware;

import static oledqa.firmware.RawHost.bus;
import static oledqa.firmware.RawHost.pause;
import static oledqa.firmware.RawHost.railOn;
import static oledqa.firmware.Waveform.CS;
import static oledqa.firmware.Waveform.CS_G;
import static oledqa.firmware.Waveform.DB;
import static oledqa.firmware.Waveform.DC;
import static oledqa.firmware.Waveform.E;
import static oledqa.firmware.Waveform.RES;
import static oledqa.firmware.Waveform.RS;
import static oledqa.firmware.Waveform.RW;
import static oledqa.firmware.Waveform.SCK;
import static oledqa.firmware.Waveform.SCL;
import static oledqa.firmware.Waveform.SDA;
import static oledqa.firmware.Waveform.SDI;
import static oledqa.firmware.Waveform.least;
import static oledqa.firmware.Waveform.period;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeSet;
import oledqa.Prerequisites;
import oledqa.Runs;
import oledqa.emulator.unit.Specimen;
import oledqa.font.StandInFontRom;
import oledqa.part.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The bit-banged buses, against the datasheets' AC tables and against sigrok's decoders. */
@ParameterizedClass
@EnumSource(Board.class)
class WaveformTest {
  /** Only a status read may follow a strobe at once, as the module is then busy. */
  private static final String STROBES =
      String.join(pause(10_000), "1038", "1080", "11A5", "115A 12 12", "1080", "13", "12");

  private static final String SPI_TRANSFERS = "07 0300  20 00 0200 81A5  20 01 0300 5AFF01";
  private static final String ROM_READ = "21 0400 03012345 0400";
  private static final String I2C_TRANSFERS = "30 3C 0300 0081A5  30 3D 0100 00  31 3C";

  @Parameter Board board;
  @TempDir Path folder;

  private record Capture(Waveform wave, TreeSet<Long> samples, String results) {}

  /** The bus runs at the profile's timing, unless six other times are given. */
  private Capture capture(String name, String operations, int... nanos) {
    Profile part = Runs.PARTS.find(name);
    int[] printed = part.timing().figures().values().stream().mapToInt(time -> time).toArray();
    int code =
        switch (part.bus()) {
          case PARALLEL -> 0;
          case SPI -> 1;
          case I2C -> 2;
        };
    double volts = part.logicRail().nominal();
    try (Simulator simulator =
            board == Board.RELAY
                ? new Simulator(part, Specimen.TYPICAL, channel -> volts)
                : new Simulator(part, Specimen.TYPICAL);
        RawHost host = new RawHost(simulator)) {
      simulator.record();
      host.done(
          bus(code, nanos.length > 0 ? nanos : printed),
          railOn(0, (int) (1000 * volts), 150),
          pause(code == 0 ? 500_000 : 1000));
      String results = host.done(operations).body();
      assertThat(simulator.complaints()).isEmpty();
      return new Capture(
          new Waveform(simulator),
          new TreeSet<>(simulator.events("sampled").stream().map(Simulator.Event::cycle).toList()),
          results);
    }
  }

  @ParameterizedTest
  @CsvSource({
    // cycle, E high, E low, address set-up and hold, data set-up and hold, access, output disable
    Runs.MCOB + ", 500, 250, 0, 20, 0, 40, 20, 180, 10",
    Runs.WEH + ", 500, 250, 0, 20, 0, 40, 20, 180, 10",
    Runs.MI + ", 400, 250, 155, 13, 17, 35, 18, 200, 90",
  })
  void theParallelBusKeepsToItsTable(
      String part,
      int cycle,
      int high,
      int low,
      int addressSetup,
      int addressHold,
      int dataSetup,
      int dataHold,
      int access,
      int disable) {
    Capture capture = capture(part, STROBES);
    Waveform wave = capture.wave();
    TreeSet<Long> latches = wave.when(edge -> edge.moves(E) && !edge.high(E | RW));
    TreeSet<Long> readEnds = wave.when(edge -> edge.moves(E) && !edge.high(E) && edge.high(RW));

    publish(part, wave, E, 13_600);
    assertThat(period(wave.rises(E))).isGreaterThanOrEqualTo(cycle);
    assertThat(least(wave.rises(E), wave.falls(E))).isBetween((double) high, 320.0);
    assertThat(least(wave.falls(E), wave.rises(E))).isGreaterThan(low);
    assertThat(least(wave.moves(RS | RW), wave.rises(E))).isGreaterThan(addressSetup);
    assertThat(least(wave.falls(E), wave.moves(RS | RW))).isGreaterThan(addressHold);
    assertThat(least(wave.moves(DB), latches)).isGreaterThan(dataSetup);
    assertThat(least(latches, wave.moves(DB))).isGreaterThan(dataHold);
    // The processor reads a pin as it was up to a cycle and a half before.
    assertThat(least(wave.rises(E), capture.samples()) - 94).isGreaterThan(access);
    assertThat(least(readEnds, wave.falls(RW))).isGreaterThan(disable);
  }

  /** The longer of the SSD1306's and the font ROM's figures. */
  @Test
  void spiKeepsToItsTables() {
    Waveform wave = capture(Runs.MDOB, SPI_TRANSFERS + ROM_READ + ROM_READ).wave();
    TreeSet<Long> rises = wave.rises(SCK);

    publish(Runs.MDOB, wave, SCK, 313);
    assertThat(period(rises)).isBetween(100.0, 320.0);
    assertThat(least(rises, wave.falls(SCK))).isGreaterThan(20);
    assertThat(least(wave.falls(SCK), rises)).isGreaterThan(20);
    assertThat(least(wave.moves(SDI | DC), rises)).isGreaterThan(15);
    assertThat(least(rises, wave.moves(SDI | DC))).isGreaterThan(15);
    for (int select : List.of(CS, CS_G)) {
      assertThat(least(wave.falls(select), rises)).isGreaterThan(20);
      assertThat(least(rises, wave.rises(select))).isGreaterThan(10);
      assertThat(least(wave.rises(select), wave.falls(select))).isGreaterThan(100);
    }
    assertThat(least(wave.falls(RES), wave.rises(RES))).isBetween(3000.0, 53_000.0);
  }

  /** Each time that starts at a rising edge is 300 ns longer, as the edge may take that long. */
  @Test
  void i2cKeepsToItsTable() {
    Waveform wave = capture(Runs.MCOT, I2C_TRANSFERS).wave();
    TreeSet<Long> starts = wave.when(e -> e.moves(SDA) && e.high(SCL) && !e.high(SDA));
    TreeSet<Long> stops = wave.when(e -> e.moves(SDA) && e.high(SCL) && e.high(SDA));
    // The simulated module answers in the very cycle of SCL's fall, which its table allows.
    TreeSet<Long> fromJig = wave.when(e -> e.moves(SDA) && !e.moves(SCL));

    publish(Runs.MCOT, wave, SCL, 3190);
    assertThat(starts).hasSize(3);
    assertThat(stops).hasSize(3);
    assertThat(period(wave.rises(SCL))).isBetween(2500.0, 3300.0);
    assertThat(least(wave.falls(SCL), wave.rises(SCL))).isGreaterThan(1300);
    assertThat(least(wave.rises(SCL), wave.falls(SCL))).isGreaterThan(600 + 300);
    assertThat(least(starts, wave.falls(SCL))).isGreaterThan(600);
    assertThat(least(wave.falls(SCL), fromJig)).isGreaterThan(300);
    assertThat(least(fromJig, wave.rises(SCL))).isGreaterThan(100 + 300);
    assertThat(least(wave.rises(SCL), stops)).isGreaterThan(600 + 300);
    assertThat(least(stops, starts)).isGreaterThan(1300 + 300);
  }

  /** One long time in each row, so that no other can stand in for it. */
  @ParameterizedTest
  @CsvSource({
    "65535, 0, 0, 0, 0, 0",
    "400, 0, 0, 0, 0, 0",
    "0, 30000, 0, 0, 0, 0",
    "0, 0, 30000, 0, 0, 0",
    "0, 0, 0, 30000, 0, 0",
    "0, 0, 0, 0, 30000, 0",
    "0, 0, 0, 0, 0, 30000",
  })
  void noBusIsFasterThanAsked(int cycle, int pulse, int address, int setup, int hold, int access) {
    int[] nanos = {cycle, pulse, address, setup, hold, access};

    Capture parallel = capture(Runs.MI, "1038 12 12" + pause(1000) + "11A5 12", nanos);
    Waveform wave = parallel.wave();
    TreeSet<Long> latches = wave.when(edge -> edge.moves(E) && !edge.high(E | RW));
    assertClock(wave, E, cycle, pulse);
    assertThat(least(wave.moves(RS | RW), wave.rises(E))).isGreaterThan(address);
    assertThat(least(wave.moves(DB), latches)).isGreaterThan(setup);
    assertThat(least(latches, wave.moves(DB))).isGreaterThan(hold);
    assertThat(least(wave.rises(E), parallel.samples())).isGreaterThan(access);

    Capture spi = capture(Runs.MDOB, SPI_TRANSFERS + ROM_READ, nanos);
    wave = spi.wave();
    assertClock(wave, SCK, cycle, pulse);
    assertThat(least(wave.moves(DC), wave.rises(SCK))).isGreaterThan(address);
    assertThat(least(wave.moves(SDI), wave.rises(SCK))).isGreaterThan(setup);
    assertThat(least(wave.rises(SCK), wave.moves(SDI))).isGreaterThan(hold);
    assertThat(least(wave.falls(SCK), wave.rises(SCK))).isGreaterThan(access);
    assertThat(spi.results()).isEqualTo(romBytes(""));

    wave = capture(Runs.MCOT, I2C_TRANSFERS, nanos).wave();
    TreeSet<Long> fromJig = wave.when(edge -> edge.moves(SDA) && !edge.moves(SCL));
    fromJig.pollFirst();
    assertClock(wave, SCL, Math.max(cycle, 2500), pulse);
    assertThat(least(fromJig, wave.rises(SCL))).isGreaterThan(setup);
    assertThat(least(wave.falls(SCL), fromJig)).isGreaterThan(hold);
    assertThat(least(wave.falls(SCL), wave.rises(SCL))).isGreaterThan(access);
  }

  /** The {@code stated} cycle is the one that the timing checks' results give for this firmware. */
  private void publish(String part, Waveform wave, int clock, double stated) {
    System.out.printf(
        "%s, %s: shortest cycle %.1f ns, shortest pulse %.1f ns%n",
        board, part, period(wave.rises(clock)), least(wave.rises(clock), wave.falls(clock)));
    assertThat(period(wave.rises(clock))).isBetween(0.99 * stated, 1.01 * stated);
  }

  private static void assertClock(Waveform wave, int line, int cycle, int pulse) {
    assertThat(period(wave.rises(line))).isGreaterThanOrEqualTo(cycle);
    assertThat(least(wave.rises(line), wave.falls(line))).isGreaterThanOrEqualTo(pulse);
  }

  @Test
  void sigrokDecodesTheParallelBus() throws IOException {
    // The decoder drops the last word, so the last write is only there to be dropped.
    String writes = String.join(pause(1000), "1038", "1080", "11A5", "115A", "1101", "1080");
    Waveform wave = capture(Runs.MI, writes).wave();
    String decoder = "parallel:clk=E:clock_edge=falling";

    assertThat(
            decode(
                wave,
                decoder + ":d0=DB0:d1=DB1:d2=DB2:d3=DB3:d4=DB4:d5=DB5:d6=DB6:d7=DB7",
                "parallel=items"))
        .startsWith("38", "80", "a5", "5a", "01");
    assertThat(decode(wave, decoder + ":d0=RS:d1=RW", "parallel=items"))
        .startsWith("0", "0", "1", "1", "1");
  }

  @Test
  void sigrokDecodesSpi() throws IOException {
    Capture capture = capture(Runs.MDOB, SPI_TRANSFERS + ROM_READ);
    Waveform wave = capture.wave();
    String mode = "spi:cpol=0:cpha=0:bitorder=msb-first:clk=SCK";

    assertThat(decode(wave, mode + ":mosi=SDI:cs=CS", "spi=mosi-transfer"))
        .containsExactly("81 A5", "5A FF 01");
    assertThat(decode(wave, mode + ":mosi=DC:cs=CS", "spi=mosi-transfer"))
        .containsExactly("00 00", "FF FF FF");
    assertThat(decode(wave, mode + ":mosi=SDI:cs=CS_G", "spi=mosi-transfer"))
        .containsExactly("03 01 23 45 00 00 00 00");
    assertThat(decode(wave, mode + ":miso=SDO:cs=CS_G", "spi=miso-transfer"))
        .containsExactly("FF FF FF FF " + romBytes(" "));
    assertThat(capture.results()).isEqualTo(romBytes(""));
  }

  @Test
  void sigrokDecodesI2c() throws IOException {
    Capture capture = capture(Runs.MCOT, I2C_TRANSFERS);
    String status = capture.results().substring(4);

    assertThat(capture.results()).startsWith("0100");
    assertThat(Integer.parseInt(status, 16) & 0xC0).as("display off").isEqualTo(0x40);
    assertThat(String.join(", ", decode(capture.wave(), "i2c:scl=SCL:sda=SDA", "i2c=addr-data")))
        .isEqualTo(
            "Start, Write, Address write: 3C, ACK, Data write: 00, ACK, Data write: 81, ACK,"
                + " Data write: A5, ACK, Stop,"
                + " Start, Write, Address write: 3D, NACK, Data write: 00, NACK, Stop,"
                + " Start, Read, Address read: 3C, ACK, Data read: %s, NACK, Stop",
            status);
  }

  private static String romBytes(String between) {
    return HexFormat.ofDelimiter(between)
        .withUpperCase()
        .formatHex(Arrays.copyOfRange(StandInFontRom.content(), 0x12345, 0x12349));
  }

  /** The exit status is no guide: the parallel decoder aborts as it ends. */
  private List<String> decode(Waveform wave, String decoder, String rows) throws IOException {
    Path sigrok = Prerequisites.program("sigrok-cli");
    Path file = wave.save(folder.resolve("socket.vcd"));
    String prefix = decoder.substring(0, decoder.indexOf(':')) + "-1: ";
    return Programs.run(sigrok, "-I", "vcd", "-i", file, "-P", decoder, "-A", rows)
        .output()
        .lines()
        .filter(line -> line.startsWith(prefix) && line.length() > prefix.length())
        .map(line -> line.substring(prefix.length()))
        .toList();
  }
}
