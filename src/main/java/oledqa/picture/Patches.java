package oledqa.picture;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Groups of dots that touch along an edge. */
public final class Patches {
  private Patches() {}

  /** The dots that belong to a group of more than {@code size}. */
  public static Dots largerThan(int size, Dots dots) {
    Set<Dot> unvisited = new HashSet<>(dots.litDots());
    Set<Dot> large = new HashSet<>();
    for (Dot start : dots.litDots()) {
      List<Dot> patch = take(start, unvisited);
      if (patch.size() > size) {
        large.addAll(patch);
      }
    }
    return among(dots, large);
  }

  /** The group to which one of the dots belongs. */
  public static Dots around(Dot start, Dots dots) {
    return among(dots, new HashSet<>(take(start, new HashSet<>(dots.litDots()))));
  }

  /** With the dots that touch them, at an edge or a corner. */
  public static Dots grown(Dots dots) {
    Dots wide =
        Dots.of(
            dots.width(),
            dots.height(),
            (x, y) -> dots.lit(x - 1, y) || dots.lit(x, y) || dots.lit(x + 1, y));
    return Dots.of(
        dots.width(),
        dots.height(),
        (x, y) -> wide.lit(x, y - 1) || wide.lit(x, y) || wide.lit(x, y + 1));
  }

  private static List<Dot> take(Dot start, Set<Dot> unvisited) {
    List<Dot> patch = new ArrayList<>();
    if (unvisited.remove(start)) {
      patch.add(start);
    }
    for (int i = 0; i < patch.size(); i++) {
      int x = patch.get(i).x();
      int y = patch.get(i).y();
      Stream.of(new Dot(x - 1, y), new Dot(x + 1, y), new Dot(x, y - 1), new Dot(x, y + 1))
          .filter(unvisited::remove)
          .forEach(patch::add);
    }
    return patch;
  }

  private static Dots among(Dots dots, Set<Dot> chosen) {
    return Dots.of(
        dots.width(), dots.height(), (x, y) -> dots.lit(x, y) && chosen.contains(new Dot(x, y)));
  }
}
