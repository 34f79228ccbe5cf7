package oledqa.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import oledqa.input.Names;
import oledqa.lot.Event;
import oledqa.lot.Lot;
import oledqa.lot.Lots;
import oledqa.lot.SupplierHistory;
import oledqa.part.Profile;
import oledqa.sampling.Plan;
import oledqa.sampling.Switching;

/** What an inspector should know of a lot's plan and supplier before starting on it. */
public final class Briefing {
  private Briefing() {}

  /** A sentence or two to a line. */
  public static List<String> of(Lots lots, Lot lot, Profile part) {
    Event.Opened terms = lot.terms();
    List<String> lines = new ArrayList<>();
    terms.plans().forEach(plan -> lines.addAll(plan.explain()));
    lines.addAll(terms.notes());
    Optional.ofNullable(part.golden())
        .ifPresent(golden -> lines.add("Units are compared with the " + golden.name() + "."));
    lines.addAll(part.unlikeTheCapture());
    part.waivers()
        .forEach(waived -> lines.add(waived.check() + " is " + waived.waiver().describe()));
    SupplierHistory history = lots.history(terms.series());
    if (history.lots().size() == 1) {
      lines.add(
          "This is the first lot of this part from "
              + Names.quote(terms.supplier())
              + ". If it should not be, check the name with 'oledqa lot list'.");
    }
    for (Plan plan : terms.plans()) {
      if (history.of(plan.aql()).objection(Switching.Action.APPROVE_REDUCED).isEmpty()) {
        lines.add(
            "At AQL "
                + plan.aql()
                + " this supplier has earned reduced inspection; 'oledqa lot switch"
                + " approve-reduced' grants it.");
      }
    }
    return lines;
  }
}
