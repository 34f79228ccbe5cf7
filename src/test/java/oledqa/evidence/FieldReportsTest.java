package oledqa.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oledqa.driver.Replay;
import oledqa.picture.Frame;
import oledqa.trace.Hex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** What went wrong for other people goes wrong in the same way on the emulators. */
class FieldReportsTest {
  /** The openings that the tables use by name. */
  private static final Map<String, String> SET_UPS =
      Map.of(
          // A WS0010 as a restarted host finds it: on 4 bits, showing "old".
          "WARM", "n:2 28 08 01 06 0C d:6F d:6C d:64",
          "USUAL",
              "2A 71 d:00 28 08 2A 79 D5 70 78 09 06 72 d:00 2A 79 DA 10 DC 00 81 7F D9 F1 DB 40"
                  + " 78 28 01 80 0C",
          "P16", "A8 0F DA 02 A1 C8 8D 14 AF",
          "ALT32", "A8 1F DA 12 A1 C8 8D 14 AF",
          "SEQ32", "A8 1F DA 02 A1 C8 8D 14 AF");

  @ParameterizedTest(name = "report {0}")
  @CsvFileSource(
      resources = {"character-reports.csv", "graphic-reports.csv"},
      delimiter = '|',
      quoteCharacter = '\'')
  void givesTheReportedResult(
      String name, Unit unit, String trace, String picture, String reads, String warning) {
    Replay replay =
        unit.shows(expand(trace), picture, Stream.ofNullable(warning).toArray(String[]::new));

    assertThat(Hex.of(replay.reads())).matches(Objects.toString(reads, ""));
  }

  @Test
  void reportF14BlinkAlternatesTheCharacterWithASolidBlock() {
    Unit unit = Unit.of("MI cursor-does-not-invert");

    assertThat(
            IntStream.range(0, 10)
                .mapToObj(i -> unit.replay("d:41 80 0E 2A 0B 28 0F wait:" + (1 + 150 * i) + "ms"))
                .map(replay -> replay.glass().dots()))
        .containsOnly(unit.picture("\"A\""), unit.picture("x 0-4, y 0-7"));
  }

  /** From olikraus/u8g2 issue 1047, on a module with no IREF resistor. */
  @Test
  void report10TheSameDotsAreDimUntilAd30() {
    Unit unit = Unit.of("MDOB ssd1306b no-iref-resistor");

    Frame before = unit.shows(expand("ALT32 A5"), "x all, y all").glass();
    Frame after = unit.shows(expand("ALT32 A5 AD 30"), "x all, y all").glass();

    assertThat(before.normal()).isLessThan(after.normal() / 2);
  }

  private static String expand(String trace) {
    return Arrays.stream(trace.split(" +"))
        .map(word -> SET_UPS.getOrDefault(word, word))
        .collect(Collectors.joining(" "));
  }
}
