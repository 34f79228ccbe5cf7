package oledqa.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import oledqa.Runs;
import oledqa.bench.Bench;
import oledqa.bench.Forwarding;
import oledqa.bench.Sight;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;
import oledqa.picture.Dot;
import oledqa.picture.Frame;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that hide, move or come and go are found by the incoming tier, and named rightly. */
class ElusiveFaultsTest {
  private static UnitRecord test(String name, String fault) {
    Profile part = Runs.PARTS.find(name);
    return Runs.test(part, Runs.faulty(part, fault), "@incoming");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          WEH000802ALPP5N00000 | ddram-coupling:05,3,1,before   | DDRAM address 05, bit 3, goes high when address 04 is written (RAM coupling)
          MI1602AO-WP          | cgram-coupling:21,0,0,after    | CGRAM address 21, bit 0, goes low when address 22 is written (RAM coupling)
          MCOT096016AV-WI      | graphic-coupling:20,5,1,before | column 20, row 5 is changed by a write to another address (RAM coupling)
          WEH000802ALPP5N00000 | cgram-decay:11,2,0             | CGRAM address 11, bit 2, does not keep its level (RAM retention)
          MDOB128032HV-WS      | graphic-decay:20,50,1          | column 20, row 50 does not keep its level (RAM retention)
          WEH000802ALPP5N00000 | wrong-glyph:42                 | code 42 ('B') of the character ROM shows '8'
          MI1602AO-WP          | blank-glyph:4B                 | the character ROM has a blank for 'K'
          MCOB200016AV-YP      | dead-glyph-row:3               | row 3 of every letter in the character ROM is dark
          WEH000802ALPP5N00000 | dead-command:cursor            | the cursor command (0E) does not work
          MI1602AO-WP          | dead-command:inverse           | the inverse command (3B 38) does not work
          MCOT096016AV-WI      | dead-command:inverse           | the inverse command (A7) does not work
          MDOB128032HV-WS      | dead-command:offset            | the display offset command (D3 08) does not work
          WEH000802ALPP5N00000 | intermittent-column:17         | column 17 is intermittent
          MCOT096016AV-WI      | warm-row:3                     | row 3 goes dark as the module warms
          WEH000802ALPP5N00000 | lost-writes:100                | reseat the unit
          MDOB128032HV-WS      | doubled-writes:100             | reseat the unit
          WEH000802ALPP5N00000 | distant-columns:3,30           | columns 3 and 30 are shorted
          MCOT096016AV-WI      | slope:across,40                | the light slopes over the whole glass
          MCOT096016AV-WI      | dead-pump                      | the charge pump is dead, or the controller has none
          MCOT096016AV-WI      | pump-voltage:6.9               | the charge pump makes the wrong voltage
          MCOT096016AV-WI      | pump-voltage:9.5               | the charge pump makes the wrong voltage
          MCOT096016AV-WI      | wrong-address                  | the module answers at 3D, not at 3C
          MCOT096016AV-WI      | line-high:RES                  | the reset pin (RES#) does not work
          """)
  void oneCheckFailsAndNamesTheCause(String part, String fault, String cause) {
    assertThat(Runs.messages(test(part, fault), Outcome.FAIL, Outcome.ERROR))
        .singleElement()
        .asString()
        .contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          WEH000802ALPP5N00000 | light-drift:4      | it keeps falling
          MCOT096016AV-WI      | current-drift:6    | it keeps rising
          MI1602AO-WP          | current-spikes:200 | it has spikes
          MDOB128032HV-WS      | flicker:40         | it flickers
          MCOB200016AV-YP      | slow-clock:6       | the oscillator is slow
          MCOT096016AV-WI      | slow-clock:6       | the oscillator is slow
          MCOT096016AV-WI      | ghost-column:17,12 | column 17 glows faintly among lit dots
          """)
  void whatNoDatasheetBoundsCallsForReview(String part, String fault, String words) {
    UnitRecord unit = test(part, fault);
    assertThat(unit.verdict()).isEqualTo(Verdict.PASS);
    assertThat(Runs.messages(unit, Outcome.REVIEW)).anyMatch(review -> review.contains(words));
  }

  /** What a faulty glass would show at a moment, in place of the sound one's frame. */
  private interface Flaw {
    Frame.Source of(Frame sound, double seconds);
  }

  private static UnitRecord seenThrough(String name, Flaw flaw) {
    Profile part = Runs.PARTS.find(name);
    Bench sound = new EmulatedBench(part, Specimen.TYPICAL);
    Sight sight =
        new Sight() {
          @Override
          public Frame look() {
            Frame frame = sound.sight().look();
            return new Frame(
                part.glass().width(),
                part.glass().height(),
                flaw.of(frame, sound.clock().elapsed().toMillis() / 1000.0));
          }

          @Override
          public double uncertaintyPercent() {
            return sound.sight().uncertaintyPercent();
          }
        };
    return Runs.test(
        part,
        new Forwarding(sound) {
          @Override
          public Sight sight() {
            return sight;
          }
        },
        "@incoming");
  }

  @ParameterizedTest
  @ValueSource(strings = {Runs.WEH, Runs.MDOB})
  void anAfterimageIsNotCalledAShort(String part) {
    Map<Dot, Double> lastLit = new HashMap<>();
    UnitRecord unit =
        seenThrough(
            part,
            (frame, now) -> {
              frame.dots().litDots().forEach(dot -> lastLit.put(dot, now));
              return (x, y) ->
                  Math.max(
                      frame.luminance(x, y),
                      25 * Math.exp((lastLit.getOrDefault(new Dot(x, y), -99.0) - now) / 1.5));
            });
    assertThat(Runs.messages(unit, Outcome.FAIL)).singleElement().asString().contains("afterimage");
  }

  @Test
  void aLightThatIsSlowToComeCallsForReview() {
    UnitRecord unit =
        seenThrough(
            Runs.MCOT, (frame, now) -> (x, y) -> frame.luminance(x, y) * (now < 2 ? 0.4 : 1));
    assertThat(Runs.messages(unit, Outcome.REVIEW))
        .anyMatch(review -> review.contains("the light is slow to come"));
  }

  @ParameterizedTest
  @ValueSource(strings = {Runs.MI, Runs.MDOB})
  void aLeakyDotIsSeenAtLowContrast(String part) {
    UnitRecord unit =
        seenThrough(
            part,
            (frame, now) ->
                (x, y) -> Math.max(0, frame.luminance(x, y) - (x == 7 && y == 2 ? 18 : 0)));
    assertThat(Runs.messages(unit, Outcome.REVIEW, Outcome.FAIL))
        .singleElement()
        .asString()
        .contains("the glass leaks at dot (7,2)");
  }

  @Test
  void aPictureThatJumpsIsCalledUnstable() {
    UnitRecord unit =
        seenThrough(
            Runs.MDOB,
            (frame, now) -> (x, y) -> frame.luminance(x, now % 0.3 < 0.06 ? (y + 1) % 32 : y));
    assertThat(Runs.messages(unit, Outcome.FAIL))
        .singleElement()
        .asString()
        .contains("the picture is unstable");
  }

  @Test
  void aControllerThatResetsItselfIsNotBlamedOnTheCheckThatMetIt() {
    Profile part = Runs.PARTS.find(Runs.MDOB);
    Bench bench = new EmulatedBench(part, Specimen.TYPICAL);
    try (Tester tester = new Tester(Runs.SUITE.select(part, "@incoming"))) {
      UnitRecord unit =
          tester.test(
              bench,
              "T1",
              check -> {
                if (check.id().equals("CUR-02")) {
                  bench.resetLine().pulse(Duration.ofMillis(1));
                }
              });
      assertThat(Runs.messages(unit, Outcome.FAIL))
          .singleElement()
          .asString()
          .startsWith("OPT-01: the display goes off by itself");
    }
  }

  @Test
  void aControllerThatIsStillBusyIsNotCalledAnotherType() {
    assertThat(Runs.messages(test(Runs.WEH, "slow-busy:25"), Outcome.FAIL))
        .singleElement()
        .asString()
        .contains("the controller is slow");
  }
}
