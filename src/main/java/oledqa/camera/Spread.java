package oledqa.camera;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import oledqa.picture.Dot;

/**
 * Finds the lit dots on a grid and on its continuation beyond the glass. Out there, a bezel or a
 * board's printing is as bright as a dot, but does not keep to the grid.
 */
final class Spread {
  /** How far beyond the glass to look, in dots. */
  static final int REACH = 12;

  /** The same with the gaps between cells, in pitches. */
  static final int MARGIN = REACH + 4;

  private static final double LIT = 0.45;
  private static final double PLAINLY_DARK = 0.27;
  private static final double PLAINLY_LIT = 0.65;
  private static final double TOO_BRIGHT = 1.8;
  private static final double MOST_UNCLEAR = 0.12;
  private static final int LEAST_FAR_DOTS = 7;

  /** In dots. A bezel may happen to be in step with the grid, but is long, and hollow. */
  private static final int LARGEST_LETTER = 32;

  private final Flat flat;
  private final int width;
  private final int height;

  private Spread(Flat flat) {
    this.flat = flat;
    width = flat.grid.across().dots();
    height = flat.grid.down().dots();
  }

  /** Those beyond the glass have places under 0, or over its size. */
  static List<Dot> litDots(Flat flat) {
    Spread spread = new Spread(flat);
    List<Dot> lit = new ArrayList<>();
    Set<Dot> seen = new HashSet<>();
    for (int y = -REACH; y < spread.height + REACH; y++) {
      for (int x = -REACH; x < spread.width + REACH; x++) {
        if (flat.dot(x, y) > LIT && seen.add(new Dot(x, y))) {
          List<Dot> patch = spread.patch(new Dot(x, y), seen);
          boolean whole = spread.isOfDots(patch);
          patch.stream().filter(dot -> whole || spread.beyond(dot) == 0).forEach(lit::add);
        }
      }
    }
    return lit;
  }

  private int beyond(Dot dot) {
    int across = Math.max(-dot.x(), dot.x() - width + 1);
    return Math.max(0, Math.max(across, Math.max(-dot.y(), dot.y() - height + 1)));
  }

  private List<Dot> patch(Dot start, Set<Dot> seen) {
    List<Dot> patch = new ArrayList<>(List.of(start));
    for (int i = 0; i < patch.size(); i++) {
      for (int n = 0; n < 9; n++) {
        Dot next = new Dot(patch.get(i).x() + n % 3 - 1, patch.get(i).y() + n / 3 - 1);
        if (beyond(next) <= REACH && flat.dot(next.x(), next.y()) > LIT && seen.add(next)) {
          patch.add(next);
        }
      }
    }
    return patch;
  }

  private boolean isOfDots(List<Dot> patch) {
    var out = patch.stream().mapToInt(this::beyond).summaryStatistics();
    if (out.getMax() == 0) {
      return true;
    }
    int edges = 0;
    int unclear = 0;
    for (Dot dot : patch) {
      double level = flat.dot(dot.x(), dot.y());
      for (int[] step : new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
        double next = flat.dot(dot.x() + step[0], dot.y() + step[1]);
        if (next <= LIT) {
          edges++;
          unclear += next > PLAINLY_DARK || level < PLAINLY_LIT || level > TOO_BRIGHT ? 1 : 0;
        }
      }
    }
    if (out.getMin() == 0) {
      return out.getMax() < REACH && unclear <= 4 * MOST_UNCLEAR * edges;
    }
    long columns = patch.stream().mapToInt(Dot::x).distinct().count();
    long rows = patch.stream().mapToInt(Dot::y).distinct().count();
    boolean letter =
        patch.size() >= LEAST_FAR_DOTS
            && Math.min(columns, rows) >= 3
            && Math.max(columns, rows) <= LARGEST_LETTER
            && patch.size() > 0.25 * columns * rows
            && patch.size() < 0.8 * columns * rows
            && Math.max(columns, rows) <= 5 * Math.min(columns, rows);
    // Nothing but glass lies next to the dots, though a cell's gap further on the bezel may.
    boolean cells = flat.grid.across().hasCells();
    boolean touching = out.getMin() == 1 && out.getMax() <= 2 && !cells;
    return (letter || touching) && out.getMax() < REACH && unclear <= MOST_UNCLEAR * edges;
  }
}
