package oledqa.emulator;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.picture.Pitch;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.RotationOrder;

/** A pinhole camera over the glass: follows a ray from each pixel to the dots that it covers. */
final class Projection {
  /** From the lens to the glass, in widths of the glass. */
  private static final double DISTANCE = 1.5;

  private static final int BORDER_DOTS = 7;

  private final Glass glass;
  private final int width;
  private final int height;
  private final Footprints columns;
  private final Footprints rows;

  /** Where on the glass each pixel looks, in dots from its middle. */
  private final float[] acrossOf;

  private final float[] downOf;

  /** The picture is at least as large as given, and large enough for the glass. */
  Projection(
      Glass glass, Pitch pitch, Scene scene, Scene.Seat seat, int leastWidth, int leastHeight) {
    this.glass = glass;
    double[] lefts = edges(glass.width(), Glass.CELL_WIDTH, pitch.across());
    double[] tops = edges(glass.height(), Glass.CELL_HEIGHT, pitch.down());
    double distance = DISTANCE * -2 * lefts[0];
    double[][] m = attitude(scene, 0);
    double furthest = distance + Math.abs(m[2][0] * lefts[0]) + Math.abs(m[2][1] * tops[0]);
    double dot = Math.min(pitch.across().dot(), pitch.down().dot());
    double focal = scene.pixelsADot() / dot * furthest / m[2][2];
    double halfWidth = 0;
    double halfHeight = 0;
    for (int corner = 0; corner < 4; corner++) {
      double x = (corner % 2 == 0 ? 1 : -1) * (lefts[0] - BORDER_DOTS * dot);
      double y = (corner < 2 ? 1 : -1) * (tops[0] - BORDER_DOTS * dot);
      double scale = focal / (distance + m[2][0] * x + m[2][1] * y);
      halfWidth = Math.max(halfWidth, Math.abs(m[0][0] * x + m[0][1] * y) * scale);
      halfHeight = Math.max(halfHeight, Math.abs(m[1][0] * x + m[1][1] * y) * scale);
    }
    width = Math.max(leastWidth, 2 * (int) halfWidth);
    height = Math.max(leastHeight, 2 * (int) halfHeight);
    columns = new Footprints(lefts, pitch.across().size(), width * height);
    rows = new Footprints(tops, pitch.down().size(), width * height);

    acrossOf = new float[width * height];
    downOf = new float[width * height];

    m = attitude(scene, seat.turn());
    double barrel = 4 * scene.barrel() / (width * width + height * height);
    for (int row = 0, i = 0; row < height; row++) {
      double below = row + 0.5 - height / 2.0;
      for (int column = 0; column < width; column++, i++) {
        double right = column + 0.5 - width / 2.0;
        double stretch = (1 + barrel * (right * right + below * below)) / focal;
        double x = right * stretch;
        double y = below * stretch;
        double depth = distance * m[2][2] / (m[0][2] * x + m[1][2] * y + m[2][2]);
        double beyond = depth - distance;
        double across = (m[0][0] * x + m[1][0] * y) * depth + m[2][0] * beyond;
        double down = (m[0][1] * x + m[1][1] * y) * depth + m[2][1] * beyond;
        acrossOf[i] = (float) (across / pitch.across().dot() - seat.right());
        downOf[i] = (float) (down / pitch.down().dot() - seat.down());
        columns.set(i, across - seat.right() * pitch.across().dot(), depth / focal);
        rows.set(i, down - seat.down() * pitch.down().dot(), depth / focal);
      }
    }
  }

  /** Turns the glass's axes into the camera's. */
  private static double[][] attitude(Scene scene, double moreTurn) {
    return new Rotation(
            RotationOrder.ZYX,
            RotationConvention.VECTOR_OPERATOR,
            Math.toRadians(scene.turn() + moreTurn),
            Math.toRadians(scene.yaw()),
            Math.toRadians(scene.tilt()))
        .getMatrix();
  }

  /** Where each line of dots begins, in mm from the middle of the glass. */
  private static double[] edges(int count, int perCell, Pitch.Spacing spacing) {
    double[] edges = new double[count];
    for (int i = 1; i < count; i++) {
      edges[i] =
          i % perCell == 0 ? edges[i - perCell] + spacing.cell() : edges[i - 1] + spacing.dot();
    }
    double middle = (edges[count - 1] + spacing.size()) / 2;
    return Arrays.stream(edges).map(edge -> edge - middle).toArray();
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  /** The share of each pixel's light that gets through something that lies on the glass. */
  float[] through(DoubleBinaryOperator shade, double pixelsADot) {
    float[] shares = new float[width * height];
    double step = 0.5 / pixelsADot;
    for (int i = 0; i < shares.length; i++) {
      for (int part = 0; part < 9; part++) {
        int right = part % 3 - 1;
        int below = part / 3 - 1;
        double share = shade.applyAsDouble(acrossOf[i] + right * step, downOf[i] + below * step);
        shares[i] += (float) (share / 9);
      }
    }
    return shares;
  }

  /** The light that falls on each pixel through a perfect lens. */
  float[] project(Frame.Source light) {
    int stride = glass.width() + 1;
    float[] dots = new float[stride * (glass.height() + 1)];
    for (int y = 0; y < glass.height(); y++) {
      for (int x = 0; x < glass.width(); x++) {
        dots[y * stride + x] = (float) light.luminance(x, y);
      }
    }
    float[] pixels = new float[width * height];
    for (int i = 0; i < pixels.length; i++) {
      int at = rows.line[i] * stride + columns.line[i];
      float first = columns.first[i];
      float second = columns.second[i];
      pixels[i] =
          rows.first[i] * (first * dots[at] + second * dots[at + 1])
              + rows.second[i] * (first * dots[at + stride] + second * dots[at + stride + 1]);
    }
    return pixels;
  }

  /**
   * Along one axis, the two lines of dots under each pixel, and the share of it that each fills.
   */
  private static final class Footprints {
    final int[] line;
    final float[] first;
    final float[] second;
    private final double[] edges;
    private final double size;
    private int near;

    Footprints(double[] edges, double size, int pixels) {
      this.edges = edges;
      this.size = size;
      line = new int[pixels];
      first = new float[pixels];
      second = new float[pixels];
    }

    /** A pixel's weight falls off over its neighbours, as a lens blurs before a sensor samples. */
    void set(int pixel, double centre, double span) {
      double from = centre - span;
      while (near > 0 && edges[near] > from) {
        near--;
      }
      while (near < edges.length - 1 && edges[near + 1] <= from) {
        near++;
      }
      line[pixel] = near;
      first[pixel] = share(edges[near] - centre, span);
      second[pixel] = near + 1 < edges.length ? share(edges[near + 1] - centre, span) : 0;
    }

    private float share(double edge, double span) {
      return (float) (before((edge + size) / span) - before(edge / span));
    }

    /** The share of the weight that lies before a place, in pixels from the middle. */
    private static double before(double at) {
      double tail = Math.abs(at) < 1 ? (1 - Math.abs(at)) * (1 - Math.abs(at)) / 2 : 0;
      return at < 0 ? tail : 1 - tail;
    }
  }
}
