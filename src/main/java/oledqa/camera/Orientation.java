package oledqa.camera;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegment;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/**
 * How a viewer turns or mirrors a file's pixels to show them.
 *
 * @param tag EXIF's, from 1 to 8
 */
record Orientation(int tag) {
  static final Orientation AS_STORED = new Orientation(1);

  private static final String EXIF = "Exif\0\0";

  /** As a viewer does, this takes a file whose EXIF is damaged to be upright. */
  static Orientation of(String format, byte[] file) {
    try {
      byte[] exif = exif(format, file);
      int skip = exif.length > 6 && EXIF.equals(new String(exif, 0, 6, ISO_8859_1)) ? 6 : 0;
      Entry entry =
          new TIFFReader()
              .read(new ByteArrayImageInputStream(exif, skip, exif.length - skip))
              .getEntryById(TIFF.TAG_ORIENTATION);
      return entry != null
              && entry.getValue() instanceof Number tag
              && tag.intValue() >= 1
              && tag.intValue() <= 8
          ? new Orientation(tag.intValue())
          : AS_STORED;
    } catch (IOException | RuntimeException e) {
      return AS_STORED;
    }
  }

  private static byte[] exif(String format, byte[] file) throws IOException {
    if (format.equals("jpeg")) {
      List<JPEGSegment> found =
          JPEGSegmentUtil.readSegments(new ByteArrayImageInputStream(file), JPEG.APP1, "Exif");
      // The library takes off the name and one of the two zeros after it.
      byte[] data = found.isEmpty() ? new byte[1] : found.get(0).data().readAllBytes();
      return Arrays.copyOfRange(data, 1, data.length);
    }
    return format.startsWith("tif") ? file : chunk(file, format.equals("png"));
  }

  /** Neither the PNG reader nor the WebP reader gives this chunk out. */
  private static byte[] chunk(byte[] file, boolean png) {
    ByteBuffer in =
        ByteBuffer.wrap(file).order(png ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (long at = png ? 8 : 12; at + 8 <= file.length; ) {
      long size = Integer.toUnsignedLong(in.getInt((int) at + (png ? 0 : 4)));
      if (new String(file, (int) at + (png ? 4 : 0), 4, ISO_8859_1).equalsIgnoreCase("exif")) {
        return Arrays.copyOfRange(file, (int) at + 8, (int) Math.min(file.length, at + 8 + size));
      }
      at += 8 + size + (png ? 4 : size % 2);
    }
    return new byte[0];
  }

  Orientation undone() {
    return tag == 6 || tag == 8 ? new Orientation(14 - tag) : this;
  }

  boolean swapsSides() {
    return tag > 4;
  }

  /** Where a pixel as it is shown lies in a stored picture of this size, row by row. */
  int stored(int x, int y, int width, int height) {
    int across = swapsSides() ? y : x;
    int down = swapsSides() ? x : y;
    boolean fromRight = tag == 2 || tag == 3 || tag == 7 || tag == 8;
    boolean fromBottom = tag == 3 || tag == 4 || tag == 6 || tag == 7;
    return (fromBottom ? height - 1 - down : down) * width
        + (fromRight ? width - 1 - across : across);
  }

  /** Whether a line of stored pixels in this direction is shown running to the right. */
  boolean showsRightwards(double right, double down) {
    double along = swapsSides() ? down : right;
    boolean back = tag == 2 || tag == 3 || tag == 6 || tag == 7;
    return (back ? -along : along) > Math.abs(swapsSides() ? right : down);
  }
}
