package oledqa.camera;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import oledqa.input.InputException;
import oledqa.input.Names;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * The corners of the active area in a picture, clockwise from its top left, and the perspective.
 */
public final class Outline {
  private static final int[][] SQUARE = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
  private static final String NUMBER = "(-?\\d{1,6}(?:\\.\\d+)?)";
  private static final Pattern CORNER =
      Pattern.compile("\\G[\\s;,]*\\(?" + NUMBER + "\\s*,\\s*" + NUMBER + "\\)?(?![\\d.])");

  private final List<Point> corners;

  /** The homography from the unit square, row by row, without its last element, 1. */
  private final double[] h;

  /** The corners must be {@link #convex}. */
  Outline(List<Point> corners) {
    this.corners = List.copyOf(corners);
    double[][] equations = new double[8][];
    double[] places = new double[8];
    for (int i = 0; i < 4; i++) {
      double s = SQUARE[i][0];
      double t = SQUARE[i][1];
      Point p = corners.get(i);
      equations[2 * i] = new double[] {s, t, 1, 0, 0, 0, -s * p.x(), -t * p.x()};
      equations[2 * i + 1] = new double[] {0, 0, 0, s, t, 1, -s * p.y(), -t * p.y()};
      places[2 * i] = p.x();
      places[2 * i + 1] = p.y();
    }
    h =
        new LUDecomposition(MatrixUtils.createRealMatrix(equations))
            .getSolver()
            .solve(MatrixUtils.createRealVector(places))
            .toArray();
  }

  /** Reads {@code x,y x,y x,y x,y}. */
  public static Outline parse(String text) {
    List<Point> corners = new ArrayList<>();
    Matcher corner = CORNER.matcher(text);
    int end = 0;
    while (corner.find()) {
      corners.add(
          new Point(Double.parseDouble(corner.group(1)), Double.parseDouble(corner.group(2))));
      end = corner.end();
    }
    if (corners.size() != 4 || !text.substring(end).isBlank()) {
      throw new InputException(
          Names.quote(text) + " is not four corners such as '20,30.5 420,30 420,110 20,110'");
    }
    if (!convex(corners)) {
      throw new InputException("the corners must go clockwise, from the glass's top left");
    }
    return new Outline(corners);
  }

  /** Whether each corner turns clockwise, as those of a rectangle seen from its front do. */
  static boolean convex(List<Point> corners) {
    return IntStream.range(0, 4)
        .allMatch(
            i -> {
              Point a = corners.get(i);
              Point b = corners.get((i + 1) % 4);
              Point c = corners.get((i + 2) % 4);
              return (b.x() - a.x()) * (c.y() - b.y()) - (b.y() - a.y()) * (c.x() - b.x()) > 1;
            });
  }

  public List<Point> corners() {
    return corners;
  }

  public boolean within(Picture picture) {
    return within(picture.width(), picture.height());
  }

  boolean within(int width, int height) {
    return corners.stream()
        .allMatch(p -> p.x() >= -1 && p.x() <= width && p.y() >= -1 && p.y() <= height);
  }

  /** The place that is these shares of the way across and down the glass. */
  Point at(double s, double t) {
    double scale = 1 / (h[6] * s + h[7] * t + 1);
    return new Point((h[0] * s + h[1] * t + h[2]) * scale, (h[3] * s + h[4] * t + h[5]) * scale);
  }

  /** The same place in a picture that has this many pixels for each of this one's, a side. */
  Outline scaled(double times) {
    return new Outline(
        corners.stream()
            .map(p -> new Point((p.x() + 0.5) * times - 0.5, (p.y() + 0.5) * times - 0.5))
            .toList());
  }

  /** The shares of the way across and down the glass at which a pixel lies. */
  Point shares(Point p) {
    double a = h[0] - p.x() * h[6];
    double b = h[1] - p.x() * h[7];
    double c = h[3] - p.y() * h[6];
    double d = h[4] - p.y() * h[7];
    double x = p.x() - h[2];
    double y = p.y() - h[5];
    return new Point((x * d - b * y) / (a * d - b * c), (a * y - x * c) / (a * d - b * c));
  }

  /** The same four corners, starting from a later one. */
  Outline turned(int quarters) {
    List<Point> turned = new ArrayList<>(corners);
    Collections.rotate(turned, -quarters);
    return new Outline(turned);
  }

  /** The length in pixels of the side that starts at a corner. */
  double side(int corner) {
    return corners.get(corner).distance(corners.get((corner + 1) % 4));
  }

  /** How far the furthest corner is from its fellow, in pixels. */
  double distance(Outline other) {
    return IntStream.range(0, 4)
        .mapToDouble(i -> corners.get(i).distance(other.corners.get(i)))
        .max()
        .orElseThrow();
  }

  @Override
  public String toString() {
    return corners.stream()
        .map(p -> String.format(Locale.ROOT, "%.2f,%.2f", p.x(), p.y()))
        .collect(joining(" "));
  }
}
