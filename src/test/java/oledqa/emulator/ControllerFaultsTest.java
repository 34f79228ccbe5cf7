package oledqa.emulator;

import static oledqa.Runs.MCOB;
import static oledqa.Runs.MCOT;
import static oledqa.Runs.MDOB;
import static oledqa.Runs.MI;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults of a controller's RAM, characters, commands and clock. */
class ControllerFaultsTest {
  private static int read(Started unit, String address) {
    return unit.host.send(Trace.parse(address + " r")).get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ddram-coupling:05,0,1,before | 85 | 84 | 86
          ddram-coupling:05,0,1,after  | 85 | 86 | 84
          ddram-coupling:40,0,1,before | C0 | E7 | BF
          ddram-coupling:27,0,1,after  | A7 | 80 | A8
          ddram-coupling:28,0,1,before | A8 | BF | A7
          cgram-coupling:3F,0,1,after  | 7F | 40 | 7E
          """)
  void onlyItsNeighbourDisturbsACoupledBit(
      String fault, String victim, String neighbour, String other) {
    Started unit = new Started(MCOB, fault).send(victim + " d:00 " + other + " d:00");
    assertThat(read(unit, victim)).isZero();
    assertThat(read(unit.send(neighbour + " d:00"), victim)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"5,before,4", "5,after,6", "0,before,1", "95,after,94"})
  void aGraphicBitIsCoupledToAColumnOfTheGlass(int x, String side, int neighbour) {
    Started unit = new Started(MCOT, "graphic-coupling:" + x + ",9,1," + side);
    String write = "20 02 B1 0%X 1%X d:00";
    assertThat(unit.send(write.formatted(x % 16, x / 16)).dots().litDots()).isEmpty();
    assertThat(unit.send(write.formatted(neighbour % 16, neighbour / 16)).dots().litDots())
        .containsExactly(new Dot(x, 9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"ddram-decay:05,1,0|85", "cgram-decay:05,1,0|45"})
  void aBitDecaysASecondAfterItsLastWrite(String fault, String address) {
    Started unit = new Started(MCOB, fault).send(address + " d:03").pause(900);
    assertThat(read(unit, address)).isEqualTo(3);
    assertThat(read(unit.pause(150), address)).isEqualTo(1);
    assertThat(read(unit.send(address + " d:03"), address)).isEqualTo(3);
  }

  @Test
  void aClearAndAScrollStepRenewADecayingBit() {
    Started text = new Started(MCOB, "ddram-decay:05,0,1").pause(1100);
    assertThat(read(text, "85")).isEqualTo(0x21);
    assertThat(read(text.send("01"), "85")).isEqualTo(0x20);

    Started unit = new Started(MDOB, "graphic-decay:5,2,0").allLit();
    assertThat(unit.send("26 00 00 00 03 00 FF 2F").pause(5000).dots().count()).isEqualTo(128 * 32);
    assertThat(unit.send("2E").pause(1100).dots().lit(5, 2)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {MCOB, MI})
  void glyphsAreWrongBlankOrShortOfARow(String part) {
    Dots good = new Started(part).send("80 d:38 d:42 d:20 d:43").dots();
    Started unit =
        new Started(part, "wrong-glyph:42", "wrong-glyph:38", "wrong-glyph:20", "blank-glyph:43");
    Dots seen = unit.send("80 d:42 d:38 d:20 d:43").dots();
    assertThat(seen.crop(0, 0, 10, 8)).isEqualTo(good.crop(0, 0, 10, 8));
    assertThat(Glass.cell(seen, 0, 2)).isEqualTo(Glass.cell(good, 0, 0));
    assertThat(Glass.cell(seen, 0, 3).isDark()).isTrue();
    assertThat(new Started(part, "dead-glyph-row:3").send("80 d:38 d:42 d:20 d:43").dots())
        .isEqualTo(good.without(unit.part.glass().picture((x, y) -> y == 3)));
  }

  @ParameterizedTest
  @CsvSource({
    "inverse, A7",
    "all-on, A5",
    "contrast, 81 10",
    "start-line, 43",
    "offset, D3 03",
    "remap, A0",
    "scan-direction, C0",
    "multiplex, A8 13",
    "window, 21 10 11",
    "vertical-mode, 20 01",
    "scroll, 26 00 00 00 01 00 FF 2F wait:300ms 2E"
  })
  void aDeadGraphicCommandIsAsIfNeverSent(String name, String command) {
    for (String part : List.of(MDOB, MCOT)) {
      assertDead(part, name, "20 00 21 00 7F 22 00 07 d:0F d:33", command, "d:55 d:01 d:07");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "clear, 01",
    "home, 02",
    "decrement, 04",
    "entry-shift, 07",
    "cursor, 0E",
    "blink, 0D",
    "cursor-move, 14",
    "display-shift, 1C"
  })
  void aDeadCharacterCommandIsAsIfNeverSent(String name, String command) {
    for (String part : List.of(MCOB, MI)) {
      assertDead(part, name, "84 d:41 d:42", command, "d:43 d:44");
    }
  }

  @Test
  void aUs2066MayIgnoreItsContrast() {
    assertDead(MI, "contrast", "80 d:41", "3A 79 81 10 78 38", "d:42");
  }

  private static void assertDead(
      String part, String name, String before, String command, String after) {
    String with = before + " " + command + " " + after;
    List<String> neverSent = film(new Started(part).send(before + " " + after));
    assertThat(film(new Started(part).send(with))).isNotEqualTo(neverSent);
    assertThat(film(new Started(part, "dead-command:" + name).send(with))).isEqualTo(neverSent);
  }

  /** The pictures over a blink, and their brightness. */
  private static List<String> film(Started unit) {
    return List.of(unit.dots(), unit.pause(250).dots(), unit.pause(250).dots(), unit.light())
        .stream()
        .map(Object::toString)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {MCOB, MI})
  void aSlowClockSlowsTheBlinkButNotAClear(String part) {
    Started unit = new Started(part, "slow-clock:6").send("01 0D");
    assertThat(unit.host.send(Trace.parse("s")).get(0) & 0x80).isZero();
    assertThat(changes(unit)).isBetween(2, 3);
    assertThat(changes(new Started(part).send("01 0D"))).isBetween(12, 14);
  }

  private static int changes(Started unit) {
    int changes = 0;
    Dots last = unit.dots();
    for (int i = 0; i < 50; i++) {
      Dots next = unit.pause(60).dots();
      changes += next.equals(last) ? 0 : 1;
      last = next;
    }
    return changes;
  }

  @Test
  void aSlowClockSlowsAScroll() {
    String scroll = "26 00 00 00 03 00 FF 2F";
    Dots.Rule dot = (x, y) -> x == 64 && y == 0;
    assertThat(new Started(MDOB, "slow-clock:6").draw(dot).send(scroll).pause(3000).dots())
        .isEqualTo(new Started(MDOB).draw(dot).send(scroll).pause(500).dots());
  }

  @ParameterizedTest
  @CsvSource({"lost-writes:4, 38, 54", "doubled-writes:4, 66, 82"})
  void aboutOneWriteInFourGoesWrongOnEveryBus(String fault, int fewest, int most) {
    for (String part : List.of(MDOB, MCOT)) {
      Started unit = new Started(part, fault).send("20 02 B0 00 10 d:00*250 B0 00 10 d:01*60");
      assertThat(unit.dots().crop(0, 0, 96, 1).count()).isBetween(fewest, most);
    }
    Started unit = new Started(MCOB, fault).send("80 d:41*60");
    assertThat(unit.host.send(Trace.parse("s")).get(0)).isBetween(fewest, most);
  }

  @Test
  void aUs2066LosesAndDoublesWritesToo() {
    assertThat(new Started(MI, "lost-writes:1").send("80 d:41").dots().isDark()).isTrue();
    assertThat(new Started(MI, "doubled-writes:1").send("80 d:41").dots())
        .isEqualTo(new Started(MI).send("80 d:41 d:41").dots());
  }
}
