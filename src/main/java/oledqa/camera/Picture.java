package oledqa.camera;

import java.awt.image.BufferedImage;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import oledqa.bench.BenchFault;
import org.jspecify.annotations.Nullable;

/** A photograph as linear light, 1 being white. Pixel centres lie on whole coordinates. */
public final class Picture {
  /** JPEG leaves a clipped area a few counts under 255. */
  private static final int CLIPPED = 252;

  private static final double[] LINEAR =
      IntStream.range(0, 256)
          .mapToDouble(code -> code / 255.0)
          .map(v -> v <= 0.04045 ? v / 12.92 : Math.pow((v + 0.055) / 1.055, 2.4))
          .toArray();

  private final int width;
  private final int height;
  private final float[] light;
  private final BitSet clipped;

  private record Binned(int side, Picture picture) {}

  /** Kept, since each step of a fit asks for the same. */
  private @Nullable Binned lastBinned;

  private Picture(int width, int height, float[] light, BitSet clipped) {
    this.width = width;
    this.height = height;
    this.light = light;
    this.clipped = clipped;
  }

  /** Undoes sRGB's gamma, and weighs the colours as the eye does. */
  public static Picture of(BufferedImage image) {
    return of(image, 1, 16);
  }

  /**
   * Merges pixels as it goes.
   *
   * @param bin pixels a side that become one
   * @param depth the bits that a 16-bit picture uses
   */
  static Picture of(BufferedImage image, int bin, int depth) {
    IntUnaryOperator pixels = Pixels.of(image, depth);
    int across = image.getWidth() / bin;
    int down = image.getHeight() / bin;
    float[] light = new float[across * down];
    BitSet clipped = new BitSet();
    double share = 1.0 / (bin * bin);
    for (int y = 0; y < down * bin; y++) {
      int from = y * image.getWidth();
      for (int i = y / bin * across, end = i + across; i < end; i++) {
        for (int n = 0; n < bin; n++) {
          int rgb = pixels.applyAsInt(from++);
          int red = (rgb >> 16) & 255;
          int green = (rgb >> 8) & 255;
          int blue = rgb & 255;
          light[i] +=
              (float)
                  (share * (0.2126 * LINEAR[red] + 0.7152 * LINEAR[green] + 0.0722 * LINEAR[blue]));
          if (Math.max(red, Math.max(green, blue)) >= CLIPPED) {
            clipped.set(i);
          }
        }
      }
    }
    return new Picture(across, down, light, clipped);
  }

  Picture turned(Orientation how) {
    int across = how.swapsSides() ? height : width;
    float[] turned = new float[light.length];
    BitSet turnedClipped = new BitSet();
    for (int i = 0; i < turned.length; i++) {
      int from = how.stored(i % across, i / across, width, height);
      turned[i] = light[from];
      if (clipped.get(from)) {
        turnedClipped.set(i);
      }
    }
    return new Picture(across, light.length / across, turned, turnedClipped);
  }

  static Picture mean(List<Picture> pictures) {
    Picture first = pictures.get(0);
    float[] light = new float[first.light.length];
    BitSet clipped = new BitSet();
    float share = 1f / pictures.size();
    for (Picture picture : pictures) {
      picture.requireSize(first.width, first.height);
      clipped.or(picture.clipped);
      for (int i = 0; i < light.length; i++) {
        light[i] += share * picture.light[i];
      }
    }
    return new Picture(first.width, first.height, light, clipped);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  void requireSize(int wantedWidth, int wantedHeight) {
    if (width != wantedWidth || height != wantedHeight) {
      throw new BenchFault(
          "the camera gave a picture of %dx%d pixels after one of %dx%d; set it back, or aim it again"
              .formatted(width, height, wantedWidth, wantedHeight));
    }
  }

  Picture minus(Picture dark) {
    requireSize(dark.width, dark.height);
    float[] rest = new float[light.length];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = light[i] - dark.light[i];
    }
    return new Picture(width, height, rest, clipped);
  }

  Picture times(double gain) {
    if (gain == 1) {
      return this;
    }
    float[] scaled = new float[light.length];
    Planes.add(scaled, (float) gain, light);
    return new Picture(width, height, scaled, clipped);
  }

  /** The mean light of each square of this many pixels a side. */
  Picture binned(int side) {
    if (side == 1) {
      return this;
    }
    Binned known = lastBinned;
    if (known == null || known.side != side) {
      known = new Binned(side, bin(side));
      lastBinned = known;
    }
    return known.picture;
  }

  private Picture bin(int side) {
    int across = width / side;
    int down = height / side;
    float[] sums = new float[across * down];
    float share = 1f / (side * side);
    for (int y = 0; y < down * side; y++) {
      int from = y * width;
      int row = y / side * across;
      for (int x = 0; x < across; x++) {
        float sum = 0;
        for (int i = 0; i < side; i++) {
          sum += light[from++];
        }
        sums[row + x] += share * sum;
      }
    }
    return new Picture(across, down, sums, new BitSet());
  }

  float light(int x, int y) {
    return light[y * width + x];
  }

  boolean clipped(Point point) {
    int x = (int) Math.round(point.x());
    int y = (int) Math.round(point.y());
    return x >= 0 && x < width && y >= 0 && y < height && clipped.get(y * width + x);
  }

  /**
   * The light between pixels; none beyond the picture. Cubic, since a linear blend would blur each
   * dot by an amount that depends on where it falls.
   */
  float at(double x, double y) {
    if (!(x >= -0.5 && x <= width - 0.5 && y >= -0.5 && y <= height - 0.5)) {
      return 0;
    }
    int left = (int) (x + 1) - 1;
    int top = (int) (y + 1) - 1;
    if (left < 1 || top < 1 || left >= width - 2 || top >= height - 2) {
      return light(Math.min(width - 1, (int) (x + 0.5)), Math.min(height - 1, (int) (y + 0.5)));
    }
    float s = (float) (x - left);
    float t = (float) (y - top);
    float a = cubicOuter(s);
    float b = cubicInner(s);
    float c = cubicInner(1 - s);
    float d = cubicOuter(1 - s);
    int i = (top - 1) * width + left - 1;
    return cubicOuter(t) * blend(i, a, b, c, d)
        + cubicInner(t) * blend(i + width, a, b, c, d)
        + cubicInner(1 - t) * blend(i + 2 * width, a, b, c, d)
        + cubicOuter(1 - t) * blend(i + 3 * width, a, b, c, d);
  }

  private float blend(int i, float a, float b, float c, float d) {
    return a * light[i] + b * light[i + 1] + c * light[i + 2] + d * light[i + 3];
  }

  private static float cubicInner(float t) {
    return 1 + t * t * (1.5f * t - 2.5f);
  }

  private static float cubicOuter(float t) {
    return -0.5f * t * (1 - t) * (1 - t);
  }
}
