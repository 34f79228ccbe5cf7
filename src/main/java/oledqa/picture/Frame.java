package oledqa.picture;

/** One look at the glass: the luminance of each dot, in cd/m². Immutable. */
public final class Frame {
  /** Gives the luminance of each dot. */
  @FunctionalInterface
  public interface Source {
    double luminance(int x, int y);
  }

  /** Below this a dot is dark whatever its neighbours do: about 1 % of a typical lit dot. */
  private static final double DARK_CD_M2 = 1.0;

  /** A dot with less than this share of the normal light is dark; with more it is only dim. */
  private static final double DARK_SHARE = 0.15;

  private final int width;

  private final float[] luminance;
  private final double normal;
  private final Dots dots;

  public Frame(int width, int height, Source source) {
    this.width = width;

    this.luminance = new float[width * height];
    float[] glowing = new float[luminance.length];
    int count = 0;
    for (int i = 0; i < luminance.length; i++) {
      luminance[i] = (float) source.luminance(i % width, i / width);
      if (luminance[i] >= DARK_CD_M2) {
        glowing[count++] = luminance[i];
      }
    }
    this.normal = count == 0 ? 0 : median(glowing, count);
    double threshold = Math.max(DARK_CD_M2, normal * DARK_SHARE);
    this.dots = Dots.of(width, height, (x, y) -> luminance[y * width + x] >= threshold);
  }

  /** By selection: a full sort of each frame was a sixth of the cost of an emulated unit. */
  private static float median(float[] values, int count) {
    int middle = count / 2;
    int low = 0;
    int high = count - 1;
    while (low < high) {
      float pivot = values[middle];
      int left = low;
      int right = high;
      while (left <= right) {
        if (values[left] < pivot) {
          left++;
        } else if (values[right] > pivot) {
          right--;
        } else {
          float swapped = values[left];
          values[left++] = values[right];
          values[right--] = swapped;
        }
      }
      low = right < middle ? left : low;
      high = left > middle ? right : high;
    }
    return values[middle];
  }

  public double luminance(int x, int y) {
    return luminance[y * width + x];
  }

  /** The light of a normal lit dot: the median of those that glow, or 0 on a dark glass. */
  public double normal() {
    return normal;
  }

  /** A dot's light as a percentage of {@link #normal}; 0 on a dark glass. */
  public double percentOfNormal(int x, int y) {
    return normal == 0 ? 0 : 100 * luminance(x, y) / normal;
  }

  /** Which dots count as lit. */
  public Dots dots() {
    return dots;
  }
}
