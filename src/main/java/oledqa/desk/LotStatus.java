package oledqa.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import oledqa.input.Names;
import oledqa.lot.Entry;
import oledqa.lot.Event;
import oledqa.lot.Lot;
import oledqa.lot.SampleUnit;
import oledqa.lot.Standing;
import oledqa.sampling.Aql;
import oledqa.sampling.Plan;
import org.jspecify.annotations.Nullable;

/** How a lot stands, for a person and as JSON. Scripts depend on the names of the components. */
public record LotStatus(
    String lot,
    String part,
    long size,
    String supplier,
    boolean simulated,
    @Nullable String decision,
    boolean rejectionCertain,
    List<ClassRow> classes,
    List<String> outstanding,
    List<UnitRow> units,
    @Nullable String disposition,
    List<String> corrections)
    implements Published {

  /** One class of defect: its plan, and its count so far. */
  public record ClassRow(
      String name,
      String aql,
      String severity,
      int n,
      int ac,
      int re,
      int done,
      int defectives,
      @Nullable String nextSeverity)
      implements Published {}

  /**
   * Its {@code verdict} is on test and eye together, and null while it could still go either way.
   */
  public record UnitRow(
      int position,
      long pick,
      String serial,
      @Nullable String verdict,
      @Nullable String test,
      boolean inspected,
      List<String> defects,
      @Nullable String countsAt,
      List<String> repeats,
      List<String> headlines)
      implements Published {
    /** A row whose defects stand for their own headlines. */
    public UnitRow(
        int position,
        long pick,
        String serial,
        @Nullable String verdict,
        @Nullable String test,
        boolean inspected,
        List<String> defects,
        @Nullable String countsAt,
        List<String> repeats) {
      this(position, pick, serial, verdict, test, inspected, defects, countsAt, repeats, defects);
    }
  }

  public static LotStatus of(Lot lot) {
    Optional<Event.Closed> closed = lot.closed().map(Entry::event);
    List<ClassRow> classes = new ArrayList<>();
    for (Standing standing : lot.standings()) {
      Plan plan = standing.plan();
      String next =
          closed
              .map(decision -> decision.classes().get(classes.size()).nextSeverity())
              .orElse(null);
      classes.add(
          new ClassRow(
              standing.name(),
              plan.aql().text(),
              plan.severity().toString(),
              plan.n(),
              plan.ac(),
              plan.re(),
              standing.settled(),
              standing.defectives(),
              next));
    }
    Event.Opened terms = lot.terms();
    return new LotStatus(
        lot.id(),
        terms.part(),
        terms.size(),
        terms.supplier(),
        terms.simulated(),
        closed.map(decision -> decision.accepted() ? "accept" : "reject").orElse(null),
        lot.rejectionCertain(),
        classes,
        closed.isPresent() ? List.of() : lot.outstanding(),
        lot.units().stream().map(unit -> row(unit, terms.plans())).toList(),
        lot.since(Event.Disposed.class).stream()
            .reduce((earlier, later) -> later)
            .map(entry -> Names.of(entry.event().disposition()))
            .orElse(null),
        lot.since(Event.Corrected.class).stream()
            .map(entry -> entry.by() + ": " + entry.event().note())
            .toList());
  }

  private static List<String> repeats(SampleUnit unit) {
    List<String> repeats = new ArrayList<>();
    for (int i = 1; i < unit.tests().size(); i++) {
      Event.Tested test = unit.tests().get(i).event();
      repeats.add(
          "retested from "
              + unit.tests().get(i - 1).event().verdict()
              + " to "
              + test.verdict()
              + ": "
              + test.reason());
    }
    for (int i = 1; i < unit.inspections().size(); i++) {
      Event.Inspected look = unit.inspections().get(i).event();
      repeats.add(
          "inspected again, from "
              + unit.inspections().get(i - 1).event().flaws().size()
              + " defect(s) to "
              + look.flaws().size()
              + ": "
              + look.reason());
    }
    return repeats;
  }

  private static UnitRow row(SampleUnit unit, List<Plan> plans) {
    return new UnitRow(
        unit.position(),
        unit.pick(),
        unit.serial(),
        !unit.flaws().isEmpty() ? "fail" : unit.settled() ? "pass" : null,
        unit.test().map(test -> test.event().verdict().toString()).orElse(null),
        unit.inspection().isPresent(),
        unit.flaws().stream()
            .map(
                flaw ->
                    flaw.detail()
                        + "  ["
                        + flaw.defect().item()
                        + "; "
                        + flaw.defect().aqlClass()
                        + "]")
            .toList(),
        unit.countsAs(plans).map(Aql::text).orElse(null),
        repeats(unit),
        unit.flaws().stream().map(flaw -> unit.headline(flaw).text()).toList());
  }
}
