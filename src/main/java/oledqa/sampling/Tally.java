package oledqa.sampling;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Counts a sample's defective units into their classes. */
public final class Tally {
  private Tally() {}

  /**
   * The class in which a unit counts: the worst of those in which it has a defect, and within whose
   * sample it lies.
   *
   * @param position its place in the sample, from 1
   */
  public static Optional<Aql> classOf(int position, Collection<Aql> defects, List<Plan> plans) {
    return plans.stream()
        .filter(plan -> position <= plan.n() && defects.contains(plan.aql()))
        .map(Plan::aql)
        .min(Comparator.naturalOrder());
  }

  /** The defectives of one class, among units given by position with the AQLs of their defects. */
  public static int defectives(
      Aql aql, Map<Integer, ? extends Collection<Aql>> units, List<Plan> plans) {
    return (int)
        units.entrySet().stream()
            .filter(unit -> classOf(unit.getKey(), unit.getValue(), plans).equals(Optional.of(aql)))
            .count();
  }
}
