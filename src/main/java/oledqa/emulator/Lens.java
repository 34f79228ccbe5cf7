package oledqa.emulator;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What a lens does to a perfect picture: blur, bloom and vignetting. */
final class Lens {
  /** Bloom is worked out on squares of about a dot, and spreads over a few of them. */
  private static final double BLOOM_DOTS = 1.8;

  private final Scene scene;
  private final int width;
  private final int height;

  Lens(Scene scene, int width, int height) {
    this.scene = scene;
    this.width = width;
    this.height = height;
  }

  float[] pass(float[] sharp) {
    float[] pixels = blur(sharp, width, height, scene.blur() * scene.pixelsADot());
    int side = (int) scene.pixelsADot();
    int across = width / side + 1;
    float[] squares = new float[across * (height / side + 1)];
    int[] squareOf = IntStream.range(0, width).map(x -> x / side).toArray();
    float share = (float) scene.bloom() / (side * side);
    for (int y = 0; y < height; y++) {
      for (int x = 0, row = y / side * across; x < width; x++) {
        squares[row + squareOf[x]] += share * sharp[y * width + x];
      }
    }
    float[] halo = blur(squares, across, height / side + 1, BLOOM_DOTS);
    float direct = (float) (1 - scene.bloom());
    float loss = (float) (4 * scene.vignetting() / (width * width + height * height));
    for (int y = 0; y < height; y++) {
      float down = y - height / 2f;
      for (int x = 0, row = y / side * across; x < width; x++) {
        float right = x - width / 2f;
        pixels[y * width + x] =
            (direct * pixels[y * width + x] + halo[row + squareOf[x]])
                * (1 - loss * (right * right + down * down));
      }
    }
    return pixels;
  }

  private static float[] blur(float[] pixels, int across, int down, double deviation) {
    int reach = (int) Math.ceil(2.7 * deviation);
    double[] bell = new double[2 * reach + 1];
    Arrays.setAll(bell, i -> Math.exp(-Math.pow((i - reach) / deviation, 2) / 2));
    double total = Arrays.stream(bell).sum();
    float[] blurred = new float[pixels.length];
    float[] row = new float[across];
    float[] column = new float[across + 2 * reach];
    float[] sum = new float[across];
    for (int y = 0; y < down; y++) {
      Arrays.fill(sum, 0);
      for (int i = Math.max(0, reach - y); i < bell.length && y + i - reach < down; i++) {
        System.arraycopy(pixels, (y + i - reach) * across, row, 0, across);
        add(sum, (float) (bell[i] / total), row);
      }
      System.arraycopy(sum, 0, column, reach, across);
      Arrays.fill(sum, 0);
      for (int i = 0; i < bell.length; i++) {
        System.arraycopy(column, i, row, 0, across);
        add(sum, (float) (bell[i] / total), row);
      }
      System.arraycopy(sum, 0, blurred, y * across, across);
    }
    return blurred;
  }

  /** Rows are copied out first, since only a loop with one index is compiled to vector code. */
  private static void add(float[] sum, float weight, float[] row) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * row[i];
    }
  }
}
