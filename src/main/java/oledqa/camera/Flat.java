package oledqa.camera;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A glass and its surroundings seen square on, with the unlit glass at 0 and a lit dot near 1. It
 * needs only a rough grid.
 */
final class Flat {
  /** Light under this share of the brightest is not taken for that of lit dots. */
  private static final double LIT_SHARE = 0.4;

  /** So many of the brightest places may be glints, if the rest have any light. */
  private static final int GLINTS = 6;

  final Grid grid;
  final int margin;
  final float[][] samples;

  /** Between lit and unlit, as a share of white. */
  final double contrast;

  Flat(Grid grid, Picture picture, int margin) {
    this.grid = grid;
    this.margin = margin;
    samples = grid.samples(picture, margin);
    double[] sorted = new double[grid.across().dots() * grid.down().dots()];
    Arrays.setAll(sorted, i -> dot(i % grid.across().dots(), i / grid.across().dots()));
    Arrays.sort(sorted);
    double unlit = Math.min(sorted[sorted.length / 10], beside());
    double most = sorted[sorted.length - 1] - unlit;
    double nearly = sorted[Math.max(0, sorted.length - 1 - GLINTS)] - unlit;
    double least = unlit + LIT_SHARE * (nearly > 0.15 * most ? nearly : most);
    double lit = median(Arrays.stream(sorted).filter(level -> level >= least));
    contrast = Math.max(1e-6, lit - unlit);
    for (float[] row : samples) {
      for (int i = 0; i < row.length; i++) {
        row[i] = (float) ((row[i] - unlit) / contrast);
      }
    }
  }

  /** Of nothing, 0. */
  static double median(DoubleStream values) {
    return percentile(values, 50);
  }

  static double percentile(DoubleStream values, double percent) {
    double[] all = values.toArray();
    return all.length == 0 ? 0 : StatUtils.percentile(all, percent);
  }

  private double beside() {
    DoubleStream.Builder ring = DoubleStream.builder();
    for (int x = 0; x < grid.across().dots(); x++) {
      ring.add(at(grid.across().centre(x), -1.5));
      ring.add(at(grid.across().centre(x), grid.down().length() + 1.5));
    }
    return percentile(ring.build(), 30);
  }

  /** The light in the middle of a dot, which may lie outside the glass. */
  double dot(int x, int y) {
    return at(grid.across().centre(x), grid.down().centre(y));
  }

  /** The mean light within a fifth of a pitch or so of a place. */
  double at(double u, double v) {
    return (point(u - 0.12, v - 0.12)
            + point(u + 0.12, v - 0.12)
            + point(u - 0.12, v + 0.12)
            + point(u + 0.12, v + 0.12))
        / 4;
  }

  private double point(double u, double v) {
    double x = index(u, samples[0].length);
    double y = index(v, samples.length);
    int i = (int) x;
    int j = (int) y;
    double upper = samples[j][i] + (x - i) * (samples[j][i + 1] - samples[j][i]);
    double lower = samples[j + 1][i] + (x - i) * (samples[j + 1][i + 1] - samples[j + 1][i]);
    return upper + (y - j) * (lower - upper);
  }

  private double index(double place, int count) {
    return Math.max(0, Math.min(count - 1.001, (place + margin) * grid.perPitch() - 0.5));
  }

  /**
   * The blur in pitches, on the worse axis, from how steep the edges are against their own height.
   * A grid that is out of place does not add to it.
   *
   * @param percent of the edges that are sharper
   */
  double blur(double percent) {
    return Math.max(blur(samples, percent), blur(Planes.transposed(samples), percent));
  }

  private double blur(float[][] lines, double percent) {
    int reach = 3 * grid.perPitch() / 2;
    int edge = Math.max(reach, (margin - 1) * grid.perPitch());
    DoubleStream.Builder widths = DoubleStream.builder();
    for (int y = edge; y < lines.length - edge; y++) {
      float[] line = lines[y];
      for (int x = edge; x < line.length - edge - 1; x++) {
        double step = line[x + 1] - line[x];
        double steep = Math.abs(step);
        if (steep > 0.2 / grid.perPitch()
            && steep >= Math.abs(line[x] - line[x - 1])
            && steep > Math.abs(line[x + 2] - line[x + 1])) {
          int from = x;
          int to = x + 1;
          while (from > x - reach && (line[from] - line[from - 1]) * step > 0) {
            from--;
          }
          while (to < x + 1 + reach && (line[to + 1] - line[to]) * step > 0) {
            to++;
          }
          double height = Math.abs(line[to] - line[from]);
          if (height > 0.5) {
            widths.add(height / steep / grid.perPitch() / Math.sqrt(2 * Math.PI));
          }
        }
      }
    }
    return percentile(widths.build(), percent);
  }
}
