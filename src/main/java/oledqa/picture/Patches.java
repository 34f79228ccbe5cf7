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
      if (patch.size() > size) {
        large.addAll(patch);
      }
    }
    return Dots.of(
        dots.width(), dots.height(), (x, y) -> dots.lit(x, y) && large.contains(new Dot(x, y)));
  }
}
