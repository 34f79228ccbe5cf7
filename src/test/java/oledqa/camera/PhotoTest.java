package oledqa.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import oledqa.Prerequisites;
import oledqa.Runs;
import oledqa.bench.BenchFault;
import oledqa.cli.Cli;
import oledqa.emulator.Scene;
import oledqa.part.Profile;
import oledqa.picture.Dots;
import oledqa.picture.Region;
import oledqa.picture.TestPattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhotoTest {
  private static final String CORNERS = "204.4,387.0 520.0,389.9 519.9,454.6 204.3,451.7";

  @TempDir Path folder;

  private static Cli photo(String part, Object... more) {
    return Cli.run(
        Stream.concat(Stream.of("photo", "--json", "--part", part), Stream.of(more)).toArray());
  }

  private static List<String> dots(Cli run) throws IOException {
    assertThat(run.status()).as(run.err()).isZero();
    return run.json().get("dots").valueStream().map(JsonNode::asText).toList();
  }

  private Path save(Rig rig, TestPattern pattern, String format) throws IOException {
    rig.show(pattern);
    Path file = folder.resolve(pattern + "." + format);
    ImageIO.write(rig.take(() -> {}), format, file.toFile());
    return file;
  }

  @Test
  void aRealPhotographReadsEveryDotWithAWarning() throws IOException {
    Path real = Prerequisites.shared("outside/SO1602A.jpg");
    Cli run = photo(Runs.MI, "--corners", CORNERS, real, "--fit", folder.resolve("fit.png"));
    assertThat(dots(run))
        .isEqualTo(Files.readAllLines(Prerequisites.shared("outside/SO1602A.dots.txt")));
    assertThat(run.json().get("warnings").get(0).asText()).contains("saturated");
    assertThat(ImageFiles.read(folder.resolve("fit.png")).getWidth()).isGreaterThan(1000);
    assertThat(photo(Runs.WEH, "--corners", CORNERS, real).status()).isEqualTo(3);
    assertThat(photo(Runs.MI, "--corners", "204,387 450,390 450,455 204,452", real).err())
        .contains("the corners are those of the outermost dots");
  }

  @ParameterizedTest
  @CsvSource({"MCOB200016AV-YP, png", "MI1602AO-WP, jpg", "MDOB128032HV-WS, bmp"})
  void theGlassIsFoundInAnAllOnPicture(String part, String format) throws IOException {
    Rig rig = new Rig(part, Rig.PLAIN, Scene.Seat.TRUE);
    Path lit = save(rig, TestPattern.ALL, format);
    for (TestPattern pattern : List.of(TestPattern.IRREGULAR, TestPattern.NONE)) {
      assertThat(dots(photo(part, "--lit", lit, save(rig, pattern, format))))
          .isEqualTo(rig.shown.rows());
    }
  }

  @Test
  void dotsThatReachEveryEdgeNeedNoCorners() throws IOException {
    Rig rig = new Rig(Runs.MCOT, Rig.PLAIN, Scene.Seat.TRUE);
    assertThat(dots(photo(Runs.MCOT, save(rig, TestPattern.CHECKERBOARD, "png"))))
        .isEqualTo(rig.shown.rows());
    Snap part = Snap.rendered(Runs.MCOT, Rig.PLAIN, Snap.writing(Runs.MCOT, 0, 1));
    ImageFiles.write(part.image(), folder.resolve("part.png"));
    photo(Runs.MCOT, folder.resolve("part.png")).isRefused("the dots alone do not show");
  }

  @Test
  void aRefusalSavesItsFitToo() {
    Path black = folder.resolve("black.png");
    ImageFiles.write(new BufferedImage(500, 100, BufferedImage.TYPE_INT_RGB), black);
    for (List<?> where :
        List.of(List.of("--corners", "9,9 488,9 488,88 9,88"), List.of("--lit", black))) {
      Path fit = folder.resolve(where.get(0) + ".png");
      Cli run = photo(Runs.MCOT, where.get(0), where.get(1), "--fit", fit, black);
      assertThat(run.status()).isEqualTo(3);
      assertThat(run.err()).contains("no lit");
      assertThat(ImageFiles.read(fit).getWidth()).isGreaterThanOrEqualTo(500);
    }
  }

  @Test
  void aDarkFrameAtAnotherExposureIsScaledAndWarnedOf() {
    Snap snap = Snap.rendered(Runs.MI, Rig.PLAIN, Snap.writing(Runs.MI, 0, 0));
    Snap off = Snap.rendered(Runs.MI, Rig.PLAIN, snap.part().glass().dark());
    Rig.reflection(0.5, 0.5, 25, 0.2).apply(snap.image());
    Rig.reflection(0.5, 0.5, 25, 0.2).apply(off.image());
    Photo photo =
        Photo.read(
            snap.part().glass(),
            snap.part().pitch(),
            Picture.of(snap.image()),
            snap.corners(),
            Picture.of(off.exposed(y -> 3).image()));
    assertThat(photo.dots()).isEqualTo(snap.truth());
    assertThat(photo.warnings().get(0)).contains("the exposure changed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x all, y 0", "x last 1, y all", "x 0, y 0; x last 1, y last 1"})
  void aDeadEdgeDoesNotShrinkTheGrid(String place) {
    Rig rig = new Rig(Runs.MI, Rig.PLAIN, Scene.Seat.TRUE);
    Dots dead = Region.parse(place, rig.part.glass());
    rig.gain = (x, y) -> dead.lit(x, y) ? 0 : 100;
    assertThat(read(rig).dots()).isEqualTo(rig.truth().dots());
  }

  @Test
  void withoutCellsADeadEdgeRowCouldBeEitherAndIsNotGuessed() {
    Rig rig = new Rig(Runs.MCOT, Rig.PLAIN, Scene.Seat.TRUE);
    rig.gain = (x, y) -> y == 0 ? 0 : 100;
    assertThatThrownBy(() -> read(rig))
        .isInstanceOf(BenchFault.class)
        .hasMessageContaining("at which edge");
  }

  private static Photo read(Rig rig) {
    Picture lit = rig.picture(TestPattern.ALL);
    return Photo.read(
        rig.part.glass(), rig.part.pitch(), rig.picture(TestPattern.IRREGULAR), lit, null);
  }

  @Test
  void glareIsAnErrorUnlessADarkFrameTakesItOff() throws IOException {
    Rig rig = new Rig(Runs.MI, Rig.PLAIN, Scene.Seat.TRUE);
    rig.spoil = Rig.reflection(0.5, 0.5, 25, 0.2);
    Path lit = save(rig, TestPattern.ALL, "png");
    Path dark = save(rig, TestPattern.NONE, "png");
    Path image = save(rig, TestPattern.THIRTY_PERCENT, "png");
    Cli glaring = photo(Runs.MI, "--lit", lit, image);
    assertThat(glaring.status()).isEqualTo(3);
    assertThat(glaring.err()).contains("glare");
    assertThat(dots(photo(Runs.MI, "--lit", lit, "--dark", dark, image)))
        .isEqualTo(rig.shown.rows());
  }

  @Test
  void aReplayedTraceReadsBackFromItsPhotograph() throws IOException {
    Path all = Files.writeString(folder.resolve("all"), "38 0C 40 d:1F*8 80 d:00*8 C0 d:00*8");
    Path lit = folder.resolve("lit.png");
    Path hello = folder.resolve("hello.png");
    Files.writeString(all, "38 08 01 02 06 17 " + Files.readString(all));
    Cli.run("replay", "--part", Runs.WEH, "--photograph", lit, all);
    Cli replay =
        Cli.run(
            "replay",
            "--part",
            Runs.WEH,
            "--json",
            "--photograph",
            hello,
            "fixtures/examples/hello.trace");
    assertThat(dots(photo(Runs.WEH, "--lit", lit, hello)))
        .isEqualTo(dots(replay))
        .anyMatch(row -> row.contains("#"));
  }

  /** A picture with no blur, and gaps far wider than the datasheet's. */
  @Test
  void aDrawingOfTheDotsIsReadToo() {
    Profile part = Runs.PARTS.find(Runs.MCOT);
    Dots sent = TestPattern.IRREGULAR.on(part.glass());
    BufferedImage image = new BufferedImage(500, 100, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setColor(Color.LIGHT_GRAY);
    sent.litDots().forEach(dot -> pen.fillRect(10 + 5 * dot.x(), 10 + 5 * dot.y(), 3, 3));
    Outline corners = Outline.parse("(9, 9), (488, 9), (488, 88), (9, 88)");
    assertThat(Photo.read(part.glass(), part.pitch(), Picture.of(image), corners, null).dots())
        .isEqualTo(sent);
  }

  @Test
  void aGreyFileHasTheSameGammaAsAColourOne() {
    BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setSample(0, 0, 0, 128);
    assertThat(Picture.of(grey).light(0, 0)).isBetween(0.215f, 0.217f);
  }

  @Test
  void badInputIsRefusedByName() throws IOException {
    Rig rig = new Rig(Runs.WEH, Rig.PLAIN, Scene.Seat.TRUE);
    Path image = save(rig, TestPattern.ALL, "png");
    photo(Runs.WEH, save(rig, TestPattern.NONE, "png")).isRefused("--lit or --corners");
    photo(Runs.WEH, "--lit", image, "--corners-as", "shown", image).isRefused("needs --corners");
    photo(Runs.WEH, "--corners", "1,2 3,4", image).isRefused("--corners", "four corners");
    photo(Runs.WEH, "--corners", "9,9 9,90 90,90 90,9", image).isRefused("clockwise");
    photo(Runs.WEH, "--corners", "9,9 900,9 900,90 9,90", image).isRefused("outside");
    photo(Runs.WEH, "--lit", image, "pom.xml").isRefused("pom.xml", "not a PNG, JPEG, TIFF");
    Path small = folder.resolve("small.png");
    ImageFiles.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), small);
    photo(Runs.WEH, "--lit", small, image).isRefused("small.png", "8x8");

    byte[] bytes = Files.readAllBytes(small);
    ByteBuffer.wrap(bytes).putInt(16, 20_000).putInt(20, 20_000);
    photo(Runs.WEH, "--lit", image, Files.write(small, bytes))
        .isRefused("20000x20000", "110 million");
    try (var huge = new RandomAccessFile(small.toFile(), "rw")) {
      huge.setLength(321L << 20);
    }
    photo(Runs.WEH, "--lit", image, small).isRefused("320 MB");
    for (String format : List.of("png", "jpg", "bmp")) {
      byte[] whole = Files.readAllBytes(save(rig, TestPattern.CHECKERBOARD, format));
      Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length - 40));
      photo(Runs.WEH, "--lit", image, cut).isRefused("cut short");
    }
  }
}
