package oledqa.camera;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import oledqa.bench.BenchFault;
import org.apache.commons.math3.stat.StatUtils;

/** Finds, to about a pixel, the outline of the largest patch of light in a picture. */
final class Silhouette {
  /** Less than this share of white is noise. */
  private static final double LEAST_LIGHT = 0.01;

  /** Under a half, so that vignetting leaves the corners in. */
  private static final double EDGE_SHARE = 0.42;

  private static final int MOST_PIXELS = 1 << 21;
  private static final int LONG_STRETCHES = 16;
  private static final int SHORT_STRETCHES = 8;

  private Silhouette() {}

  /** Takes the long sides for the top and the bottom, and the glass to be upright. */
  static Outline of(Picture picture, int dots) {
    int bin = (int) Math.ceil(Math.sqrt((double) picture.width() * picture.height() / MOST_PIXELS));
    List<Point> patch = largestPatch(picture.binned(bin), dots);
    if (patch.size() < dots) {
      throw notFound();
    }
    double midX = mean(patch, Point::x);
    double midY = mean(patch, Point::y);
    double angle =
        Math.atan2(
                2 * mean(patch, p -> (p.x() - midX) * (p.y() - midY)),
                mean(patch, p -> Math.pow(p.x() - midX, 2) - Math.pow(p.y() - midY, 2)))
            / 2;
    List<Point> level = patch.stream().map(p -> turn(p, -angle)).toList();
    Side top = Side.of(level, Point::x, Point::y, -1, LONG_STRETCHES);
    Side bottom = Side.of(level, Point::x, Point::y, 1, LONG_STRETCHES);
    Side left = Side.of(level, Point::y, Point::x, -1, SHORT_STRETCHES);
    Side right = Side.of(level, Point::y, Point::x, 1, SHORT_STRETCHES);
    List<Point> corners =
        List.of(top.meet(left), top.meet(right), bottom.meet(right), bottom.meet(left)).stream()
            .map(p -> turn(p, angle))
            .map(p -> new Point((p.x() + 0.5) * bin - 0.5, (p.y() + 0.5) * bin - 0.5))
            .toList();
    if (!Outline.convex(corners)) {
      throw notFound();
    }
    return new Outline(corners);
  }

  private static BenchFault notFound() {
    return new BenchFault(
        "no lit glass is in the picture; light every dot, uncover the lens, and point the camera at"
            + " the glass");
  }

  private static double mean(List<Point> points, ToDoubleFunction<Point> value) {
    double sum = 0;
    for (Point point : points) {
      sum += value.applyAsDouble(point);
    }
    return sum / points.size();
  }

  private static Point turn(Point p, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Point(p.x() * cos - p.y() * sin, p.x() * sin + p.y() * cos);
  }

  /** The light that parts the pixels into two classes, found from the mean of each. */
  private static double threshold(Picture picture) {
    double threshold = LEAST_LIGHT;
    for (int round = 0; round < 6; round++) {
      double[] sums = new double[2];
      int[] counts = new int[2];
      for (int y = 0; y < picture.height(); y += 2) {
        for (int x = 0; x < picture.width(); x += 2) {
          int side = picture.light(x, y) > threshold ? 1 : 0;
          sums[side] += picture.light(x, y);
          counts[side]++;
        }
      }
      double dark = sums[0] / Math.max(1, counts[0]);
      double lit = sums[1] / Math.max(1, counts[1]);
      threshold = Math.max(LEAST_LIGHT, counts[0] == 0 ? lit : dark + EDGE_SHARE * (lit - dark));
    }
    return threshold;
  }

  /** Pixels are joined by tiles of about three dots, which bridge cell gaps and dead lines. */
  private static List<Point> largestPatch(Picture picture, int dots) {
    double threshold = threshold(picture);
    List<Point> lit = new ArrayList<>();
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        if (picture.light(x, y) > threshold) {
          lit.add(new Point(x, y));
        }
      }
    }
    int side = 1 + (int) (3 * Math.sqrt((double) lit.size() / dots));
    int across = picture.width() / side + 3;
    int[] counts = new int[across * (picture.height() / side + 3)];
    ToIntFunction<Point> tile = p -> ((int) p.y() / side + 1) * across + (int) p.x() / side + 1;
    lit.forEach(p -> counts[tile.applyAsInt(p)]++);
    int[] patchOf = new int[counts.length];
    int[] sizes = new int[counts.length];
    int largest = 0;
    for (int start = 1; start < counts.length; start++) {
      Deque<Integer> open = new ArrayDeque<>(List.of(start));
      while (!open.isEmpty()) {
        int at = open.pop();
        if (counts[at] > 0 && patchOf[at] == 0) {
          patchOf[at] = start;
          sizes[start] += counts[at];
          open.addAll(List.of(at - 1, at + 1, at - across, at + across));
        }
      }
      largest = sizes[start] > sizes[largest] ? start : largest;
    }
    int chosen = largest;
    return lit.stream().filter(p -> patchOf[tile.applyAsInt(p)] == chosen).toList();
  }

  /** A straight edge: how far out it lies at each place along it. */
  private record Side(double offset, double slope) {
    /** Medians of the outermost pixel of each stretch, which a few dead dots do not move. */
    static Side of(
        List<Point> patch,
        ToDoubleFunction<Point> along,
        ToDoubleFunction<Point> out,
        int sign,
        int stretches) {
      var range = patch.stream().mapToDouble(along).summaryStatistics();
      Point[] outermost = new Point[stretches];
      double stretch = (range.getMax() - range.getMin() + 1) / stretches;
      for (Point p : patch) {
        int i = (int) ((along.applyAsDouble(p) - range.getMin()) / stretch);
        if (outermost[i] == null || sign * (out.applyAsDouble(p) - outermost[i].y()) > 0) {
          outermost[i] = new Point(along.applyAsDouble(p), out.applyAsDouble(p));
        }
      }
      List<Point> edge = Arrays.stream(outermost).filter(Objects::nonNull).toList();
      double slope =
          StatUtils.percentile(
              edge.stream()
                  .flatMapToDouble(
                      a ->
                          edge.stream()
                              .filter(b -> b.x() - a.x() > stretch)
                              .mapToDouble(b -> (b.y() - a.y()) / (b.x() - a.x())))
                  .toArray(),
              50);
      double[] offsets = edge.stream().mapToDouble(p -> p.y() - slope * p.x()).toArray();
      return new Side(StatUtils.percentile(offsets, 50), slope);
    }

    /** Where this long side meets a short one. */
    Point meet(Side upright) {
      double x = (upright.offset + upright.slope * offset) / (1 - upright.slope * slope);
      return new Point(x, offset + slope * x);
    }
  }
}
