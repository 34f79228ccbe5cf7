package oledqa.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.HexFormat;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import oledqa.driver.RomGlyph;
import oledqa.picture.Dots;
import oledqa.trace.Hex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Figures worked out from the manuals, apart from the emulators. */
class ManualVectorsTest {
  private static final int DARK = -1;
  private static final Dots RAM = Pictures.noise(128, 64);

  /** The SSD1306 manual's table 10-3: the pads of scan rows 0, 1, 2, 31, 32, 62 and 63. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          DA 02 C0,  0  1  2 31 32 62 63
          DA 02 C8, 63 62 61 32 31  1  0
          DA 22 C0, 32 33 34 63  0 30 31
          DA 22 C8, 31 30 29  0 63 33 32
          DA 12 C0,  0 32  1 47 16 31 63
          DA 12 C8, 63 31 62 16 47 32  0
          DA 32 C0, 32  0 33 15 48 63 31
          DA 32 C8, 31 63 30 48 15  0 32
          """)
  void comPads(String setting, String pads) {
    int[] rows = {0, 1, 2, 31, 32, 62, 63};
    int[] expected = Stream.of(pads.split(" +")).mapToInt(Integer::parseInt).toArray();
    Dots sent = Dots.of(rows.length, 64, (x, y) -> y == rows[x]);

    Dots seen = show("SEQUENTIAL-64", setting, sent);

    // Row y of this glass is on COM 63-y.
    assertThat(seen)
        .isEqualTo(Dots.of(128, 64, (x, y) -> x < rows.length && 63 - y == expected[x]));
  }

  static Stream<Arguments> wrongSettings() {
    return Stream.of(
        ramRows("MDOB", "A8 1F DA 02", y -> y % 2 == 0 ? DARK : 16 + y / 2),
        ramRows("MDOB", "A8 1F DA 22", y -> y % 2 == 1 ? DARK : 16 + y / 2),
        ramRows("MDOB", "A8 1F DA 32", y -> y ^ 1),
        ramRows("MDOB", "A8 3F DA 12", y -> 32 + y),
        ramRows("MCOT", "A8 0F DA 12", y -> y < 8 ? DARK : 1 + 2 * (y - 8)),
        ramRows("MCOT", "A8 1F DA 02", y -> 16 + y),
        ramRows("MCOT", "A8 3F DA 12", y -> 33 + 2 * y));
  }

  private static Arguments ramRows(String unit, String setting, IntUnaryOperator ramRowAtY) {
    return arguments(unit, setting, ramRowAtY);
  }

  @ParameterizedTest(name = "{0} with {1}")
  @MethodSource
  void wrongSettings(String unit, String setting, IntUnaryOperator ramRowAtY) {
    Dots seen = show(unit, setting + " C8", RAM);

    assertThat(seen)
        .isEqualTo(
            Dots.of(seen.width(), seen.height(), (x, y) -> RAM.lit(x, ramRowAtY.applyAsInt(y))));
  }

  private static Dots show(String unit, String setting, Dots ram) {
    return Unit.of(unit)
        .replay(setting + " A1 8D 14 AF" + Pictures.write(ram, 0, 0))
        .glass()
        .dots();
  }

  /**
   * Probes that tell the character controllers apart. A dot is any digit, and 3A 08 38 gives a
   * US2066 two lines. The last probe is the busy time of a clear: up to 6.2 ms, unpublished, and
   * about 1.6 ms.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      textBlock =
          """
          # trace,                                  WS0010,      US2066,      HD44780
          85 S S S S,                               05 05 05 05, 05 21 05 21, 05 05 05 05
          85 17 S S,                                05 05,       06 21,       06 06
          80 d:41 d:42 d:43 80 R R,                 .. 42,       .. 41,       .. 42
          85 3A 72 d:05 38 S S,                     33 33,       05 21,       33 33
          3A 08 38 A7 d:41 S S,                     28 28|40 40, 40 21,       40 40
          01! wait:1ms S wait:1ms S wait:4200us S,  .. .. 00,    .. .. 00,    80 00 00
          """)
  void controllerProbes(String probe, String ws0010, String us2066, String hd44780) {
    assertThat(reads("MCOB", probe)).matches(ws0010);
    assertThat(reads("WEH wrap-at-column-40", probe)).matches(ws0010);
    assertThat(reads("MI controller:WS0010", probe)).matches(ws0010);
    assertThat(reads("MI", probe)).matches(us2066);
    assertThat(reads("WEH controller:US2066", probe)).matches(us2066);
    assertThat(reads("WEH controller:HD44780", probe)).matches(hd44780);
  }

  private static String reads(String unit, String probe) {
    return Hex.of(Unit.of(unit).replay("wait:500ms 38 08 06 " + probe).reads());
  }

  /** What the SSD1306 manuals forbid is reported, and its lawful neighbour is not. */
  @ParameterizedTest(name = "{1}")
  @CsvSource(
      textBlock =
          """
          # unit,        forbidden,                        lawful,                           warning
          MDOB,          AF 8D 14,                         8D 14 AF 8D 14,                   before AF
          MDOB,          DA 02 D6 01,                      DA 02 D6 00 DA 12 D6 01,          zoom needs
          MDOB,          A3 00 08 29 00 00 00 00 08 2F,    A3 00 08 29 00 00 00 00 07 2F,    rows in a step
          MDOB,          A3 00 08 48 29 00 00 00 00 01 2F, A3 00 08 47 29 00 00 00 00 01 2F, start line
          MDOB ssd1306b, 81 00,                            81 01,                            contrast 00
          MDOB ssd1315,  81 00,                            81 01,                            contrast 00
          """)
  void forbiddenSettings(Unit unit, String forbidden, String lawful, String warning) {
    assertThat(unit.replay(forbidden).warnings()).singleElement().asString().contains(warning);
    assertThat(unit.replay(lawful).warnings()).isEmpty();
  }

  /** The datasheet's misprinted formula would give 00005E for A2A1, and 0004BC for A3C1. */
  @ParameterizedTest
  @CsvSource({
    "41, 051D88",
    "7E, 051F70",
    "A1A2, 000020",
    "A2A1, 000BC0",
    "A3C1, 001B80",
    "B0A1, 0081C0",
    "B2D7, 00A000",
    "F9FE, 03E720"
  })
  void fontRomAddresses(String code, String address) {
    assertThat(RomGlyph.of(HexFormat.fromHexDigits(code)).address())
        .isEqualTo(HexFormat.fromHexDigits(address));
  }
}
