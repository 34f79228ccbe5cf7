package oledqa.camera;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.IntSummaryStatistics;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import oledqa.bench.Sight;
import oledqa.picture.Dots;

/** A camera's own pixels, and where the dots lay in them. */
record Snapshot(BufferedImage image, Grid grid) implements Sight.Photograph {
  /** In dots, on each side. */
  private static final int SURROUNDINGS = 6;

  /**
   * A small cut is enlarged by repeating its pixels, and a large one thinned, to bound a record.
   */
  private static final int LEAST_SIDE = 320;

  private static final int MOST_PIXELS = 250_000;

  @Override
  public byte[] png(Dots around) {
    List<Point> places =
        around.litDots().stream().map(dot -> grid.centre(dot.x(), dot.y())).toList();
    IntSummaryStatistics xs = places.stream().mapToInt(at -> (int) at.x()).summaryStatistics();
    IntSummaryStatistics ys = places.stream().mapToInt(at -> (int) at.y()).summaryStatistics();
    int margin = (int) (SURROUNDINGS * grid.pixelsADot());
    int left = Math.max(0, xs.getMin() - margin);
    int top = Math.max(0, ys.getMin() - margin);
    int width = Math.min(image.getWidth(), xs.getMax() + margin + 1) - left;
    int height = Math.min(image.getHeight(), ys.getMax() + margin + 1) - top;
    int times = Math.max(1, LEAST_SIDE / Math.max(width, height));
    int every = (int) Math.ceil(Math.sqrt((double) width * height / MOST_PIXELS));
    BufferedImage cut =
        new BufferedImage(
            width * times / every, height * times / every, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < cut.getHeight(); y++) {
      for (int x = 0; x < cut.getWidth(); x++) {
        cut.setRGB(x, y, pixel(left + x * every / times, top + y * every / times));
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(cut, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** {@code getRGB} takes a grey file's gamma to be linear, which it is not. */
  private int pixel(int x, int y) {
    if (image.getColorModel().getNumColorComponents() > 1) {
      return image.getRGB(x, y);
    }
    long white = (1L << image.getColorModel().getComponentSize(0)) - 1;
    return (int) Math.min(255, image.getRaster().getSample(x, y, 0) * 255L / white) * 0x010101;
  }
}
