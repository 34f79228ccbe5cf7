package oledqa.camera;

import static java.util.stream.Collectors.groupingBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Looks for bands that stand still in a picture of a fully lit glass. They follow the sensor's
 * rows, or the rows that the panel scans.
 *
 * @param levels as shares of normal
 * @param grain the standard deviation from one dot to the next
 */
record Bands(Grid grid, Frame.Source levels, double grain) {
  /** A line is in a band if its median departs from normal by this much. */
  private static final double LEAST_DEPTH = 0.12;

  /** Bands must hold this share of the dots in question, and run over this much of the glass. */
  private static final double MOST_OF_THEM = 0.7;

  private static final double LEAST_LENGTH = 0.4;

  /** How much better a slope must fit along the glass than down the picture, as a level. */
  private static final double CLEARLY = 0.003;

  private static final double LEAST_SLOPE = 0.25;

  private List<Dot> dots() {
    return Dots.of(grid.across().dots(), grid.down().dots(), (x, y) -> true).litDots();
  }

  private double level(Dot dot) {
    return levels.luminance(dot.x(), dot.y());
  }

  /** Down the picture, in dots. */
  private double sensorRow(Dot dot) {
    return grid.centre(dot.x(), dot.y()).y() / grid.pixelsADot();
  }

  /** Whether the light falls evenly from one edge of the glass to the other, as no band's does. */
  boolean slopesWithTheGlass() {
    double banded = line(this::sensorRow).getMeanSquareError();
    return slopes(line(Dot::x), grid.across().dots(), banded)
        || slopes(line(Dot::y), grid.down().dots(), banded);
  }

  private boolean slopes(SimpleRegression line, int length, double banded) {
    double left = line.getMeanSquareError();
    return Math.abs(line.getSlope()) * length > LEAST_SLOPE
        && Math.sqrt(left) < 1.2 * grain + 0.01
        && banded - left > CLEARLY * CLEARLY;
  }

  private SimpleRegression line(ToDoubleFunction<Dot> place) {
    SimpleRegression line = new SimpleRegression();
    dots().forEach(dot -> line.addData(place.applyAsDouble(dot), level(dot)));
    return line;
  }

  /**
   * One dim row that keeps to the grid is the unit's, and so are dark ones.
   *
   * @param uneven the dots that could fail
   * @param shaded those that do not keep to the grid
   */
  boolean explain(Dots uneven, Dots shaded) {
    List<Dot> glowing =
        uneven.litDots().stream().filter(dot -> level(dot) > Readout.DARK_SHARE).toList();
    List<List<Dot>> rows = banded(Dot::y, grid.across().dots());
    long dimRows =
        rows.stream()
            .filter(row -> median(row) > Readout.DARK_SHARE)
            .filter(row -> row.stream().anyMatch(dot -> uneven.lit(dot.x(), dot.y())))
            .count();
    if (dimRows > 1 && hold(rows, glowing) && rows.stream().allMatch(this::fromEndToEnd)) {
      return true;
    }
    List<List<Dot>> sensorRows =
        banded(dot -> Math.floor(sensorRow(dot)), LEAST_LENGTH * grid.across().dots());
    boolean oneRow = dimRows == 1 && hold(rows, glowing);
    boolean several = glowing.stream().map(Dot::y).distinct().count() > 1;
    List<Dot> offGrid = shaded.and(uneven).litDots();
    return (several && !oneRow && hold(sensorRows, glowing))
        || (offGrid.size() > grid.down().dots() && hold(sensorRows, offGrid));
  }

  /** A film over part of the glass darkens its rows too, but not all along them. */
  private boolean fromEndToEnd(List<Dot> row) {
    int end = row.size() / 5;
    double depth = 1 - median(row);
    return (1 - median(row.subList(0, end))) / depth > 0.5
        && (1 - median(row.subList(row.size() - end, row.size()))) / depth > 0.5;
  }

  /** The lines that are off normal; none, unless one of them is this long and off throughout. */
  private List<List<Dot>> banded(ToDoubleFunction<Dot> line, double length) {
    List<List<Dot>> off =
        dots().stream().collect(groupingBy(line::applyAsDouble)).values().stream()
            .filter(each -> Math.abs(1 - median(each)) > LEAST_DEPTH)
            .toList();
    List<List<Dot>> longest = off.stream().filter(each -> each.size() >= length).toList();
    long throughout = longest.stream().filter(this::fromEndToEnd).count();
    return throughout > 0 && 2 * throughout >= longest.size() ? off : List.of();
  }

  private static boolean hold(List<List<Dot>> lines, List<Dot> dots) {
    Set<Dot> inside = new HashSet<>();
    lines.forEach(inside::addAll);
    return !dots.isEmpty()
        && dots.stream().filter(inside::contains).count() >= MOST_OF_THEM * dots.size();
  }

  private double median(List<Dot> line) {
    return StatUtils.percentile(line.stream().mapToDouble(this::level).toArray(), 50);
  }
}
