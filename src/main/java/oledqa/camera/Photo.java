package oledqa.camera;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.picture.Pitch;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Which dots are lit in one photograph, from a camera that has not been aimed. */
public final class Photo {
  private static final double LEAST_PIXELS = 2.5;

  /** As shares of white: a lit dot stands this far above the unlit glass. */
  private static final double FLOOR = 0.02;

  /** Clipping hides how bright lit dots are, but not what they spill on the dark ones. */
  private static final double CLIPPED_DARK_SHARE = 0.5;

  /** Corners that the fit would move by more dots than this are left as they were given. */
  private static final double MOST_CORRECTION = 0.8;

  private static final double PLAINLY_DARK = 0.12;
  private static final double PLAINLY_LIT = 0.55;
  private static final double MOST_DOUBTFUL = 0.01;

  private final Picture picture;
  private final Grid grid;
  private final Dots dots;
  private final List<String> warnings = new ArrayList<>();

  private Photo(Picture picture, Grid grid, String advice) {
    this.picture = picture;
    this.grid = grid;
    grid.requireInView(picture, LEAST_PIXELS);
    Readout readout = new Readout(grid, picture, (x, y) -> 1);
    double unlit =
        Math.max(
            0,
            Math.min(readout.percentile(5), StatUtils.percentile(readout.ring(Axis.MARGIN), 50)));
    double normal = readout.normal(2 * unlit + FLOOR);
    boolean saturated = readout.saturated(normal);
    double share = saturated ? CLIPPED_DARK_SHARE : Readout.DARK_SHARE;
    dots = readout.above(normal == 0 ? Double.MAX_VALUE : unlit + share * (normal - unlit));
    if (normal > 0) {
      Readout.requireSharp(grid, advice);
      // A rough picture will do, so long as each dot is plainly lit or plainly dark.
      Dots doubtful =
          readout
              .above(unlit + PLAINLY_DARK * (normal - unlit))
              .without(readout.above(unlit + PLAINLY_LIT * (normal - unlit)));
      if (doubtful.count() > MOST_DOUBTFUL * dots.count()) {
        readout.requireFit(dots, normal, advice);
      }
      readout.requireCrispEdges(dots);
    }
    if (saturated) {
      warnings.add("the picture is saturated: it tells lit from dark, but not how bright a dot is");
    }
    if (grid.pixelsADot() < 4) {
      warnings.add("a dot is under 4 pixels wide; move the camera closer");
    }
  }

  /** Finds the glass in {@code allOn}, a picture of it from the same place with every dot lit. */
  public static Photo read(
      Glass glass, Pitch pitch, Picture image, Picture allOn, @Nullable Picture dark) {
    Picture picture = less(image, dark);
    Picture all = less(allOn, dark);
    Outline silhouette = Silhouette.of(all, glass.width() * glass.height());
    Grid grid = Survey.of(glass, pitch, silhouette, Picture.mean(List.of(all, picture)));
    String advice =
        "check the part, and that both pictures are from one place; in a lit room, add a dark"
            + " frame or give the corners";
    Dots lit = new Photo(all, grid, advice).dots;
    if (2 * lit.count() < glass.width() * glass.height()) {
      throw new oledqa.bench.BenchFault("most dots are dark in the all-on picture; " + advice);
    }
    return new Photo(picture, grid, advice);
  }

  /** Takes the corners as a start, since those picked by hand are a pixel or so off. */
  public static Photo read(
      Glass glass, Pitch pitch, Picture image, Outline corners, @Nullable Picture dark) {
    Picture picture = less(image, dark);
    Grid given = Grid.of(glass, pitch, corners, Grid.USUAL_BLUR);
    given.requireInView(picture, LEAST_PIXELS);
    Grid fitted = Fit.refine(given, picture).grid();
    boolean near = fitted.outline().distance(corners) < MOST_CORRECTION * given.pixelsADot();
    return new Photo(
        picture,
        near ? fitted : given.blurred(fitted.blur()),
        "check the part, and that the corners are those of the outermost dots");
  }

  private static Picture less(Picture picture, @Nullable Picture dark) {
    return dark == null ? picture : picture.minus(dark);
  }

  public Dots dots() {
    return dots;
  }

  public Outline outline() {
    return grid.outline();
  }

  public double pixelsADot() {
    return grid.pixelsADot();
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The glass, enlarged, with the grid drawn on it. */
  public BufferedImage sketch() {
    return Sketch.of(picture, grid, dots);
  }
}
