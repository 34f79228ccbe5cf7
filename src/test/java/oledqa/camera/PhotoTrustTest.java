package oledqa.camera;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Random;
import oledqa.Runs;
import oledqa.emulator.Scene;
import oledqa.picture.Dots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A photograph is read rightly, or is refused for its true cause. */
class PhotoTrustTest {
  private static final Scene BARREL =
      new Scene(4, 6, 8, -6, 0.02, 0.2, 0.04, 0.02, 0.3, 0.01, 0.22);

  private static Snap written(String part, Scene scene) {
    return Snap.rendered(part, scene, Snap.writing(part, 0, 20));
  }

  @ParameterizedTest
  @FieldSource("oledqa.camera.Snap#REAL")
  void realPhotographsReadFromCornersAsPeopleClickThem(String name) throws IOException {
    Snap snap = Snap.real(name);
    assertThat(snap.outcome()).isEqualTo("right");
    assertThat(snap.clicked(0.5, new Random(1)).outcome()).isEqualTo("right");
  }

  @ParameterizedTest
  @CsvSource({
    "hello-world, 0.5, right",
    "hello-world, -1, right",
    "adafruit-128x32, 1, lit dots lie outside",
    "adafruit-128x32, 8.1, lit dots lie outside"
  })
  void realPhotographsUnderAGridThatIsOff(String name, double down, String outcome)
      throws IOException {
    assertThat(Snap.real(name).shifted(0, down).outcome()).startsWith(outcome);
  }

  @ParameterizedTest
  @ValueSource(strings = {Runs.MI, Runs.WEH, Runs.MCOT, "MDOB128032HV-WS"})
  void clickedCornersAndBarrelDistortionAreBorneTogether(String part) {
    assertThat(written(part, BARREL).clicked(0.5, new Random(2)).outcome()).isEqualTo("right");
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "-2, 0", "0, 1", "0, -1"})
  void cellsPutAGridRight(double right, double down) {
    assertThat(written(Runs.WEH, BARREL).shifted(right, down).outcome()).isEqualTo("right");
  }

  @Test
  void blankEdgesLeaveThePlaceOpenAndLitOnesSettleIt() {
    Snap snap = written(Runs.MCOT, BARREL);
    assertThat(snap.read().warnings().get(0))
        .contains("leave the place open")
        .containsPattern("\\d+ dots right, and 1 dot down");
    assertThat(snap.shifted(1, 0).outcome()).contains("lit dots lie outside", "too far right");
    assertThat(snap.shifted(0, -0.5).outcome()).contains("midway between two rows");

    Dots frame = Dots.of(96, 16, (x, y) -> x == 0 || x == 95 || y == 0 || y == 15);
    Snap framed = Snap.rendered(Runs.MCOT, BARREL, snap.truth().or(frame)).shifted(2, -1);
    assertThat(framed.outcome()).isEqualTo("right");
    assertThat(framed.read().isOpen()).isFalse();
  }

  @Test
  void theDarkDotsBetweenTwoGroupsAreNotGuessed() {
    Dots ends = Dots.of(96, 16, (x, y) -> (x < 6 || x > 90) && y > 4 && y < 12);
    Snap snap = Snap.rendered(Runs.MCOT, Rig.PLAIN, Snap.writing(Runs.MCOT, 0, 0).and(ends));
    assertThat(snap.outcome()).isEqualTo("right");
    assertThat(snap.widened(0.3).outcome()).matches("right|the lit dots lie in groups.*");
    assertThat(snap.widened(-0.3).outcome()).matches("right|the lit dots lie in groups.*");
  }

  @Test
  void aBezelThatIsInStepWithTheGridIsNoLitDot() {
    Dots shown = Snap.writing(Runs.MCOT, 0, 0);
    BufferedImage image = new BufferedImage(600, 200, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setColor(Color.LIGHT_GRAY);
    pen.fillRect(20, 20, 560, 160);
    pen.clearRect(25, 25, 550, 150);
    shown.litDots().forEach(dot -> pen.fillRect(60 + 5 * dot.x(), 60 + 5 * dot.y(), 5, 5));
    Outline corners = Outline.parse("60,60 539,60 539,139 60,139");
    assertThat(new Snap(Runs.PARTS.find(Runs.MCOT), image, corners, shown).outcome())
        .isEqualTo("right");
  }

  @ParameterizedTest
  @CsvSource({"0, false", "0.05, true", "0.2, false"})
  void aShuttersBandIsNamed(double share, boolean soft) {
    assertThat(written(Runs.MI, BARREL).banded(share, soft).outcome()).contains("a dark band");
  }

  @Test
  void rowsThatAreOnlyFaintAreNotReadAsDark() {
    Rig rig = new Rig(Runs.MCOT, Rig.PLAIN, Scene.Seat.TRUE);
    Snap snap = written(Runs.MCOT, Rig.PLAIN);
    rig.shown = snap.truth();
    rig.gain = (x, y) -> y >= 9 && y < 13 ? 8 : 100;
    assertThat(new Snap(snap.part(), rig.take(() -> {}), snap.corners(), snap.truth()).outcome())
        .matches("right|a dark band.*");
  }

  /** At a blur of 0.3 and 12 times white, strokes swell by half a dot and fit another grid. */
  @ParameterizedTest
  @CsvSource({
    "0.15, 3, right",
    "0.15, 12, over-exposed",
    "0.3, 12, over-exposed",
    "0.7, 0.3, blurred",
    "0.15, 0.0005, no lit dot"
  })
  void exposureAndFocusAreToldApart(double blur, double exposure, String outcome) {
    Dots shown = Snap.writing(Runs.MCOT, 0, 0);
    Snap good = Snap.rendered(Runs.MCOT, Rig.PLAIN, shown);
    Snap bad = Snap.rendered(Runs.MCOT, Rig.plain(blur, 0.04, 0.01, exposure), shown);
    assertThat(new Snap(good.part(), bad.image(), good.corners(), shown).outcome())
        .matches(outcome.equals("right") ? outcome : ".*" + outcome + ".*");
  }

  @ParameterizedTest
  @CsvSource({"25, 0.2", "25, 0.6", "80, 0.2"})
  void aReflectionIsGlare(double radius, double light) {
    Snap snap = written(Runs.MI, Rig.PLAIN);
    Rig.reflection(0.6, 0.5, radius, light).apply(snap.image());
    assertThat(snap.outcome()).startsWith("glare");
  }
}
