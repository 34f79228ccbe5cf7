package oledqa.camera;

/** Arithmetic on rows of samples. */
final class Planes {
  private Planes() {}

  static void add(float[] sum, float weight, float[] row) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * row[i];
    }
  }

  /** Changes {@code sum}, and returns it. */
  static float[][] add(float[][] sum, float weight, float[][] plane) {
    for (int y = 0; y < sum.length; y++) {
      add(sum[y], weight, plane[y]);
    }
    return sum;
  }

  static float[][] transposed(float[][] plane) {
    float[][] turned = new float[plane[0].length][plane.length];
    for (int y = 0; y < plane.length; y++) {
      for (int x = 0; x < turned.length; x++) {
        turned[x][y] = plane[y][x];
      }
    }
    return turned;
  }
}
