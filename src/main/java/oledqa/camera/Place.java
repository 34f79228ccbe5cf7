package oledqa.camera;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import oledqa.bench.BenchFault;
import oledqa.picture.Dot;

/**
 * Settles which dot is the first, along one axis of a grid that is in step with a picture. Every
 * lit dot must lie on the glass, and in a cell. Where that leaves a choice, the corners make it, if
 * they are good enough to.
 */
final class Place {
  static final String ADVICE =
      "check the part, and that the corners are those of the outermost dots";

  /** In pitches: corners that are further off than this are no guide to a single dot. */
  private static final double CLICKED = 0.75;

  private static final double MOST_MISSHAPE = 1;

  /** Places this far apart are whole cells apart, and rough corners can choose between them. */
  private static final double FAR = 3;

  private static final double ON_A_DOT = 0.25;

  private final boolean across;
  private final Ruler ruler;
  private final Lattice lattice;
  private final double offset;

  /** The shifts of the grid that the picture allows, the nearest to the corners first. */
  private final List<Double> shifts;

  Place(Lattice lattice, List<Dot> lit, boolean across) {
    this.across = across;
    this.lattice = lattice;
    ruler = across ? lattice.grid().across() : lattice.grid().down();
    offset = across ? lattice.offset().x() : lattice.offset().y();
    ToIntFunction<Dot> line = across ? Dot::x : Dot::y;
    double[] lines = lit.stream().mapToInt(line).distinct().mapToDouble(ruler::centre).toArray();
    List<Double> possible = new ArrayList<>();
    for (int dot = 0; lines.length > 0 && dot < ruler.dots(); dot++) {
      double shift = lines[0] - ruler.centre(dot);
      if (IntStream.range(0, lines.length).allMatch(i -> isOnADot(lines[i] - shift))) {
        possible.add(shift);
      }
    }
    if (!across && ruler.hasCells() && possible.size() > 1) {
      possible.removeIf(shift -> standsOnCursorRow(lit, shift));
    }
    possible.sort(Comparator.comparingDouble(shift -> Math.abs(shift - offset)));
    shifts = possible;
  }

  private boolean isOnADot(double place) {
    int dot = ruler.nearest(place);
    return dot >= 0 && dot < ruler.dots() && Math.abs(ruler.centre(dot) - place) < ON_A_DOT;
  }

  /**
   * Letters leave a cell's last row to the cursor, so most do not stand on it under a blank one.
   */
  private boolean standsOnCursorRow(List<Dot> lit, double shift) {
    int perCell = lattice.grid().across().perCell();
    Map<Dot, TreeMap<Integer, Integer>> cells = new HashMap<>();
    for (Dot dot : lit) {
      int y = ruler.nearest(ruler.centre(dot.y()) - shift);
      cells
          .computeIfAbsent(
              new Dot(Math.floorDiv(dot.x(), perCell), y / ruler.perCell()), c -> new TreeMap<>())
          .merge(y % ruler.perCell(), 1 << Math.floorMod(dot.x(), perCell), Integer::sum);
    }
    long standing =
        cells.values().stream()
            .filter(rows -> rows.lastKey() == ruler.perCell() - 1)
            .filter(rows -> rows.values().stream().distinct().count() > 1)
            .count();
    return 2 * standing > cells.size() && cells.values().stream().noneMatch(r -> r.containsKey(0));
  }

  /** How far to move the grid, in pitches. */
  double shift() {
    if (shifts.isEmpty()) {
      throw new BenchFault(
          "lit dots lie outside the grid wherever it is put: they take more %s than the glass has; %s"
              .formatted(across ? "columns" : "rows", ADVICE));
    }
    double shift = shifts.get(0);
    if (shifts.size() == 1) {
      return shift;
    }
    double nearest = Math.abs(shift - offset);
    double next = Math.abs(shifts.get(1) - offset);
    if (next - nearest > 1.5 && nearest < FAR && Math.abs(shifts.get(1) - shift) > FAR) {
      return shift;
    }
    if (nearest > CLICKED) {
      throw new BenchFault(
          String.format(
              Locale.ROOT,
              "lit dots lie outside the grid%s: the corners are at least %.1f dots too %s, and the"
                  + " glass's blank edges leave the true place open; %s",
              ruler.hasCells() ? " or its cells" : "",
              nearest,
              offset > shift ? (across ? "far right" : "low") : (across ? "far left" : "high"),
              ADVICE));
    }
    if (lattice.misshape() > MOST_MISSHAPE) {
      throw new BenchFault(
          String.format(
              Locale.ROOT,
              "a corner is %.1f dots from where the lit dots put it, and the glass's blank edges"
                  + " leave the true place open; %s",
              lattice.misshape(),
              ADVICE));
    }
    double doubt = across ? lattice.doubt().x() : lattice.doubt().y();
    if (next * next - nearest * nearest < Math.min(0.4, 4 * doubt * doubt)) {
      throw new BenchFault(
          "the corners fall midway between two %s of dots, and the glass's blank edges leave open"
                  .formatted(across ? "columns" : "rows")
              + " which is meant; set them again, or light the glass's edges");
    }
    return shift;
  }

  /** Whether the picture alone allows another place. */
  boolean isOpen() {
    return shifts.size() > 1;
  }

  /** How else the reading could lie, as in "3 dots left or 1 dot right"; empty if it could not. */
  String freedom() {
    double chosen = shifts.get(0);
    boolean cells = shifts.stream().allMatch(s -> s == chosen || Math.abs(s - chosen) > FAR);
    String unit = cells ? (across ? "cell" : "line") : "dot";
    double size = cells ? ruler.perCell() + ruler.gap() : 1;
    var range = shifts.stream().mapToDouble(s -> (s - chosen) / size).summaryStatistics();
    List<String> ways = new ArrayList<>();
    long[] counts = {Math.round(range.getMax()), Math.round(-range.getMin())};
    String[] names = across ? new String[] {"left", "right"} : new String[] {"up", "down"};
    for (int i = 0; i < 2; i++) {
      if (counts[i] > 0) {
        ways.add(counts[i] + " " + unit + (counts[i] == 1 ? " " : "s ") + names[i]);
      }
    }
    return String.join(" or ", ways);
  }
}
