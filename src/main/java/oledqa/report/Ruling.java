package oledqa.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import oledqa.lot.Event;
import oledqa.lot.Lot;
import oledqa.lot.Standing;
import oledqa.sampling.Plan;
import org.jspecify.annotations.Nullable;

/**
 * How one class of a lot stands or ended, in the words of every report.
 *
 * @param result accept, reject, undecided if the lot was closed first, or open
 * @param nextSeverity null while the lot is open
 */
public record Ruling(
    String name,
    Plan plan,
    int inspected,
    int defectives,
    String result,
    @Nullable String nextSeverity) {
  /** Each class, worst first. A closed lot's counts are those recorded when it was closed. */
  static List<Ruling> of(Lot lot) {
    List<Ruling> rulings = new ArrayList<>();
    for (Standing standing : lot.standings()) {
      Plan plan = standing.plan();
      Optional<Event.Count> count =
          lot.closed().map(closed -> closed.event().classes().get(rulings.size()));
      rulings.add(
          new Ruling(
              standing.name(),
              plan,
              standing.settled(),
              count.map(Event.Count::defectives).orElse(standing.defectives()),
              count.map(ended -> result(plan, ended)).orElse("open"),
              count.map(Event.Count::nextSeverity).orElse(null)));
    }
    return rulings;
  }

  private static String result(Plan plan, Event.Count count) {
    if (!count.decided()) {
      return "undecided";
    }
    return plan.decide(count.defectives()) == Plan.Decision.REJECT ? "reject" : "accept";
  }

  /** The lot's decision: accept or reject, and nothing while it is open. */
  static Optional<String> decision(Lot lot) {
    return lot.closed().map(closed -> closed.event().accepted() ? "accept" : "reject");
  }
}
