package oledqa.camera;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import oledqa.bench.BenchFault;
import oledqa.camera.Axis.Shape;
import oledqa.picture.Glass;
import oledqa.picture.Pitch;

/**
 * The dots of a glass, laid over a picture. Places on the glass are in dot pitches.
 *
 * @param blur the standard deviation of the blur, in pitches across
 * @param aspect the pitch across over the pitch down
 * @param bin pixels a side that are merged first, so that a large picture costs little more
 * @param perPitch samples taken along each pitch
 */
record Grid(
    Ruler across,
    Ruler down,
    double aspect,
    Outline outline,
    Bend bend,
    double blur,
    int bin,
    int perPitch) {
  static final double USUAL_BLUR = 0.2;

  private static final int LEAST_SAMPLES = 4;
  private static final int MOST_SAMPLES = 8;

  static Grid of(Glass glass, Pitch pitch, Outline outline, double blur) {
    Ruler across = Ruler.across(glass, pitch);
    Ruler down = Ruler.down(glass, pitch);
    double pixels = pixelsADot(across, down, outline);
    int bin = Math.max(1, (int) (pixels / LEAST_SAMPLES));
    int perPitch = Math.max(LEAST_SAMPLES, Math.min(MOST_SAMPLES, (int) (pixels / bin)));
    double aspect = pitch.across().dot() / pitch.down().dot();
    return new Grid(across, down, aspect, outline, Bend.NONE, blur, bin, perPitch);
  }

  private static double pixelsADot(Ruler across, Ruler down, Outline outline) {
    return Math.min(
        Math.min(outline.side(0), outline.side(2)) / across.length(),
        Math.min(outline.side(1), outline.side(3)) / down.length());
  }

  double pixelsADot() {
    return pixelsADot(across, down, outline);
  }

  /** Refuses a view that cuts the glass off, or gives it too few pixels. */
  void requireInView(Picture picture, double leastPixels) {
    if (!outline.within(picture)) {
      throw new BenchFault("part of the glass is outside the picture; move the camera back");
    }
    if (pixelsADot() < leastPixels) {
      throw new BenchFault(
          String.format(
              Locale.ROOT,
              "a dot is only %.1f pixels wide; move the camera closer, for 4 or more",
              pixelsADot()));
    }
  }

  Point at(double u, double v) {
    double perU = 1 / across.length();
    double perV = 1 / down.length();
    double s = 2 * u * perU - 1;
    return outline.at((u + bend.across(s)) * perU, (v + bend.down(s, 2 * v * perV - 1)) * perV);
  }

  Point centre(int x, int y) {
    return at(across.centre(x), down.centre(y));
  }

  Grid blurred(double newBlur) {
    return new Grid(across, down, aspect, outline, bend, newBlur, bin, perPitch);
  }

  Grid bent(Bend newBend) {
    return new Grid(across, down, aspect, outline, newBend, blur, bin, perPitch);
  }

  /** Moves each corner by some pitches; or none, if that would fold the outline. */
  Grid moved(Shift shift) {
    List<Point> corners = new ArrayList<>();
    for (int[] corner : new int[][] {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}) {
      Point by = shift.at(corner[0], corner[1]);
      corners.add(
          outline.at(
              (corner[0] + 1) / 2.0 + by.x() / across.length(),
              (corner[1] + 1) / 2.0 + by.y() / down.length()));
    }
    return Outline.convex(corners)
        ? new Grid(across, down, aspect, new Outline(corners), bend, blur, bin, perPitch)
        : this;
  }

  /** A movement of the glass, in pitches, at a place that runs from -1 to 1 on each axis. */
  @FunctionalInterface
  interface Shift {
    Point at(double s, double t);
  }

  /** The glass and some pitches around it, seen square on. */
  float[][] samples(Picture picture, int margin) {
    Picture coarse = picture.binned(bin);
    int count = Axis.samples(across, perPitch, margin);
    double[] shares = new double[count];
    double[] sags = new double[count];
    double[] bulges = new double[count];
    for (int i = 0; i < count; i++) {
      double share = Axis.place(i, perPitch, margin) / across.length();
      double s = 2 * share - 1;
      shares[i] = share + bend.across(s) / across.length();
      sags[i] = bend.down(s, -1) / down.length();
      bulges[i] = bend.down(s, 1) / down.length() - sags[i];
    }
    float[][] samples = new float[Axis.samples(down, perPitch, margin)][count];
    double scale = 1.0 / bin;
    double offset = 0.5 * scale - 0.5;
    for (int row = 0; row < samples.length; row++) {
      double share = Axis.place(row, perPitch, margin) / down.length();
      for (int i = 0; i < count; i++) {
        Point p = outline.at(shares[i], share + sags[i] + share * bulges[i]);
        samples[row][i] = coarse.at(p.x() * scale + offset, p.y() * scale + offset);
      }
    }
    return samples;
  }

  /**
   * The light of each dot, and of the margin, with what blur brings from its neighbours removed.
   */
  float[][] solve(float[][] samples) {
    return Planes.transposed(columns().gather(Planes.transposed(rows().gather(samples))));
  }

  /** The samples that such dots would give. */
  float[][] model(float[][] lights, Shape acrossShape, Shape downShape) {
    return rows()
        .spread(
            Planes.transposed(columns().spread(Planes.transposed(lights), acrossShape)), downShape);
  }

  /** Takes from the samples all that dots of these lights explain, and returns the rest. */
  float[][] remove(float[][] samples, float[][] lights) {
    return Planes.add(samples, -1, model(lights, Shape.LIGHT, Shape.LIGHT));
  }

  private Axis columns() {
    return Axis.of(across, perPitch, blur);
  }

  private Axis rows() {
    return Axis.of(down, perPitch, blur * aspect);
  }
}
