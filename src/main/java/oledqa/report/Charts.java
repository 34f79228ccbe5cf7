package oledqa.report;

import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import oledqa.input.AtomicFile;
import oledqa.input.InputException;
import oledqa.sampling.Plan;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Charts, as SVG. */
public final class Charts {
  static final Color[] INK = {new Color(0x1F4E79), new Color(0xB3261E), new Color(0x555555)};

  private static final int POINTS = 100;

  private Charts() {}

  /** Writes the operating characteristic curve of each plan into an SVG file. */
  public static void writeCurves(List<Plan> plans, Path file) {
    AtomicFile.replace(
        file,
        curves(plans)
            .orElseThrow(
                () ->
                    new InputException(
                        file
                            + ": cannot draw: Java finds no fonts here; install fontconfig and a"
                            + " font")));
  }

  /** The chance of accepting a lot against its quality. */
  static Optional<byte[]> curves(List<Plan> plans) {
    return svg(
        () -> {
          boolean defects = plans.stream().anyMatch(plan -> plan.aql().countsDefects());
          XYChart chart =
              xy(
                  defects ? "Defects per hundred units" : "Percent defective",
                  "Lots accepted, %",
                  640,
                  320);
          chart.getStyler().setYAxisMin(0.0).setYAxisMax(100.0);
          // Rounded up to one digit, so that the axis has round ticks.
          double worst =
              BigDecimal.valueOf(
                      plans.stream()
                          .mapToDouble(plan -> plan.qualityAcceptedAt(0.02))
                          .max()
                          .orElse(1))
                  .round(new MathContext(1, RoundingMode.UP))
                  .doubleValue();
          // Closer where the curve bends. Given even steps, XChart would crowd ticks onto them.
          double[] quality =
              IntStream.rangeClosed(0, POINTS)
                  .mapToDouble(i -> worst * i * i / (POINTS * POINTS))
                  .toArray();
          for (Plan plan : plans) {
            chart
                .addSeries(
                    "AQL %s: n %d, Ac %d, Re %d"
                        .formatted(plan.aql(), plan.n(), plan.ac(), plan.re()),
                    quality,
                    Arrays.stream(quality).map(q -> 100 * plan.chanceOfAccepting(q)).toArray())
                .setMarker(SeriesMarkers.NONE)
                .setLineStyle(
                    plans.indexOf(plan) % 2 == 0 ? SeriesLines.SOLID : SeriesLines.DASH_DASH);
          }
          return chart;
        });
  }

  static XYChart xy(String across, String up, int width, int height) {
    XYChart chart =
        new XYChartBuilder().width(width).height(height).xAxisTitle(across).yAxisTitle(up).build();
    chart.getStyler().setDecimalPattern("0.###");
    chart.getStyler().setLocale(Locale.ROOT).setPlotGridLinesColor(new Color(0xE4E4E4));

    chart
        .getStyler()
        .setChartBackgroundColor(Color.WHITE)
        .setLegendPosition(Styler.LegendPosition.InsideNE)
        .setSeriesColors(INK);
    return chart;
  }

  /** Nothing on a machine with no fonts, where text cannot be laid out. */
  static Optional<byte[]> svg(Supplier<Chart<?, ?>> chart) {
    ByteArrayOutputStream svg = new ByteArrayOutputStream();
    try {
      VectorGraphicsEncoder.saveVectorGraphic(
          chart.get(), svg, VectorGraphicsEncoder.VectorGraphicsFormat.SVG);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (LinkageError | InternalError e) {
      return Optional.empty();
    }
    return Optional.of(svg.toByteArray());
  }
}
