package oledqa.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import oledqa.Runs;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.bench.Forwarding;
import oledqa.bench.Photometer;
import oledqa.bench.Reading;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.Scene;
import oledqa.emulator.Scene.Seat;
import oledqa.emulator.unit.Specimen;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Region;
import oledqa.picture.TestPattern;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CameraSightTest {
  private static final Aim AIM = Rig.aimed(Runs.MCOT, Rig.PLAIN);

  private final Rig rig = new Rig(Runs.MCOT, Rig.PLAIN, new Seat(1.3, -0.8, 0.3));

  private static void isBenchFault(ThrowingCallable action, String words) {
    assertThatThrownBy(action).isInstanceOf(BenchFault.class).hasMessageContaining(words);
  }

  /** Each seat is nearer to the aim if the grid slips by a line, so nearness cannot decide. */
  @ParameterizedTest
  @ValueSource(strings = {Runs.MCOT, Runs.WEH, Runs.MI})
  void deadEdgesAndCornersAreSeenWhereTheyAre(String part) {
    Aim aim = Rig.aimed(part, Rig.PLAIN);
    double sign = 1;
    for (String place :
        List.of(
            "x all, y 0",
            "x all, y last 1",
            "x 0, y all",
            "x last 1, y all",
            "x 0-2, y all; x all, y 0-1",
            "x all, y last 8",
            "x 0, y 0; x last 1, y 0; x 0, y last 1; x last 1, y last 1")) {
      sign = -sign;
      Rig unit = new Rig(part, Rig.PLAIN, new Seat(2.6 * sign, 1.5 * sign, sign));
      Dots dead = Region.parse(place, unit.part.glass());
      unit.gain = (x, y) -> dead.lit(x, y) ? 0 : 100;
      CameraSight sight = unit.located(aim);
      for (TestPattern pattern : List.of(TestPattern.ALL, TestPattern.IRREGULAR)) {
        unit.show(pattern);
        assertThat(sight.look().dots()).as(place).isEqualTo(unit.shown.without(dead));
      }
    }
  }

  @Test
  void aDimDotIsReadWithinTheStatedUncertaintyWhereverItIs(@TempDir Path folder) {
    AIM.write(folder.resolve("saved.aim"), rig.part.glass());
    Dots dim = Region.parse("x 0, y 0; x 95, y 15; x 48, y 8; x 20, y 0", rig.part.glass());
    rig.gain = (x, y) -> dim.lit(x, y) ? 42 : 60;
    CameraSight sight = rig.located(Aim.read(folder.resolve("saved.aim"), rig.part.glass()));
    rig.show(TestPattern.ALL);
    Frame frame = sight.gauge();
    assertThat(sight.uncertaintyPercent()).isBetween(2.0, 6.0);
    assertThat(frame.normal()).isCloseTo(60, within(2.0));
    for (Dot dot : dim.litDots()) {
      assertThat(frame.percentOfNormal(dot.x(), dot.y()))
          .isCloseTo(70, within(sight.uncertaintyPercent()));
    }
  }

  @Test
  void oneStuckDotIsSeenAloneAndOneFarTooBrightIsNoSaturation() {
    CameraSight sight = rig.located(AIM);
    rig.shown = Region.parse("x 95, y 0", rig.part.glass());
    assertThat(sight.look().dots()).isEqualTo(rig.shown);
    rig.gain = (x, y) -> x == 7 && y == 7 ? 700 : 100;
    rig.show(TestPattern.ALL);
    assertThat(sight.gauge().percentOfNormal(7, 7)).isGreaterThan(300);
  }

  @Test
  void aDarkGlassIsDarkUnlessTheLightMeterSaysOtherwise() {
    rig.gain = (x, y) -> 0;
    rig.meter = OptionalDouble.of(0);
    assertThat(rig.located(AIM).look().dots().isDark()).isTrue();
    rig.meter = OptionalDouble.of(100);
    isBenchFault(() -> rig.located(AIM), "uncover the lens");
  }

  @Test
  void aRowOnTheVergeOfDarkIsNotGlare() {
    rig.gain = (x, y) -> y == 0 ? 14 : 100;
    CameraSight sight = rig.located(AIM);
    rig.show(TestPattern.ALL);
    Dots row = sight.look().dots().crop(0, 0, 96, 1);
    assertThat(row.count()).isBetween(10, 86);
  }

  /** An exposure shorter than the panel's frame catches only the rows scanned meanwhile. */
  @Test
  void wholeRowsThatAreDarkByTurnsAreBanding() {
    int[] pictures = {0};
    rig.gain = (x, y) -> (y + 5 * pictures[0]) % 16 < 6 ? 100 : 0;
    rig.spoil =
        image -> {
          pictures[0]++;
          return image;
        };
    isBenchFault(() -> rig.located(AIM), "banding");
  }

  @Test
  void aGlassThatBlinksIsNotBanding() {
    CameraSight sight = rig.located(AIM);
    rig.show(TestPattern.ALL);
    Dots all = rig.shown;
    rig.spoil =
        image -> {
          rig.show(rig.shown.equals(all) ? TestPattern.CHECKERBOARD : TestPattern.ALL);
          return image;
        };
    assertThat(sight.gauge().dots()).isEqualTo(all);
  }

  @Test
  void aUnitThatWasNeverLocatedIsFoundInEachPicture() {
    CameraSight sight = rig.sight(AIM);
    rig.show(TestPattern.IRREGULAR);
    assertThat(sight.look().dots()).isEqualTo(rig.shown);
  }

  @Test
  void steadyGlareIsSubtractedUntilItIsTooBright() {
    rig.spoil = Rig.reflection(0.5, 0.5, 30, 0.035);
    CameraSight sight = rig.located(AIM);
    rig.show(TestPattern.CHECKERBOARD);
    assertThat(sight.look().dots()).isEqualTo(rig.shown);
    rig.show(TestPattern.NONE);
    rig.spoil = Rig.reflection(0.5, 0.5, 30, 0.1);
    isBenchFault(() -> rig.sight(AIM), "glare");
  }

  @ParameterizedTest
  @CsvSource({"10, 0.03", "14, 0.3", "40, 0.02", "2000, 0.01", "2000, 0.1"})
  void lightThatComesLaterIsNeverTakenForStuckDots(double radius, double light) {
    CameraSight sight = rig.located(AIM);
    rig.spoil = Rig.reflection(0.5, 0.5, radius, light);
    rig.show(TestPattern.NONE);
    isBenchFault(sight::look, "glare");
  }

  @ParameterizedTest
  @CsvSource({
    "0.45, 0.04, 0.01, 0.22, blurred",
    "0.18, 0.04, 0.25, 0.22, banding",
    "0.18, 0.04, 0.01, 1.3, saturated"
  })
  void aCameraThatGoesWrongIsTheBenchsFault(
      double blur, double bloom, double banding, double exposure, String words) {
    Scene spoilt = Rig.plain(blur, bloom, banding, exposure);
    isBenchFault(() -> Rig.aimed(Runs.MCOT, spoilt), words);
    CameraSight sight = rig.sight(AIM);
    rig.view(spoilt, Seat.TRUE);
    isBenchFault(() -> sight.locate(dots -> rig.shown = dots), words);
  }

  @ParameterizedTest
  @CsvSource({"0.04, 0.04, multiply the exposure", "0.04, 0.6, multiply", "0.25, 0.22, veil"})
  void aPoorViewIsRefusedAtTheAim(double bloom, double exposure, String words) {
    isBenchFault(() -> Rig.aimed(Runs.MCOT, Rig.plain(0.18, bloom, 0.01, exposure)), words);
  }

  @Test
  void aFaultyOrDarkUnitIsRefusedAtTheAim() {
    rig.gain = (x, y) -> x == 5 && y == 2 ? 0 : 100;
    isBenchFault(rig::aim, "dot (5,2) stays dark");
    rig.show(TestPattern.NONE);
    rig.gain = (x, y) -> y == 0 ? 0 : 100;
    isBenchFault(rig::aim, "good unit");
    rig.gain = (x, y) -> 0;
    isBenchFault(rig::aim, "no lit glass");
  }

  @Test
  void aUnitJustOutOfReachLosesNoRow() {
    Rig unit = new Rig(Runs.MCOT, Rig.PLAIN, new Seat(0, 5, 0));
    CameraSight sight = unit.located(AIM);
    assertThat(sight.look().dots()).isEqualTo(unit.shown);
  }

  @Test
  void aUnitOutOfReachOrMovedIsTheBenchsFault() {
    CameraSight sight = rig.located(AIM);
    rig.view(Rig.PLAIN, new Seat(1.8, -0.8, 0.3));
    rig.show(TestPattern.CHECKERBOARD);
    isBenchFault(sight::look, "seat the module");
    rig.view(Rig.PLAIN, new Seat(1.3, 0.2, 0.3));
    isBenchFault(sight::look, "seat the module");
    for (Seat seat : List.of(new Seat(9, 0, 0), new Seat(-9, 0, 0), new Seat(0, 0, 4))) {
      isBenchFault(() -> new Rig(Runs.MCOT, Rig.PLAIN, seat).located(AIM), "seat the module");
    }
    rig.spoil = image -> new BufferedImage(64, 48, BufferedImage.TYPE_INT_RGB);
    isBenchFault(sight::look, "64x48");
  }

  @Test
  void aCameraMayBeUpsideDownAndHaveManyPixelsADot() {
    Scene scene = new Scene(13, 175, 5, 5, 0.01, 0.1, 0.02, 0.03, 0.2, 0.01, 0.22);
    Rig unit = new Rig(Runs.WEH, scene, new Seat(0.4, 0.7, 0));
    CameraSight sight = unit.located(Rig.aimed(Runs.WEH, scene));
    unit.show(TestPattern.THIRTY_PERCENT);
    assertThat(sight.look().dots()).isEqualTo(unit.truth().dots());
  }

  @Test
  void aMeterInUnknownUnitsStillTellsACoveredLensFromADarkGlass() {
    rig.gain = (x, y) -> 0;
    rig.meter = Metering.atMost(uncalibrated(new Reading(0.004, 0.005)));
    assertThat(rig.located(AIM).look().dots().isDark()).isTrue();
    rig.meter = Metering.atMost(uncalibrated(new Reading(0.4, 0.025)));
    isBenchFault(() -> rig.located(AIM), "uncover the lens");
  }

  private static Bench uncalibrated(Reading lux) {
    return new Forwarding(new EmulatedBench(Runs.PARTS.find(Runs.MCOT), Specimen.TYPICAL)) {
      @Override
      public Photometer photometer() {
        return new Photometer() {
          @Override
          public Light measure() {
            return new Light(lux, lux, lux);
          }

          @Override
          public boolean absolute() {
            return false;
          }
        };
      }
    };
  }
}
