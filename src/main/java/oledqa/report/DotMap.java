package oledqa.report;

import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import oledqa.lot.Lot;
import oledqa.lot.SampleUnit;
import oledqa.picture.Dot;
import oledqa.picture.Glass;
import oledqa.verdict.Outcome;

/**
 * Where on the glass a sample's dots failed.
 *
 * @param picture the source of an image
 * @param units how many units are drawn
 * @param whole how many are left out, as more than half of their glass failed
 * @param most the most units that failed at any one dot
 */
public record DotMap(String picture, int units, int whole, int most) {
  /** The ground, a sound dot, and a dot that failed on 1, 2, and 3 or more units. */
  private static final int[] PALETTE = {0xFFFFFF, 0xE6E6E6, 0xF08A24, 0xB3261E, 0x000000};

  private static final int DARKEST = 3;

  static DotMap of(Lot lot) {
    Glass glass = lot.terms().glass();
    Map<Dot, Integer> failures = new HashMap<>();
    int units = 0;
    int whole = 0;
    for (SampleUnit unit : lot.units()) {
      Set<Dot> wrong = new HashSet<>();
      Requirement.results(unit).stream()
          .filter(result -> result.outcome() == Outcome.FAIL)
          .forEach(result -> wrong.addAll(result.wrongDots()));
      if (2 * wrong.size() > glass.width() * glass.height()) {
        whole++;
      } else if (!wrong.isEmpty()) {
        units++;
        wrong.forEach(dot -> failures.merge(dot, 1, Integer::sum));
      }
    }
    Canvas canvas = new Canvas(glass, PALETTE);
    for (int y = 0; y < glass.height(); y++) {
      for (int x = 0; x < glass.width(); x++) {
        canvas.dot(x, y, 1);
      }
    }
    failures.forEach(
        (dot, count) -> canvas.around(dot.x(), dot.y(), 1, 1 + Math.min(count, DARKEST)));
    return new DotMap(
        "data:image/png;base64," + Base64.getEncoder().encodeToString(canvas.png()),
        units,
        whole,
        failures.values().stream().max(Comparator.naturalOrder()).orElse(0));
  }
}
