package oledqa.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oledqa.Benches;
import oledqa.Runs;
import oledqa.bench.Bench;
import oledqa.bench.NotObserved;
import oledqa.bench.Photometer;
import oledqa.bench.Reading;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Awkwardness;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;
import oledqa.picture.Frame;
import oledqa.verdict.Check;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Good units on benches that behave as real equipment does, and bad ones that must not hide there.
 */
class RealBenchTest {
  private static final Profile WEH = Runs.PARTS.find(Runs.WEH);
  private static final Profile MI = Runs.PARTS.find(Runs.MI);
  private static final Awkwardness WORST = new Awkwardness(900, 0.05, 1.5, 0.25, 1, 400);

  static Stream<String> parts() {
    return Runs.PARTS.all().stream().map(Profile::part);
  }

  private static Bench typical(Profile part) {
    return new EmulatedBench(part, Specimen.TYPICAL);
  }

  private static void isTheBenchsError(Profile part, Bench bench, String words) {
    UnitRecord unit = Runs.test(part, bench, "@incoming");
    assertThat(unit.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(Runs.messages(unit, Outcome.ERROR)).singleElement().asString().contains(words);
    assertThat(bench.supply().milliamps(part.logicRail().name()).value())
        .as("power is removed")
        .isZero();
  }

  @ParameterizedTest
  @MethodSource("parts")
  void aGoodUnitPassesEverythingOnTheMostAwkwardBench(String name) {
    UnitRecord unit = Runs.test(Runs.PARTS.find(name), Benches.awkward(WORST), "not @disputed");
    assertThat(
            Runs.messages(unit, Outcome.FAIL, Outcome.ERROR, Outcome.NOT_CHECKED, Outcome.REVIEW))
        .isEmpty();
  }

  @Test
  void aScenarioThatRunsAloneKnowsTheNoiseAndTheLatenessToo() {
    assertThat(Runs.test(WEH, Benches.awkward(WORST), "@id:WS-INI-01").verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aControllerWhoseRailIsNotSeenToFallDoesNotReset() {
    Bench blind =
        Benches.readingVolts(
            new EmulatedBench(WEH, Benches.awkward(WORST)), volts -> volts < 4.9 ? 0 : volts);
    assertThat(Runs.test(WEH, blind, "@id:WS-RST-01 or @id:WS-RST-04").verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void aRailThatStaysUpOrNeverComesUpIsAnError() {
    isTheBenchsError(
        WEH,
        Benches.readingVolts(typical(WEH), volts -> Math.max(volts, 1.2)),
        "VDD is still at 1.2 V after 8 s off");
    Bench dead = new EmulatedBench(WEH, Runs.faulty(WEH, "no-display"));
    isTheBenchsError(
        WEH, Benches.readingVolts(dead, volts -> 0), "VDD is at 0 V, though it was set to 5 V");
  }

  @ParameterizedTest
  @MethodSource("parts")
  void aCoveredLensIsAnErrorWithALightMeterAndWithout(String name) {
    Profile part = Runs.PARTS.find(name);
    isTheBenchsError(
        part,
        Benches.seeing(typical(part), frame -> (x, y) -> 0),
        "the light meter sees the glass lit");
    Bench noMeter =
        Benches.metering(
            typical(part),
            light -> {
              throw NotObserved.lacking("a light meter");
            });
    isTheBenchsError(
        part, Benches.seeing(noMeter, frame -> (x, y) -> 0), "draws current as if lit");
  }

  @Test
  void soIsALensThatIsCoveredInMidTest() {
    AtomicInteger looks = new AtomicInteger();
    isTheBenchsError(
        MI,
        Benches.seeing(
            typical(MI), frame -> looks.incrementAndGet() > 14 ? (x, y) -> 0 : frame::luminance),
        "uncover the lens");
  }

  @ParameterizedTest
  @CsvSource({"0, the light meter sees nothing", "0.03, check luminancePerLux"})
  void aLightMeterThatTheSightContradictsIsAnError(double share, String words) {
    isTheBenchsError(
        WEH,
        Benches.metering(
            typical(WEH),
            light ->
                new Photometer.Light(
                    Reading.of(share * light.luminance().value(), 0.05, 0.005),
                    light.x(),
                    light.y())),
        words);
  }

  @Test
  void tooLittleLightForColourIsNotChecked() {
    Reading none = new Reading(0, 0.01);
    UnitRecord unit =
        Runs.test(
            MI,
            Benches.metering(
                typical(MI), light -> new Photometer.Light(light.luminance(), none, none)),
            "@incoming");
    assertThat(unit.verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(Runs.messages(unit, Outcome.NOT_CHECKED))
        .singleElement()
        .asString()
        .startsWith("OPT-02: too little light")
        .contains("nearer");
  }

  @ParameterizedTest
  @CsvSource({"30000, 0.0005, pass", "4000, 0.0005, fail", "30000, 0.1, not-checked"})
  void strayLightIsReadInTheSameRun(int contrast, double floor, String outcome) {
    Bench bench =
        Benches.metering(
            new EmulatedBench(MI, Runs.faulty(MI, "contrast:" + contrast)),
            light ->
                new Photometer.Light(
                    Reading.of(light.luminance().value() + 0.05, 0.05, floor),
                    light.x(),
                    light.y()));
    assertThat(Runs.test(MI, bench, "@id:OPT-03").checks().get(0).outcome()).hasToString(outcome);
  }

  @Test
  void gainErrorCancelsInARatio() {
    Bench bench =
        Benches.metering(
            typical(WEH),
            light ->
                new Photometer.Light(
                    Reading.of(1.04 * light.luminance().value(), 0.05, 0.005),
                    light.x(),
                    light.y()));
    assertThat(Runs.test(WEH, bench, "@id:WS-PWR-02").checks())
        .extracting(Check::outcome)
        .containsExactly(Outcome.PASS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stuck-dot:5,2 | PAT-04",
        "dead-dot:5,2 | PAT-03",
        "dim-dot:5,2,65 | PAT-06",
        "no-display | PAT-01",
        "luminance:10 | OPT-01",
        "current:450 | CUR-02"
      })
  void faultsDoNotHideInTheNoise(String fault, String check) {
    Specimen unit = Benches.awkward(WORST).with(List.of(), Runs.faulty(WEH, fault).faults());
    assertThat(Runs.test(WEH, unit, "@incoming").checks(Outcome.FAIL))
        .extracting(Check::id)
        .containsExactly(check);
  }

  @Test
  void noiseThatStaysOnEachDotIsNoPixelShort() {
    Bench bench =
        Benches.seeing(
            typical(MI),
            frame ->
                (x, y) ->
                    frame.luminance(x, y)
                        + new SplittableRandom(x * 100L + y).nextDouble(0.5, 1.5));
    assertThat(
            Runs.messages(
                Runs.test(MI, bench, "@incoming"),
                Outcome.FAIL,
                Outcome.REVIEW,
                Outcome.NOT_CHECKED))
        .isEmpty();
  }

  @Test
  void aSightTooNoisyToJudgeByPassesNothingAndFailsNothing() {
    UnitRecord unit =
        Runs.test(MI, Benches.awkward(new Awkwardness(0, 0, 12, 0, 0, 0)), "@incoming");
    assertThat(unit.verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(Runs.messages(unit, Outcome.NOT_CHECKED))
        .anyMatch(
            message -> message.matches("PAT-03: .*does not stand clear of the sight's noise.*"));
  }

  @Test
  void aHaloAroundEachDotIsDarkEvenOnSparseText() {
    Bench bench =
        Benches.seeing(
            typical(WEH),
            frame ->
                (x, y) ->
                    frame.luminance(x, y)
                        + IntStream.of(-1, 1)
                            .mapToDouble(
                                step ->
                                    (frame.dots().lit(x + step, y) ? 2.5 : 0)
                                        + (frame.dots().lit(x, y + step) ? 2.5 : 0))
                            .sum());
    assertThat(
            Runs.messages(
                Runs.test(WEH, bench, "@incoming"),
                Outcome.FAIL,
                Outcome.REVIEW,
                Outcome.NOT_CHECKED))
        .isEmpty();
  }

  @Test
  void aGlassThatLagsBehindASwitchIsLookedAtAgain() {
    AtomicReference<Frame> before = new AtomicReference<>();
    // Each change between lit and dark shows one look late.
    Bench bench =
        Benches.seeing(
            typical(WEH),
            frame -> {
              Frame last = before.getAndSet(frame);
              boolean switching =
                  last != null
                      && last.dots().count() < 200
                      && frame.dots().count() < 200
                      && last.dots().isDark() != frame.dots().isDark();
              return switching ? last::luminance : frame::luminance;
            });
    assertThat(Runs.test(WEH, bench, "@id:DSP-04").verdict()).isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.3, 0.3})
  void strayLightThatDriftsFailsNoGoodUnit(double drift) {
    EmulatedBench unit = new EmulatedBench(WEH, Specimen.TYPICAL);
    Bench bench =
        Benches.metering(
            unit,
            light -> {
              double stray =
                  2.5 * (1 + drift * Math.sin(unit.clock().elapsed().toMillis() / 5000.0));
              return new Photometer.Light(
                  Reading.of(light.luminance().value() + stray, 0.05, 0.02), light.x(), light.y());
            });
    assertThat(Runs.test(WEH, bench, "@id:OPT-03").checks().get(0).outcome())
        .isIn(Outcome.NOT_CHECKED, Outcome.REVIEW);
  }

  @Test
  void aFaintStuckDotIsFoundInTheNoise() {
    Bench bench =
        Benches.seeing(
            new EmulatedBench(WEH, Benches.awkward(WORST)),
            frame -> (x, y) -> frame.luminance(x, y) + (x == 5 && y == 2 ? 6 : 0));
    assertThat(Runs.messages(Runs.test(WEH, bench, "@id:PAT-04"), Outcome.FAIL))
        .containsExactly("PAT-04: dot (5,2) is lit but should be dark");
  }
}
