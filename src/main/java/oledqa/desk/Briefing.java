package oledqa.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import oledqa.input.Advice;
import oledqa.input.Names;
import oledqa.input.Remedy;
import oledqa.lot.Event;
import oledqa.lot.Lot;
import oledqa.lot.Lots;
import oledqa.lot.SupplierHistory;
import oledqa.part.Profile;
import oledqa.sampling.Plan;
import oledqa.sampling.Switching;
import oledqa.suite.Scenario;

/** What an inspector should know of a lot's plan and supplier before starting on it. */
public final class Briefing {
  private Briefing() {}

  /** A sentence or two to a line, in the command line's words. */
  public static List<String> of(Lots lots, Lot lot, Profile part) {
    return advice(lots, lot, part).stream().map(Advice::onCommandLine).toList();
  }

  /** The same lines, for any door. */
  public static List<Advice> advice(Lots lots, Lot lot, Profile part) {
    List<Advice> lines = new ArrayList<>();
    terms(lot.terms(), part).forEach(line -> lines.add(Advice.plain(line)));
    lines.addAll(supplier(lots, lot.terms()));
    return lines;
  }

  /** Of a team's own scenario that is not in the incoming tier. */
  public static String leftOut(Scenario scenario) {
    return scenario.id() + " is not tagged @incoming, so the lot does not run it.";
  }

  private static List<String> terms(Event.Opened terms, Profile part) {
    List<String> lines = new ArrayList<>();
    terms.plans().forEach(plan -> lines.addAll(plan.explain()));
    lines.addAll(terms.notes());
    Optional.ofNullable(part.golden())
        .ifPresent(golden -> lines.add("Units are compared with the " + golden.name() + "."));
    lines.addAll(part.unlikeTheCapture());
    part.waivers()
        .forEach(waived -> lines.add(waived.check() + " is " + waived.waiver().describe()));
    return lines;
  }

  private static List<Advice> supplier(Lots lots, Event.Opened terms) {
    List<Advice> lines = new ArrayList<>();
    SupplierHistory history = lots.history(terms.series());
    if (history.lots().size() == 1) {
      lines.add(
          new Advice(
              "This is the first lot of this part from "
                  + Names.quote(terms.supplier())
                  + ". If it should not be, ",
              Remedy.CHECK_SUPPLIER_NAME));
    }
    for (Plan plan : terms.plans()) {
      if (history.of(plan.aql()).objection(Switching.Action.APPROVE_REDUCED).isEmpty()) {
        lines.add(
            new Advice(
                "At AQL " + plan.aql() + " this supplier has earned reduced inspection; ",
                Remedy.APPROVE_REDUCED));
      }
    }
    return lines;
  }
}
