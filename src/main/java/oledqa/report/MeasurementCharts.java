package oledqa.report;

import java.awt.Color;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import oledqa.verdict.Limit;
import oledqa.verdict.Numbers;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Charts of readings against their limits, as SVG. Each is empty where Java has no fonts. */
final class MeasurementCharts {
  private static final int WIDTH = 440;
  private static final int HEIGHT = 250;
  private static final int TICK_SPACING = 80;

  /** A little under the plot's width, so that ticks fall on whole lots. */
  private static final int LOTS_SPAN = 300;

  private static final int BINS = 40;
  private static final Color BARS = new Color(0x8FB4D9);

  private MeasurementCharts() {}

  /** The bins span the limits too, so that the margin can be seen. */
  static Optional<byte[]> histogram(Distribution readings) {
    Limit limit = readings.quantity().limit();
    Map<String, Double> marks = marks(limit);
    double low = Math.min(readings.least(), Collections.min(marks.values()));
    double high = Math.max(readings.most(), Collections.max(marks.values()));
    double width = (high > low ? high - low : Math.max(1, Math.abs(high))) / BINS;
    // An edge falls on each limit that ends the range, so no bar straddles it.
    double[] edges =
        IntStream.rangeClosed(-1, BINS + 1).mapToDouble(i -> low + i * width).toArray();
    // Given even steps, XChart would crowd ticks onto them. The first bin is only a margin.
    edges[0] -= width / 3;
    double[] counts = new double[edges.length];
    readings
        .values()
        .forEach(value -> counts[1 + Math.min(BINS - 1, (int) ((value - low) / width))]++);
    double top = Math.max(5, Math.ceil(Arrays.stream(counts).max().orElse(0) * 1.1));
    return Charts.svg(
        () -> {
          XYChart chart = chart(limit.unit(), "Units");
          chart.getStyler().setYAxisMin(0.0).setYAxisMax(top);
          chart
              .addSeries("units", edges, counts)
              .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.StepArea)
              .setMarker(SeriesMarkers.NONE)
              .setLineColor(Charts.INK[0])
              .setLineWidth(1)
              .setFillColor(BARS)
              .setShowInLegend(false);
          marks.forEach(
              (name, at) -> rule(chart, name, new double[] {at, at}, new double[] {0, top}));
          return chart;
        });
  }

  /** Each lot's mean and extremes, by the lot's number in its series. */
  static Optional<byte[]> drift(Limit limit, Map<Integer, Distribution> lots) {
    double[] numbers = lots.keySet().stream().mapToDouble(Integer::doubleValue).toArray();
    double[] ends = {numbers[0] - 1, numbers[numbers.length - 1] + 1};
    return Charts.svg(
        () -> {
          XYChart chart = chart("Lot no.", limit.unit());
          chart
              .getStyler()
              .setXAxisTickMarkSpacingHint(
                  Math.max(TICK_SPACING, (int) (LOTS_SPAN / (ends[1] - ends[0]))));
          chart
              .addSeries(
                  "mean", numbers, lots.values().stream().mapToDouble(Distribution::mean).toArray())
              .setMarker(SeriesMarkers.CIRCLE)
              .setMarkerColor(Charts.INK[0])
              .setLineColor(Charts.INK[0]);
          lots.forEach(
              (number, lot) ->
                  chart
                      .addSeries(
                          "range " + number,
                          new double[] {number, number},
                          new double[] {lot.least(), lot.most()})
                      .setMarker(SeriesMarkers.NONE)
                      .setLineStyle(SeriesLines.SOLID)
                      .setLineColor(Charts.INK[0])
                      .setLineWidth(1)
                      .setShowInLegend(false));
          marks(limit).forEach((name, at) -> rule(chart, name, ends, new double[] {at, at}));
          return chart;
        });
  }

  /** As the source of an image; empty text if there is no chart. */
  static String address(Optional<byte[]> svg) {
    return svg.map(
            bytes -> "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(bytes))
        .orElse("");
  }

  private static XYChart chart(String across, String up) {
    XYChart chart = Charts.xy(across, up, WIDTH, HEIGHT);
    chart
        .getStyler()
        .setLegendPosition(Styler.LegendPosition.OutsideS)
        .setLegendLayout(Styler.LegendLayout.Horizontal)
        .setLegendBorderColor(Color.WHITE)
        .setLegendPadding(4);
    chart.getStyler().setXAxisTickMarkSpacingHint(TICK_SPACING);
    return chart;
  }

  private static Map<String, Double> marks(Limit limit) {
    Map<String, Double> marks = new LinkedHashMap<>();
    Optional.ofNullable(limit.min()).ifPresent(at -> marks.put("min", at));
    Optional.ofNullable(limit.typical()).ifPresent(at -> marks.put("typical", at));
    Optional.ofNullable(limit.max()).ifPresent(at -> marks.put("max", at));
    return marks;
  }

  private static void rule(XYChart chart, String name, double[] x, double[] y) {
    boolean typical = name.equals("typical");
    chart
        .addSeries(name + " " + Numbers.plain(x[0] == x[1] ? x[0] : y[0]), x, y)
        .setMarker(SeriesMarkers.NONE)
        .setLineStyle(typical ? SeriesLines.DASH_DASH : SeriesLines.SOLID)
        .setLineColor(Charts.INK[typical ? 2 : 1]);
  }
}
