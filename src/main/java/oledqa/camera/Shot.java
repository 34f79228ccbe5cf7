package oledqa.camera;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A photograph from a file, which can be seen as it is stored or as a viewer shows it. Internal.
 */
public final class Shot {
  /** The pixels in which corners are counted. Internal. */
  public enum Axes {
    STORED,
    SHOWN
  }

  final Orientation orientation;
  final int depth;

  /** The file's pixels, a side, in each of the picture's. */
  final int bin;

  private final int width;
  private final int height;
  private final Picture stored;

  private Shot(ImageFiles.Decoded file, boolean fine, @Nullable Shot like) {
    BufferedImage image = file.image();
    width = image.getWidth();
    height = image.getHeight();
    // A phone that looks straight down guesses which way is up, and anew for each picture.
    boolean alike = like != null && like.width == width && like.height == height;
    orientation = like != null && alike && width != height ? like.orientation : file.orientation();
    depth = Math.max(Pixels.depth(image), like == null || like.depth == 16 ? 0 : like.depth);
    boolean large = (long) width * height > ImageFiles.MOST_PIXELS && Math.min(width, height) > 1;
    bin = like != null && alike ? like.bin : large && !fine ? 2 : 1;
    stored = Picture.of(image, bin, depth);
  }

  /**
   * A very large picture is halved each way, to spare memory.
   *
   * @param fine to keep every pixel, for a glass that is small in the picture
   */
  public static Shot of(Path file, boolean fine) {
    return ImageFiles.photograph(file, decoded -> new Shot(decoded, fine, null));
  }

  public static Shot of(byte[] bytes) {
    return ImageFiles.photograph(bytes, decoded -> new Shot(decoded, false, null));
  }

  /** Another picture from the same camera in the same place. */
  public Shot fellow(Path file) {
    return ImageFiles.photograph(file, decoded -> new Shot(decoded, bin == 1, this));
  }

  public boolean isTurned() {
    return !orientation.equals(Orientation.AS_STORED);
  }

  public int width(Axes axes) {
    return axes == Axes.SHOWN && orientation.swapsSides() ? height : width;
  }

  public int height(Axes axes) {
    return axes == Axes.SHOWN && orientation.swapsSides() ? width : height;
  }

  public String size(Axes axes) {
    return width(axes) + "x" + height(axes);
  }

  Picture picture(Axes axes) {
    return axes == Axes.SHOWN && isTurned() ? stored.turned(orientation) : stored;
  }

  /** In grey, as a viewer shows it, for a person to pick the corners in. */
  public byte[] preview() {
    return ImageFiles.encode(Sketch.plain(picture(Axes.SHOWN)), "jpeg");
  }
}
