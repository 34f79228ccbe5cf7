package oledqa.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.verdict.Sighting;
import org.junit.jupiter.api.Test;

class PicturesTest {
  /** Narrow enough to be drawn at the largest pitch. */
  private static final Glass CELLS = new Glass(10, 16, true, "yellow");

  private static final int PITCH = 12;

  @Test
  void dotsHaveTheColourOfTheGlassAndTheirOwnBrightness() throws IOException {
    double[] firstDots = {0, 50, 100, 140};
    Frame frame = new Frame(10, 16, (x, y) -> y == 0 && x < 4 ? firstDots[x] : 100);
    BufferedImage image = read(GlassPicture.png(CELLS, frame));

    Color normal = at(image, 2, 0);
    assertThat(normal.getBlue()).isLessThan(normal.getGreen() / 2);
    assertThat(at(image, 0, 0).getGreen()).isLessThan(40);
    assertThat(at(image, 1, 0).getGreen()).isBetween(80, normal.getGreen() - 40);
    assertThat(at(image, 3, 0).getGreen()).isGreaterThan(normal.getGreen());
  }

  @Test
  void characterCellsAreADotApart() throws IOException {
    BufferedImage image = read(GlassPicture.png(CELLS, new Frame(10, 16, (x, y) -> 100)));

    Color panel = new Color(image.getRGB(0, 0));
    assertThat(at(image, 5, 0)).isEqualTo(panel);
    assertThat(at(image, 0, 8)).isEqualTo(panel);
    assertThat(at(image, 10, 16)).isEqualTo(at(image, 0, 0)).isNotEqualTo(panel);
  }

  @Test
  void singleWrongDotIsBlackAndCanBeTracedFromTheEdgesEvenInACorner() throws IOException {
    Sighting sighting =
        new Sighting(Records.frame(CELLS.dark()), null, CELLS.picture((x, y) -> x == 9 && y == 15));
    BufferedImage image = read(DifferencePicture.png(CELLS, sighting));

    assertThat(at(image, 10, 16)).isEqualTo(Color.BLACK);
    assertThat(at(image, 10, 0).getRed()).isLessThan(128);
    assertThat(at(image, 0, 16).getRed()).isLessThan(128);
    assertThat(at(image, 0, 0).getRed()).isGreaterThan(200);
  }

  /** The colour in the middle of a place, counting the gaps between cells as places. */
  private static Color at(BufferedImage image, int x, int y) {
    int middle = Canvas.MARGIN + (PITCH - 1) / 2;
    return new Color(image.getRGB(middle + x * PITCH, middle + y * PITCH));
  }

  private static BufferedImage read(byte[] png) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(png));
  }
}
