package oledqa.camera;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.UnaryOperator;
import oledqa.picture.Dot;
import oledqa.picture.Dots;

/** Draws a fit for a person to check: the outline, and a mark on the centre of each dot. */
final class Sketch {
  private static final double PIXELS_A_DOT = 12;
  private static final double MARGIN = 10 * PIXELS_A_DOT;

  private Sketch() {}

  /** The whole picture, for when no glass was found in it. */
  static BufferedImage of(Picture picture) {
    return plain(picture.binned(1 + Math.min(picture.width(), picture.height()) / 1200));
  }

  static BufferedImage plain(Picture picture) {
    BufferedImage image =
        new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_BYTE_GRAY);
    int[] row = new int[picture.width()];
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < row.length; x++) {
        row[x] = grey(picture.light(x, y)) & 255;
      }
      image.getRaster().setSamples(0, y, row.length, 1, 0, row);
    }
    return image;
  }

  private static int grey(double light) {
    return 0x010101 * (int) (255 * Math.sqrt(Math.max(0, Math.min(1, light))));
  }

  static BufferedImage of(Picture picture, Grid grid, Dots lit) {
    return of(picture, grid, lit, List.of());
  }

  /** Rings the dots that are neither lit nor dark. */
  static BufferedImage of(Picture picture, Grid grid, Dots lit, List<Dot> unclear) {
    List<Point> corners = grid.outline().corners();
    var xs = corners.stream().mapToDouble(Point::x).summaryStatistics();
    var ys = corners.stream().mapToDouble(Point::y).summaryStatistics();
    double zoom =
        PIXELS_A_DOT
            * grid.across().length()
            / Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    double left = xs.getMin() - MARGIN / zoom;
    double top = ys.getMin() - MARGIN / zoom;
    BufferedImage image =
        new BufferedImage(
            (int) ((xs.getMax() - left) * zoom + MARGIN),
            (int) ((ys.getMax() - top) * zoom + MARGIN),
            BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        double light = picture.at(left + (x + 0.5) / zoom, top + (y + 0.5) / zoom);
        image.setRGB(x, y, grey(light));
      }
    }
    UnaryOperator<Point> drawn = p -> new Point((p.x() - left) * zoom, (p.y() - top) * zoom);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setColor(Color.ORANGE);
    for (int i = 0; i < 4; i++) {
      Point from = drawn.apply(corners.get(i));
      Point to = drawn.apply(corners.get((i + 1) % 4));
      pen.draw(new Line2D.Double(from.x(), from.y(), to.x(), to.y()));
    }
    for (int y = 0; y < lit.height(); y++) {
      for (int x = 0; x < lit.width(); x++) {
        Point at = drawn.apply(grid.centre(x, y));
        double radius = lit.lit(x, y) ? 2.5 : 1.2;
        pen.setColor(lit.lit(x, y) ? Color.RED : Color.CYAN);
        pen.fill(new Ellipse2D.Double(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius));
      }
    }
    pen.setColor(Color.YELLOW);
    for (Dot dot : unclear) {
      Point at = drawn.apply(grid.centre(dot.x(), dot.y()));
      pen.draw(new Ellipse2D.Double(at.x() - 5, at.y() - 5, 10, 10));
    }
    pen.dispose();
    return image;
  }
}
