package oledqa.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import oledqa.desk.LotStatus;
import oledqa.desk.LotStatus.UnitRow;
import oledqa.lot.Event;
import oledqa.lot.Lot;
import oledqa.lot.SampleUnit;
import oledqa.verdict.Headline;

/** Prints how a lot stands. */
final class LotSummary {
  private static final int MOST_DEFECTIVES_SHOWN = 20;

  private LotSummary() {}

  static void print(Lot lot, Console console) {
    LotStatus status = LotStatus.of(lot);
    if (console.json()) {
      console.printAsJson(status);
    }
    console.say(
        status.lot()
            + "  "
            + status.size()
            + " of "
            + status.part()
            + " from "
            + status.supplier()
            + (status.simulated() ? "  SIMULATED" : ""));
    printClasses(status, console);
    printUnits(lot, status.units(), console);
    status.corrections().forEach(correction -> console.say("Correction by " + correction));
    if (status.decision() != null) {
      console.say(
          status.decision().toUpperCase(Locale.ROOT)
              + (status.disposition() == null ? "" : "; disposition: " + status.disposition()));
      return;
    }
    status.outstanding().forEach(line -> console.say("Outstanding: " + line));
    if (status.rejectionCertain() || status.outstanding().isEmpty()) {
      console.say(
          (status.rejectionCertain() ? "Rejection is already certain" : "The sample is complete")
              + ": 'oledqa lot close "
              + status.lot()
              + "' decides the lot.");
    }
  }

  private static void printClasses(LotStatus status, Console console) {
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
            status.decision() == null ? "" : "Next lot"));
    status
        .classes()
        .forEach(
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
  }

  private static void printFlaw(SampleUnit unit, boolean counted, Console console) {
    Event.Flaw flaw = unit.flaws().get(0);
    Headline headline = unit.headline(flaw);
    console.say(
        "  no. "
            + unit.position()
            + ", "
            + unit.serial()
            + ": "
            + headline.text()
            + (counted ? "" : "  NOT COUNTED: outside its class's sample"));
    headline
        .details(
            unit.foundBy(flaw)
                + "  ["
                + flaw.defect().item()
                + "; "
                + flaw.defect().aqlClass()
                + "]")
        .forEach(line -> console.say("      " + line));
  }

  private static void printUnits(Lot lot, List<UnitRow> units, Console console) {
    List<UnitRow> flawed = units.stream().filter(unit -> !unit.defects().isEmpty()).toList();
    flawed.stream()
        .limit(MOST_DEFECTIVES_SHOWN)
        .forEach(
            unit ->
                printFlaw(lot.units().get(unit.position() - 1), unit.countsAt() != null, console));
    if (flawed.size() > MOST_DEFECTIVES_SHOWN) {
      console.say("  and " + (flawed.size() - MOST_DEFECTIVES_SHOWN) + " more units with defects");
    }
    long uncounted = flawed.stream().filter(unit -> unit.countsAt() == null).count();
    if (uncounted > 0) {
      console.say(
          "Warning: "
              + uncounted
              + " defective unit(s) lie outside their class's sample. The plan does not count them;"
              + " set them aside, and consider screening the lot.");
    }
    units.forEach(
        unit ->
            unit.repeats()
                .forEach(
                    repeat ->
                        console.say(
                            "  no. "
                                + unit.position()
                                + ", "
                                + unit.serial()
                                + ", was "
                                + repeat)));
  }
}
