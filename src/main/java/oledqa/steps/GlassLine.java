package oledqa.steps;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Glass;

/** One column or row of the glass. */
record GlassLine(boolean column, int index) {

  /** The columns that hold all of these dots, and the rows that do, where so few will do. */
  static List<GlassLine> holding(Dots dots, int most) {
    List<Dot> all = dots.litDots();
    return Stream.of(true, false)
        .map(
            column ->
                all.stream()
                    .map(dot -> new GlassLine(column, column ? dot.x() : dot.y()))
                    .distinct()
                    .limit(most + 1L)
                    .sorted(Comparator.comparingInt(GlassLine::index))
                    .toList())
        .filter(lines -> lines.size() <= most)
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

  static Dots on(Glass glass, List<GlassLine> lines) {
    return lines.stream().map(line -> line.on(glass)).reduce(glass.dark(), Dots::or);
  }

  /** Such as "column 3" or "rows 3, 4", for lines of one kind. */
  static String names(List<GlassLine> lines) {
    return lines.size() == 1
        ? lines.get(0).toString()
        : (lines.get(0).column ? "columns " : "rows ")
            + lines.stream().map(line -> "" + line.index).collect(joining(", "));
  }

  /** Such as "columns 3 and 40". */
  String and(GlassLine other) {
    return (column ? "columns " : "rows ")
        + Math.min(index, other.index)
        + " and "
        + Math.max(index, other.index);
  }

  @Override
  public String toString() {
    return (column ? "column " : "row ") + index;
  }
}
