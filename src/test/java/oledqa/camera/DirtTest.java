package oledqa.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import oledqa.Runs;
import oledqa.bench.Bench;
import oledqa.bench.Dirt;
import oledqa.bench.Forwarding;
import oledqa.bench.Sight;
import oledqa.bench.Wiper;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.Grime;
import oledqa.emulator.Scene.Seat;
import oledqa.emulator.Studio;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.Population;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Region;
import oledqa.picture.TestPattern;
import oledqa.verdict.Exhibit;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bench's dirt is never the unit's defect. */
class DirtTest {
  private static final Profile PART = Runs.PARTS.find(Runs.WEH);
  private static final Studio STUDIO = new Studio(PART);
  private static final Aim AIM = Rig.aimed(Runs.WEH, Rig.PLAIN);
  private static final String LOOKS = "@id:PAT-01 or @id:PAT-03 or @id:PAT-06 or @id:PAT-07";

  private final Rig rig = new Rig(Runs.WEH, Rig.PLAIN, new Seat(1.3, -0.8, 0.3));

  private static Specimen unit(String... faults) {
    return Population.goodUnit(PART, 4)
        .with(List.of(), Stream.of(faults).map(fault -> Fault.parse(fault, PART)).toList());
  }

  private static List<Exhibit> photographs(UnitRecord unit) {
    return unit.checks().stream()
        .flatMap(check -> check.steps().stream())
        .flatMap(step -> step.exhibits().stream())
        .filter(exhibit -> exhibit.png().isPresent())
        .toList();
  }

  private static Bench wipedBy(Bench bench, Wiper wiper) {
    return new Forwarding(bench) {
      @Override
      public Wiper wiper() {
        return wiper;
      }
    };
  }

  @ParameterizedTest
  @CsvSource({
    "DUST, dust or film, PASS",
    "FILM, dust or film, PASS",
    "LENS_DUST, dust or film, ERROR",
    "STILL_BANDS, banding, ERROR",
    "AUTO_EXPOSURE, auto-exposure is on, ERROR"
  })
  void aGoodUnitNeitherPassesNorFailsUntilItIsClean(Grime grime, String words, Verdict wiped) {
    UnitRecord alone = Runs.test(PART, STUDIO.bench(unit(), grime, false), LOOKS);
    assertThat(alone.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(Runs.messages(alone, Outcome.ERROR).get(0)).contains(words);
    assertThat(Runs.test(PART, STUDIO.bench(unit(), grime, true), LOOKS).verdict())
        .isEqualTo(wiped);
  }

  @Test
  void aSpeckThatOutlastsTheWipeIsTheUnitsAndBothLooksAreKept() {
    Bench bench = STUDIO.bench(unit(), Grime.DUST, false);
    Wiper inVain =
        (request, meanwhile) -> {
          assertThat(bench.photometer().measure().luminance().value()).isLessThan(1);
          return true;
        };
    UnitRecord unit = Runs.test(PART, wipedBy(bench, inVain), LOOKS);
    assertThat(unit.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(photographs(unit))
        .extracting(exhibit -> exhibit.name().replaceFirst("(:| of).*", ""))
        .startsWith("Look 1, before any wipe", "Look 2, after a wipe", "Photograph");
    assertThat(unit.notes()).anyMatch(note -> note.endsWith("it stayed."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"dead-dot:0,15", "dim-dot:22,7,55", "dim-row:8,55", "uneven-area:9,9,55"})
  void theUnitsOwnFaultFailsWithoutAQuestionAndIsPhotographed(String fault) throws IOException {
    Wiper unwanted =
        (request, meanwhile) -> {
          throw new IllegalStateException(request);
        };
    UnitRecord unit = Runs.test(PART, wipedBy(STUDIO.bench(unit(fault)), unwanted), LOOKS);
    assertThat(unit.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(unit.checks(Outcome.ERROR)).isEmpty();
    byte[] png = photographs(unit).get(0).png().orElseThrow();
    assertThat(ImageIO.read(new ByteArrayInputStream(png)).getWidth()).isBetween(160, 400);
  }

  @Test
  void dustElsewhereDoesNotSaveAUnitWithADeadDot() {
    UnitRecord unit = Runs.test(PART, STUDIO.bench(unit("dead-dot:0,0"), Grime.DUST, false), LOOKS);
    assertThat(Runs.messages(unit, Outcome.FAIL)).containsExactly("PAT-03: dot (0,0) stays dark");
  }

  /** The rig's camera, over an emulated module whose light may be changed on the way. */
  private static Bench underRig(Rig camera, UnaryOperator<Frame.Source> seen) {
    EmulatedBench bench = new EmulatedBench(camera.part, Specimen.TYPICAL);
    Aim aim = camera.aim();
    camera.show(TestPattern.ALL);
    Source source =
        new Source() {
          @Override
          public BufferedImage take(Runnable meanwhile) {
            camera.gain = seen.apply(bench.light());
            return camera.take(meanwhile);
          }

          @Override
          public String name() {
            return "rig";
          }
        };
    Sight sight =
        new CameraSight(
            camera.part.glass(), new Camera(source, 2, () -> {}), aim, OptionalDouble::empty);
    return new Forwarding(bench) {
      @Override
      public Sight sight() {
        return sight;
      }
    };
  }

  @Test
  void dustThatSettlesInMidTestIsAnErrorToo() {
    int[] pictures = {0};
    Bench bench =
        underRig(
            rig,
            light -> {
              // After the dark frame, and the pictures by which the glass is found.
              if (++pictures[0] == 5) {
                rig.soil(Grime.DUST, 5);
              }
              return light;
            });
    UnitRecord unit = Runs.test(PART, bench, LOOKS);
    assertThat(unit.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(photographs(unit).get(0).name()).contains("came in mid-test");
  }

  @Test
  void aCameraThatHoldsItsBrightestDotsSteadyDoesNotFailTheContrastCommand() {
    Rig steady = new Rig(Runs.MCOT, Rig.PLAIN, Seat.TRUE);
    Bench bench =
        underRig(
            steady,
            light -> {
              double peak = Math.max(5, new Frame(96, 16, light).normal());
              return (x, y) -> 100 * light.luminance(x, y) / peak;
            });
    UnitRecord unit = Runs.test(steady.part, bench, "@id:SSD-CMD-04");
    assertThat(unit.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(Runs.messages(unit, Outcome.ERROR).get(0)).contains("auto-exposure is on");
  }

  private static Optional<Dirt.Kind> seen(Path log, String serial, Seat seat, boolean shaded) {
    Rig unit = new Rig(Runs.WEH, Rig.PLAIN, seat);
    if (shaded) {
      unit.soil(Grime.LENS_DUST, 4);
    }
    CameraSight sight =
        new CameraSight(
            PART.glass(), unit.camera(), AIM, OptionalDouble::empty, new ShadeLog(log), 0.7);
    sight.locate(dots -> unit.shown = dots);
    return sight.dirt(serial).map(Dirt::kind);
  }

  @Test
  void aShadeThatStaysPutIsOnTheLensAndOneThatComesBackIsTheUnits(@TempDir Path folder)
      throws IOException {
    Path log = Files.writeString(folder.resolve("shades"), "last: [spoilt");
    assertThat(seen(log, "A", Seat.TRUE, true)).contains(Dirt.Kind.SHADE);
    assertThat(seen(log, "A", Seat.TRUE, true)).contains(Dirt.Kind.SHADE);
    assertThat(seen(log, "B", new Seat(1, 0.5, 0), true)).contains(Dirt.Kind.ON_THE_LENS);
    assertThat(seen(log, "C", Seat.TRUE, false)).isEmpty();
    assertThat(seen(log, "B", new Seat(1, 0.5, 0), true)).contains(Dirt.Kind.ON_THE_GLASS);
  }

  @Test
  void severalDimRowsAreBandsButDeadOnesAreNot() {
    rig.gain = (x, y) -> y % 8 < 2 ? 55 : 100;
    assertThat(rig.located(AIM).dirt("").map(Dirt::kind)).contains(Dirt.Kind.BANDS);
    rig.shown = PART.glass().dark();
    rig.gain = (x, y) -> y % 8 < 2 ? 0 : 100;
    assertThat(rig.located(AIM).dirt("")).isEmpty();
  }

  @Test
  void aLineThatIsNearTheLimitOrComesAndGoesIsNoShade() {
    rig.gain = (x, y) -> y == 2 || x == 26 ? 74 : 100;
    assertThat(rig.located(AIM).dirt("")).isEmpty();
    int[] pictures = {0};
    rig.shown = PART.glass().dark();
    rig.gain = (x, y) -> y > 12 && pictures[0] % 2 == 0 ? 0 : 100;
    rig.spoil =
        image -> {
          pictures[0]++;
          return image;
        };
    assertThat(rig.located(AIM).dirt("")).isEmpty();
  }

  @Test
  void aFilmThatScattersLightIsNoShort() {
    Dots film = Region.parse("x 10-19, y 0-7", PART.glass());
    CameraSight sight = rig.sight(AIM);
    Dots all = TestPattern.ALL.on(PART.glass());
    sight.locate(
        dots -> {
          rig.shown = all;
          double mean = (double) dots.count() / all.count();
          double haze = 0.45;
          rig.gain =
              (x, y) -> {
                double own = dots.lit(x, y) ? 100 : 0;
                return film.lit(x, y) ? (1 - haze) * own + haze * 100 * mean : own;
              };
        });
    assertThat(sight.dirt("").orElseThrow().words()).contains("haze");
  }

  @ParameterizedTest
  @CsvSource({
    "DUST, clean the glass and the lens",
    "LENS_DUST, clean the glass and the lens",
    "STILL_BANDS, banding",
    "AUTO_EXPOSURE, auto-exposure is on"
  })
  void theAimNamesWhatSpoilsIt(Grime grime, String words) {
    rig.soil(grime, 4);
    assertThatThrownBy(rig::aim).hasMessageContaining(words);
  }

  /** Under a black hood, only the dots can show that the gain has changed. */
  @Test
  void aMeterTellsAutoExposureFromAPanelThatSags() {
    rig.gain = (x, y) -> rig.shown.count() < 640 ? 130 : 100;
    Aiming sagging =
        new Aiming(
            PART.glass(),
            PART.pitch(),
            rig.camera(),
            () -> OptionalDouble.of(rig.shown.count() * rig.gain.luminance(0, 0)));
    Aiming automatic =
        new Aiming(
            PART.glass(), PART.pitch(), rig.camera(), () -> OptionalDouble.of(rig.shown.count()));
    assertThat(sagging.aim(dots -> rig.shown = dots, 100).uncertaintyPercent(4)).isLessThan(10);
    assertThatThrownBy(() -> automatic.aim(dots -> rig.shown = dots, 100))
        .hasMessageContaining("auto-exposure is on: a dot looks 1.3 times as bright");
  }
}
