package oledqa.picture;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Two neighbouring columns or rows that both show whatever either should. */
record Bridge(boolean columns, int first) {
  /** Fewer dots than this say nothing about a line as a whole. */
  private static final int LEAST_DOTS = 4;

  /** The bridge that would light just these extra dots of a picture, if there is one. */
  static Optional<Bridge> explaining(Dots extra, Dots expected) {
    List<Dot> dots = extra.litDots();
    if (dots.size() < LEAST_DOTS) {
      return Optional.empty();
    }
    int left = dots.stream().mapToInt(Dot::x).min().orElseThrow();
    return Stream.of(new Bridge(true, left), new Bridge(false, dots.get(0).y()))
        .filter(bridge -> dots.stream().allMatch(dot -> bridge.lights(dot, expected)))
        .filter(
            bridge -> dots.stream().anyMatch(dot -> bridge.line(dot.x(), dot.y()) != bridge.first))
        .findFirst();
  }

  boolean covers(int x, int y) {
    return line(x, y) == first || line(x, y) == first + 1;
  }

  private int line(int x, int y) {
    return columns ? x : y;
  }

  private boolean lights(Dot dot, Dots expected) {
    int other = 2 * first + 1 - line(dot.x(), dot.y());
    return covers(dot.x(), dot.y())
        && (columns ? expected.lit(other, dot.y()) : expected.lit(dot.x(), other));
  }

  @Override
  public String toString() {
    return (columns ? "columns " : "rows ") + first + " and " + (first + 1);
  }
}
