package oledqa.cosmetic;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oledqa.criteria.Column;
import oledqa.criteria.Density;
import oledqa.input.Decimals;

/** Holds one unit's marks to a density rule. */
final class Crowding {
  private record Point(BigDecimal x, BigDecimal y) {
    boolean near(Point other, BigDecimal reach) {
      BigDecimal squared = x.subtract(other.x).pow(2).add(y.subtract(other.y).pow(2));
      return squared.compareTo(reach.pow(2)) <= 0;
    }

    String show() {
      return "(" + Decimals.plain(x) + ", " + Decimals.plain(y) + ")";
    }
  }

  private Crowding() {}

  static void judge(Density rule, List<Mark> all, List<Breach> breaches, List<String> remarks) {
    List<Mark> marks =
        all.stream().filter(mark -> rule.among().contains(mark.criterion().name())).toList();
    List<Point> points =
        marks.stream()
            .filter(Mark::placed)
            .map(mark -> new Point(mark.number(Column.X_MM), mark.number(Column.Y_MM)))
            .toList();
    List<Point> crowd = crowd(points, rule.most() + 1, rule.within());
    if (!crowd.isEmpty()) {
      String places = crowd.stream().map(Point::show).collect(Collectors.joining(", "));
      breaches.add(new Breach(rule.defect(), "marks at " + places + "; " + rule.describe()));
    } else if (Tally.count(marks) > Math.max(rule.most(), points.size())) {
      remarks.add(rule.defect().item() + ": not checked, since not every mark has x_mm and y_mm");
    }
  }

  /** Some {@code size} points that are all within reach of one another; empty if there are none. */
  private static List<Point> crowd(List<Point> points, int size, BigDecimal reach) {
    for (int i = 0; i + size <= points.size(); i++) {
      Point first = points.get(i);
      if (size == 1) {
        return List.of(first);
      }
      List<Point> near =
          points.subList(i + 1, points.size()).stream().filter(p -> p.near(first, reach)).toList();
      List<Point> rest = crowd(near, size - 1, reach);
      if (!rest.isEmpty()) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
      }
    }
    return List.of();
  }
}
