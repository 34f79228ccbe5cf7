package oledqa.picture;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The pictures of the pattern check. Each has at most eight different character cells, so that a
 * character controller can show it.
 */
public enum TestPattern {
  ALL("all dots"),
  NONE("no dots"),
  CHECKERBOARD("a checkerboard"),
  INVERSE_CHECKERBOARD("the inverse checkerboard"),
  THIRTY_PERCENT("30 % of the dots"),
  /** No two neighbouring cells are alike, so a shifted, mirrored or repeated part shows. */
  IRREGULAR("an irregular pattern");

  private final String words;

  TestPattern(String words) {
    this.words = words;
  }

  /** What a feature calls it. */
  public String words() {
    return words;
  }

  /** A picture's name, if it is one of these. */
  public static String name(Dots picture, Glass glass) {
    return Arrays.stream(values())
        .filter(pattern -> pattern.on(glass).equals(picture))
        .map(TestPattern::words)
        .findFirst()
        .orElse("these dots");
  }

  public Dots on(Glass glass) {
    return glass.picture(this::lit);
  }

  private boolean lit(int x, int y) {
    return switch (this) {
      case ALL -> true;
      case NONE -> false;
      case CHECKERBOARD -> (x + y) % 2 == 0;
      case INVERSE_CHECKERBOARD -> (x + y) % 2 == 1;
      case THIRTY_PERCENT -> (x + 3 * y) % 10 < 3;
      case IRREGULAR -> {
        int tile = (x / Glass.CELL_WIDTH + 3 * (y / Glass.CELL_HEIGHT)) % 7;
        yield scatter(tile * Glass.CELL_WIDTH + x % Glass.CELL_WIDTH, y % Glass.CELL_HEIGHT);
      }
    };
  }

  /** A fixed picture of any size that looks like noise and never repeats. */
  public static boolean scatter(int x, int y) {
    return new SplittableRandom(((long) x << 16) + y).nextBoolean();
  }
}
