package oledqa.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import oledqa.input.Names;
import oledqa.lot.Entry;
import oledqa.lot.Event;
import oledqa.lot.Lot;
import oledqa.lot.SampleUnit;
import oledqa.lot.Standing;
import oledqa.sampling.Plan;
import org.jspecify.annotations.Nullable;

/** How a lot stands, for a person and as JSON. Scripts depend on the names of the components. */
record LotStatus(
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
    @Nullable String disposition) {

  record ClassRow(
      String name,
      String aql,
      String severity,
      int n,
      int ac,
      int re,
      int done,
      int defectives,
      @Nullable String nextSeverity) {}

  record UnitRow(
      int position,
      long pick,
      String serial,
      @Nullable String verdict,
      boolean inspected,
      List<String> defects) {}

  private static final int MOST_DEFECTIVES_SHOWN = 20;

  static LotStatus of(Lot lot) {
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
        lot.units().stream().map(LotStatus::row).toList(),
        lot.since(Event.Disposed.class).stream()
            .reduce((earlier, later) -> later)
            .map(entry -> Names.of(entry.event().disposition()))
            .orElse(null));
  }

  private static UnitRow row(SampleUnit unit) {
    return new UnitRow(
        unit.position(),
        unit.pick(),
        unit.serial(),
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
            .toList());
  }

  void print(Console console) {
    if (console.json()) {
      console.printAsJson(this);
    }
    console.say(
        lot + "  " + size + " of " + part + " from " + supplier + (simulated ? "  SIMULATED" : ""));
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Class",
            "AQL",
            "Severity",
            "Done",
            "Defectives",
            "Ac",
            "Re",
            decision == null ? "" : "Next lot"));
    classes.forEach(
        row ->
            rows.add(
                List.of(
                    row.name(),
                    row.aql(),
                    row.severity(),
                    row.done() + " of " + row.n(),
                    "" + row.defectives(),
                    "" + row.ac(),
                    "" + row.re(),
                    Objects.requireNonNullElse(row.nextSeverity(), ""))));
    console.table("  ", rows);
    List<UnitRow> flawed = units.stream().filter(unit -> !unit.defects().isEmpty()).toList();
    flawed.stream()
        .limit(MOST_DEFECTIVES_SHOWN)
        .forEach(
            unit ->
                console.say(
                    "  no. "
                        + unit.position()
                        + ", "
                        + unit.serial()
                        + ": "
                        + unit.defects().get(0)));
    if (flawed.size() > MOST_DEFECTIVES_SHOWN) {
      console.say("  and " + (flawed.size() - MOST_DEFECTIVES_SHOWN) + " more units with defects");
    }
    if (decision != null) {
      console.say(
          decision.toUpperCase(Locale.ROOT)
              + (disposition == null ? "" : "; disposition: " + disposition));
      return;
    }
    outstanding.forEach(line -> console.say("Outstanding: " + line));
    if (rejectionCertain || outstanding.isEmpty()) {
      console.say(
          (rejectionCertain ? "Rejection is already certain" : "The sample is complete")
              + ": 'oledqa lot close "
              + lot
              + "' decides the lot.");
    }
  }
}
