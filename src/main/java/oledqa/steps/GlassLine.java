package oledqa.steps;

import oledqa.picture.Dots;
import java.util.stream.Stream;
import java.util.stream.IntStream;
import oledqa.picture.Glass;
import java.util.List;
import oledqa.picture.Dot;

/** One column or row of the glass. */
record GlassLine(boolean column, int index) {
  private static final int MOST = 2;

  /** The columns that hold all of these dots, and the rows that do, where one or two will do. */
  static List<GlassLine> holding(Dots dots) {
    List<Dot> all = dots.litDots();
    return Stream.of(true, false)
        .map(column -> all.stream().map(dot -> new GlassLine(column, column ? dot.x() : dot.y())).distinct().limit(MOST + 1).toList())
        .filter(lines -> lines.size() <= MOST)
        .flatMap(List::stream)
        .toList();
  }

  static List<GlassLine> all(Glass glass, boolean columns) {
    return IntStream.range(0, columns ? glass.width() : glass.height())
        .mapToObj(index -> new GlassLine(columns, index))
        .toList();
  }

  Dots on(Glass glass) {
    return glass.picture((x, y) -> (column ? x : y) == index);
  }

  /** Such as "columns 3 and 40". */
  String and(GlassLine other) {
    return (column ? "columns " : "rows ") + Math.min(index, other.index) + " and " + Math.max(index, other.index);
  }

  @Override
  public String toString() {
    return (column ? "column " : "row ") + index;
  }
}
