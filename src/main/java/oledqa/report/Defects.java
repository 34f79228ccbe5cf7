package oledqa.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oledqa.lot.Event;
import oledqa.lot.Lot;
import oledqa.lot.SampleUnit;
import oledqa.sampling.Aql;
import oledqa.sampling.Plan;
import oledqa.verdict.Defect;

/**
 * A sample's defects, sorted by whether they count.
 *
 * @param defectives the units that count against a class, the worst class first
 * @param outside defects of a class whose sample ends before the unit's place
 * @param pareto the defect items of the defectives, the most frequent first
 */
public record Defects(List<Flawed> defectives, List<Flawed> outside, List<Item> pareto) {
  /** A unit and some of its defects. The class that it counts in is empty if these do not count. */
  public record Flawed(SampleUnit unit, String countsAs, List<Event.Flaw> flaws) {}

  /** A defect item, and the number of units that have it. */
  public record Item(Defect defect, int units) {}

  static Defects of(Lot lot) {
    List<Plan> plans = lot.terms().plans();
    List<Flawed> defectives = new ArrayList<>();
    List<Flawed> outside = new ArrayList<>();
    Map<Defect, Integer> items = new LinkedHashMap<>();
    for (SampleUnit unit : lot.units()) {
      List<Event.Flaw> counted = new ArrayList<>();
      List<Event.Flaw> beyond = new ArrayList<>();
      unit.flaws()
          .forEach(flaw -> (inSample(unit, flaw.defect(), plans) ? counted : beyond).add(flaw));
      counted.sort(Comparator.comparing(flaw -> new Aql(flaw.defect().aql())));
      countsAs(lot, unit).ifPresent(name -> defectives.add(new Flawed(unit, name, counted)));
      if (!beyond.isEmpty()) {
        outside.add(new Flawed(unit, "", beyond));
      }
      counted.stream()
          .map(Event.Flaw::defect)
          .distinct()
          .forEach(item -> items.merge(item, 1, Integer::sum));
    }
    defectives.sort(Comparator.comparing(flawed -> flawed.unit().countsAs(plans).orElseThrow()));
    return new Defects(
        defectives,
        outside,
        items.entrySet().stream()
            .map(item -> new Item(item.getKey(), item.getValue()))
            .sorted(Comparator.comparingInt(Item::units).reversed())
            .toList());
  }

  /** The name of the class in which a unit counts as a defective, if it does. */
  static Optional<String> countsAs(Lot lot, SampleUnit unit) {
    return unit.countsAs(lot.terms().plans())
        .flatMap(
            aql ->
                lot.terms().classes().stream()
                    .filter(each -> each.plan().aql().equals(aql))
                    .findFirst())
        .map(Event.DefectClass::name);
  }

  private static boolean inSample(SampleUnit unit, Defect defect, List<Plan> plans) {
    return plans.stream()
        .anyMatch(plan -> plan.aql().text().equals(defect.aql()) && unit.position() <= plan.n());
  }
}
