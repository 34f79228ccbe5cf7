package oledqa.camera;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import oledqa.Prerequisites;
import oledqa.Runs;
import oledqa.emulator.Photographer;
import oledqa.emulator.Scene;
import oledqa.part.Profile;
import oledqa.picture.Dots;
import oledqa.picture.TestPattern;

/** A photograph with its right answer, which a test can spoil. */
record Snap(Profile part, BufferedImage image, Outline corners, Dots truth) {
  static final List<String> REAL = List.of("SO1602A", "hello-world", "adafruit-128x32", "tacho");

  private static final List<String> REAL_CORNERS =
      List.of(
          "204.4,387.0 520.0,389.9 519.9,454.6 204.3,451.7",
          "247.2,601.5 540.0,602.9 540.0,662.8 247.2,661.4",
          "369.1,421.8 788.7,419.1 789.5,513.4 371.0,516.0",
          "528.3,131.6 977.6,131.1 977.4,239.2 522.7,237.9");

  static Snap real(String name) throws IOException {
    int index = REAL.indexOf(name);
    return new Snap(
        Runs.PARTS.find(index < 2 ? Runs.MI : "MDOB128032HV-WS"),
        ImageFiles.read(Prerequisites.shared("outside/" + name + ".jpg")),
        Outline.parse(REAL_CORNERS.get(index)),
        Dots.parse(Files.readAllLines(Prerequisites.shared("outside/" + name + ".dots.txt"))));
  }

  static Snap rendered(String name, Scene scene, Dots shown) {
    Profile part = Runs.PARTS.find(name);
    Photographer camera =
        new Photographer(part.glass(), part.pitch(), 100, scene, Scene.Seat.TRUE, 1);
    return new Snap(
        part, camera.shoot((x, y) -> shown.lit(x, y) ? 100 : 0), corners(part, scene), shown);
  }

  /** Taken from four more pictures, each of one corner dot, and so from none of the fitting. */
  private static Outline corners(Profile part, Scene scene) {
    Photographer camera =
        new Photographer(part.glass(), part.pitch(), 100, scene, Scene.Seat.TRUE, 1);
    List<Point> centres = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      int x = i == 1 || i == 2 ? part.glass().width() - 1 : 0;
      int y = i < 2 ? 0 : part.glass().height() - 1;
      centres.add(centroid(Picture.of(camera.shoot((a, b) -> a == x && b == y ? 100 : 0))));
    }
    Outline inner = new Outline(centres);
    Ruler across = Ruler.across(part.glass(), part.pitch());
    Ruler down = Ruler.down(part.glass(), part.pitch());
    double s = across.size() / 2 / (across.length() - across.size());
    double t = down.size() / 2 / (down.length() - down.size());
    return new Outline(
        List.of(
            inner.at(-s, -t), inner.at(1 + s, -t), inner.at(1 + s, 1 + t), inner.at(-s, 1 + t)));
  }

  private static Point centroid(Picture picture) {
    int width = picture.width();
    double[] light = new double[width * picture.height()];
    Arrays.setAll(light, i -> picture.light(i % width, i / width));
    double half = Arrays.stream(light).max().orElseThrow() / 2;
    double[] sums = new double[3];
    for (int i = 0; i < light.length; i++) {
      double weight = Math.max(0, light[i] - half);
      int row = i / width;
      sums[0] += weight;
      sums[1] += weight * (i % width);
      sums[2] += weight * row;
    }
    return new Point(sums[1] / sums[0], sums[2] / sums[0]);
  }

  /** Strokes like those of text, with this many blank dots at each side, and blank eighth rows. */
  static Dots writing(String part, int left, int right) {
    var glass = Runs.PARTS.find(part).glass();
    return glass.picture(
        (x, y) ->
            x >= left
                && x < glass.width() - right
                && y % 8 < 7
                && (glass.cells() || x % 6 < 5)
                && TestPattern.scatter(x, y / 2));
  }

  private Grid grid() {
    return Grid.of(part.glass(), part.pitch(), corners, Grid.USUAL_BLUR);
  }

  private Snap with(Outline other) {
    return new Snap(part, image, other, truth);
  }

  /** All four corners, by so many dots. */
  Snap shifted(double right, double down) {
    return with(grid().moved((s, t) -> new Point(right, down)).outline());
  }

  /** Each end outwards, by so many dots. */
  Snap widened(double by) {
    return with(grid().moved((s, t) -> new Point(by * s, 0)).outline());
  }

  /** Each corner, by up to so many dots on each axis. */
  Snap clicked(double most, Random random) {
    return with(
        grid()
            .moved(
                (s, t) -> new Point(random.nextDouble(-most, most), random.nextDouble(-most, most)))
            .outline());
  }

  /** Multiplies the light in each row of pixels. */
  Snap exposed(IntToDoubleFunction gain) {
    BufferedImage out =
        new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < out.getHeight(); y++) {
      double times = gain.applyAsDouble(y);
      int[] codes = IntStream.range(0, 256).map(code -> scaled(code, times)).toArray();
      for (int x = 0; x < out.getWidth(); x++) {
        int rgb = image.getRGB(x, y);
        out.setRGB(
            x, y, codes[rgb >> 16 & 255] << 16 | codes[rgb >> 8 & 255] << 8 | codes[rgb & 255]);
      }
    }
    return new Snap(part, out, corners, truth);
  }

  private static int scaled(int code, double times) {
    double v = code / 255.0;
    double light = times * (v <= 0.04045 ? v / 12.92 : Math.pow((v + 0.055) / 1.055, 2.4));
    double coded = light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
    return (int) Math.min(255, Math.round(255 * coded));
  }

  /** Leaves this share of the light in a band about four dots high, over the upper rows. */
  Snap banded(double share, boolean soft) {
    double middle = corners.at(0.5, 4.2 / truth.height()).y();
    double half = 2 * grid().pixelsADot();
    return exposed(
        y -> {
          double away = Math.abs(y - middle) / half;
          return 1 - (1 - share) * (soft ? Math.exp(-Math.pow(away, 2)) : away < 1 ? 1 : 0);
        });
  }

  Photo read() {
    return Photo.attempt(part.glass(), part.pitch(), Picture.of(image), corners, null);
  }

  /** "right"; "wrong", or "open" if it is but moved and that was warned of; or the refusal. */
  String outcome() {
    Photo photo = read();
    if (photo.refusal().isPresent()) {
      return photo.refusal().get();
    }
    if (photo.dots().equals(truth)) {
      return "right";
    }
    return photo.isOpen() && trimmed(photo.dots()).equals(trimmed(truth)) ? "open" : "wrong";
  }

  private static List<Point> trimmed(Dots dots) {
    var lit = dots.litDots();
    return lit.stream()
        .map(d -> new Point(d.x() - lit.get(0).x(), d.y() - lit.get(0).y()))
        .toList();
  }
}
