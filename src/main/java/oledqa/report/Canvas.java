package oledqa.report;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import oledqa.picture.Glass;

/** A picture of up to 16 colours, laid out as the dots of a glass. It needs no display or font. */
final class Canvas {
  static final int MARGIN = 10;

  /** About the width of the pane in which the report shows a picture. */
  private static final int TARGET_WIDTH = 640;

  private static final int MIN_PITCH = 4;
  private static final int MAX_PITCH = 12;

  static {
    // Otherwise a set DISPLAY makes the JDK load the X libraries, which may not be installed.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private final Glass glass;
  private final int pitch;
  private final BufferedImage image;
  private final byte[] pixels;

  /** Starts filled with the palette's first colour. */
  Canvas(Glass glass, int[] palette) {
    this.glass = glass;
    int across = place(glass.width() - 1, Glass.CELL_WIDTH) + 1;
    int down = place(glass.height() - 1, Glass.CELL_HEIGHT) + 1;
    pitch = Math.max(MIN_PITCH, Math.min(MAX_PITCH, TARGET_WIDTH / across));
    image =
        new BufferedImage(
            across * pitch - 1 + 2 * MARGIN,
            down * pitch - 1 + 2 * MARGIN,
            BufferedImage.TYPE_BYTE_BINARY,
            new IndexColorModel(
                4, palette.length, palette, 0, false, -1, DataBufferByte.TYPE_BYTE));
    pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
  }

  /** The gap between character cells is as wide as a dot. */
  private int place(int dot, int cellSize) {
    return glass.cells() ? dot + dot / cellSize : dot;
  }

  int width() {
    return image.getWidth();
  }

  int height() {
    return image.getHeight();
  }

  int dotSize() {
    return pitch - 1;
  }

  int left(int x) {
    return MARGIN + place(x, Glass.CELL_WIDTH) * pitch;
  }

  int top(int y) {
    return MARGIN + place(y, Glass.CELL_HEIGHT) * pitch;
  }

  void dot(int x, int y, int colour) {
    fill(left(x), top(y), dotSize(), dotSize(), colour);
  }

  /** Paints a dot together with a border of some pixels all round, at most {@link #MARGIN}. */
  void around(int x, int y, int border, int colour) {
    int size = dotSize() + 2 * border;
    fill(left(x) - border, top(y) - border, size, size, colour);
  }

  void fill(int left, int top, int width, int height, int colour) {
    int stride = (width() + 1) / 2;
    for (int y = top; y < top + height; y++) {
      for (int x = left; x < left + width; x++) {
        int i = y * stride + x / 2;
        pixels[i] =
            (byte) (x % 2 == 0 ? (pixels[i] & 0x0F) | (colour << 4) : (pixels[i] & 0xF0) | colour);
      }
    }
  }

  byte[] png() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // Given a plain stream, ImageIO would buffer each picture in a temporary file.
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
