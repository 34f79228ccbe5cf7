package oledqa.camera;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import oledqa.Runs;
import oledqa.cli.Cli;
import oledqa.picture.Dots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sample files hold one drawing of {@link #DRAWN}, as Pillow encodes it. */
class PhotoFormatsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/oledqa/camera");
  private static final String CORNERS = "9.5,9.5 393.5,9.5 393.5,73.5 9.5,73.5";
  private static final Dots DRAWN =
      Dots.of(96, 16, (x, y) -> x < 40 && (x / 3 + y / 2 * (x / 7)) % 3 == 0);

  @TempDir Path folder;

  private static Cli photo(Object... more) {
    return Cli.run(
        Stream.concat(Stream.of("photo", "--json", "--part", Runs.MCOT), Stream.of(more))
            .toArray());
  }

  private static JsonNode reads(Dots dots, Object... more) throws IOException {
    Cli run = photo(more);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.json().get("dots").valueStream().map(JsonNode::asText))
        .containsExactlyElementsOf(dots.rows());
    return run.json();
  }

  private static BufferedImage drawing(Dots dots, int width, int height, AffineTransform how) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D pen = image.createGraphics();
    pen.transform(how);
    pen.setColor(Color.LIGHT_GRAY);
    dots.litDots().forEach(dot -> pen.fillRect(10 + 4 * dot.x(), 10 + 4 * dot.y(), 4, 4));
    return image;
  }

  private Path jpeg(String name, BufferedImage image, int orientation) throws IOException {
    byte[] plain = ImageFiles.encode(image, "jpeg");
    ByteBuffer file = ByteBuffer.allocate(plain.length + 36).put(plain, 0, 2);
    file.putInt(0xFFE10022).put("Exif\0\0MM\0*".getBytes(US_ASCII)).putInt(8).putShort((short) 1);
    file.putInt(0x01120003).putInt(1).putInt(orientation << 16).putInt(0);
    return Files.write(folder.resolve(name), file.put(plain, 2, plain.length - 2).array());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"cmyk.jpg", "cmyk.tif", "lossy.webp", "turned.webp", "turned.png", "turned.tif"})
  void eachFormatIsReadAndRefusedIfCutShort(String name) throws IOException {
    JsonNode read = reads(DRAWN, "--corners", CORNERS, SAMPLES.resolve(name));
    assertThat(read.get("cornersAs").asText())
        .isEqualTo(name.startsWith("turned") ? "shown" : "stored");
    assertThat(read.get("placeOpen").asBoolean()).isTrue();
    byte[] whole = Files.readAllBytes(SAMPLES.resolve(name));
    Path cut = Files.write(folder.resolve(name), Arrays.copyOf(whole, whole.length * 2 / 3));
    photo("--corners", CORNERS, cut).isRefused(name, "cut short");
  }

  /** Each matrix takes the picture as it is shown to the pixels that such a file stores. */
  @ParameterizedTest
  @CsvSource({
    "2, -1, 0, 0, 1",
    "3, -1, 0, 0, -1",
    "4, 1, 0, 0, -1",
    "5, 0, 1, 1, 0",
    "6, 0, -1, 1, 0",
    "7, 0, -1, -1, 0",
    "8, 0, 1, -1, 0"
  })
  void cornersMayCountThePixelsAsShown(int tag, int xx, int xy, int yx, int yy) throws IOException {
    int width = tag > 4 ? 200 : 900;
    int height = tag > 4 ? 900 : 200;
    AffineTransform how =
        new AffineTransform(xx, xy, yx, yy, xx + yx < 0 ? width : 0, xy + yy < 0 ? height : 0);
    reads(DRAWN, "--corners", CORNERS, jpeg("a.jpg", drawing(DRAWN, width, height, how), tag));
  }

  @Test
  void cornersAsStoredStillRead() throws IOException {
    String stored = "9.5,409.5 9.5,25.5 73.5,25.5 73.5,409.5";
    JsonNode read = reads(DRAWN, "--corners", stored, SAMPLES.resolve("turned.png"));
    assertThat(read.get("cornersAs").asText()).isEqualTo("stored");
  }

  @Test
  void aCornerThatIsFarOffIsBlamedOnTheCorners() {
    String off = "9.1,9.5 393.6,9.5 393.6,73.1 9.1,53.2";
    Cli run = photo("--corners", off, SAMPLES.resolve("turned.tif"));
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("the corners are those of the outermost dots");
  }

  @Test
  void aGlassInTheMiddleOfAnUpturnedPictureIsNotGuessedAt() throws IOException {
    AffineTransform upturned = new AffineTransform(-1, 0, 0, -1, 404, 84);
    Path file = jpeg("a.jpg", drawing(DRAWN, 404, 84, upturned), 3);
    Cli run = photo("--corners", CORNERS, file);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("--corners-as");
    reads(DRAWN, "--corners", CORNERS, "--corners-as", "shown", file);
    reads(DRAWN, "--corners", "393.5,73.5 9.5,73.5 9.5,9.5 393.5,9.5", file);
    Dots all = Dots.of(96, 16, (x, y) -> true);
    reads(DRAWN, "--lit", jpeg("all.jpg", drawing(all, 404, 84, upturned), 3), file);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 12, 16})
  void aSixteenBitFileIsReadAtTheDepthThatItUses(int bits) throws IOException {
    Snap snap = Snap.rendered(Runs.MCOT, Rig.PLAIN, DRAWN);
    BufferedImage image = snap.image();
    BufferedImage deep =
        new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_USHORT_GRAY);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        deep.getRaster().setSample(x, y, 0, (image.getRGB(x, y) >> 8 & 255) << (bits - 8));
      }
    }
    ImageFiles.write(deep, folder.resolve("deep.png"));
    JsonNode read = reads(DRAWN, "--corners", snap.corners(), folder.resolve("deep.png"));
    assertThat(read.get("warnings").toString().contains("uses " + bits)).isEqualTo(bits < 16);
  }

  @Test
  @EnabledIfSystemProperty(named = "oledqa.nightly", matches = "true")
  void fiftyMillionPixelsAreRead() throws IOException {
    AffineTransform large = AffineTransform.getScaleInstance(10, 10);
    Path file = jpeg("large.jpg", drawing(DRAWN, 8160, 6144, large), 1);
    JsonNode read = reads(DRAWN, "--corners", "100,100 3940,100 3940,740 100,740", file);
    Outline exact = Outline.parse("99.5,99.5 3939.5,99.5 3939.5,739.5 99.5,739.5");
    assertThat(Outline.parse(read.get("corners").asText()).distance(exact)).isLessThan(10);
  }
}
