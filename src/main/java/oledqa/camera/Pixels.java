package oledqa.camera;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.Raster;
import java.util.function.IntUnaryOperator;

/** The pixels of a decoded picture of any kind, as 8-bit red, green and blue. */
final class Pixels {
  private Pixels() {}

  /**
   * The bits that a picture uses. An industrial camera puts its 10, 12 or 14 at the bottom of a
   * 16-bit file, which then looks black.
   */
  static int depth(BufferedImage image) {
    Raster raster = image.getRaster();
    if (raster.getTransferType() != DataBuffer.TYPE_USHORT
        || image.getColorModel().getComponentSize(0) != 16) {
      return 16;
    }
    int used = 0;
    int[] row = new int[image.getWidth()];
    for (int band = 0; band < image.getColorModel().getNumColorComponents(); band++) {
      for (int y = 0; y < image.getHeight(); y++) {
        for (int sample : raster.getSamples(0, y, row.length, 1, band, row)) {
          used |= sample;
        }
      }
    }
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(used);
    return Math.max(8, bits + bits % 2);
  }

  /**
   * By place, row by row. {@code getRGB} is slow, and takes a grey file's gamma to be linear, which
   * it is not.
   *
   * @param depth of a 16-bit picture
   */
  static IntUnaryOperator of(BufferedImage image, int depth) {
    int width = image.getWidth();
    Raster raster = image.getRaster();
    boolean whole = raster.getParent() == null;
    if (whole && image.getType() == BufferedImage.TYPE_INT_RGB) {
      int[] rgb = ((DataBufferInt) raster.getDataBuffer()).getData();
      return i -> rgb[i];
    }
    if (whole && image.getType() == BufferedImage.TYPE_3BYTE_BGR) {
      byte[] bgr = ((DataBufferByte) raster.getDataBuffer()).getData();
      return i -> (bgr[3 * i] & 255) | (bgr[3 * i + 1] & 255) << 8 | (bgr[3 * i + 2] & 255) << 16;
    }
    int space = image.getColorModel().getColorSpace().getType();
    if (!(image.getColorModel() instanceof ComponentColorModel)
        || (space != ColorSpace.TYPE_GRAY && space != ColorSpace.TYPE_RGB)) {
      return i -> image.getRGB(i % width, i / width);
    }
    int bits = image.getColorModel().getComponentSize(0);
    boolean real =
        raster.getTransferType() == DataBuffer.TYPE_FLOAT
            || raster.getTransferType() == DataBuffer.TYPE_DOUBLE;
    float scale = real ? 255 : 255f / ((1L << (bits == 16 ? depth : bits)) - 1);
    if (space == ColorSpace.TYPE_GRAY) {
      return i -> code(raster, i, 0, scale) * 0x010101;
    }
    return i ->
        code(raster, i, 0, scale) << 16
            | code(raster, i, 1, scale) << 8
            | code(raster, i, 2, scale);
  }

  private static int code(Raster raster, int i, int band, float scale) {
    float sample = raster.getSampleFloat(i % raster.getWidth(), i / raster.getWidth(), band);
    return (int) Math.max(0, Math.min(255, sample * scale + 0.5f));
  }
}
