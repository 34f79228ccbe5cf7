package oledqa.lot;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import oledqa.sampling.Plan;

/** A lot, as its entries so far describe it. Not safe for several threads. */
public final class Lot {
  private final Entry<Event.Opened> opened;
  private final List<SampleUnit> units = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final List<Entry<Event>> aftermath = new ArrayList<>();
  private long lastNumber;

  private Lot(Entry<Event.Opened> opened) {
    this.opened = opened;
    lastNumber = opened.number();
    opened
        .event()
        .picks()
        .forEach(
            pick -> units.add(new SampleUnit(units.size() + 1, pick, "", List.of(), List.of())));
  }

  /** From a lot's entries, oldest first. */
  public static Lot of(List<Entry<Event>> entries) {
    Lot lot = new Lot(entries.get(0).as(Event.Opened.class).orElseThrow());
    entries.stream().skip(1).forEach(lot::apply);
    return lot;
  }

  void apply(Entry<Event> entry) {
    lastNumber = entry.number();
    Event event = entry.event();
    if (event instanceof Event.Drawn drawn) {
      positions.put(Series.fold(drawn.serial()), drawn.position());
      update(drawn.position(), entry);
    } else if (event instanceof Event.Tested tested) {
      update(tested.position(), entry);
    } else if (event instanceof Event.Inspected inspected) {
      update(inspected.position(), entry);
    } else {
      aftermath.add(entry);
    }
  }

  private void update(int position, Entry<Event> entry) {
    units.set(position - 1, units.get(position - 1).after(entry));
  }

  long lastNumber() {
    return lastNumber;
  }

  public String id() {
    return opened.lot();
  }

  public Entry<Event.Opened> opened() {
    return opened;
  }

  public Event.Opened terms() {
    return opened.event();
  }

  /** Every place in the largest of its samples. */
  public List<SampleUnit> units() {
    return Collections.unmodifiableList(units);
  }

  public Optional<SampleUnit> unit(String serial) {
    return Optional.ofNullable(positions.get(Series.fold(serial)))
        .map(position -> units.get(position - 1));
  }

  /** The first place that no unit has taken. */
  public Optional<SampleUnit> nextPlace() {
    return positions.size() < units.size()
        ? Optional.of(units.get(positions.size()))
        : Optional.empty();
  }

  public Optional<Entry<Event.Closed>> closed() {
    return since(Event.Closed.class).stream().findFirst();
  }

  /** Its dispositions, or its corrections, oldest first. */
  public <K extends Event> List<Entry<K>> since(Class<K> kind) {
    return aftermath.stream().flatMap(entry -> entry.as(kind).stream()).toList();
  }

  /** Each class, worst first. */
  public List<Standing> standings() {
    List<Plan> plans = terms().plans();
    List<Standing> standings = new ArrayList<>();
    for (Event.DefectClass defectClass : terms().classes()) {
      Plan plan = defectClass.plan();
      List<SampleUnit> sample = units.subList(0, plan.n());
      List<SampleUnit> defectives =
          sample.stream()
              .filter(unit -> unit.countsAs(plans).equals(Optional.of(plan.aql())))
              .toList();
      int worseSample = standings.stream().mapToInt(worse -> worse.plan().n()).max().orElse(0);
      int certain =
          (int)
              defectives.stream()
                  .filter(unit -> unit.settled() || unit.position() > worseSample)
                  .count();
      standings.add(
          new Standing(
              defectClass.name(),
              plan,
              defectives.size(),
              certain,
              (int) sample.stream().filter(SampleUnit::settled).count()));
    }
    return standings;
  }

  public boolean rejectionCertain() {
    return standings().stream().anyMatch(Standing::rejects);
  }

  /**
   * What is still to be done, a line for each kind of thing; nothing once the sample is complete.
   */
  public List<String> outstanding() {
    List<String> lines = new ArrayList<>();
    nextPlace()
        .ifPresent(
            next ->
                lines.add(
                    (units.size() - positions.size())
                        + " to draw; the next is unit "
                        + next.pick()
                        + " of the box"));
    list(lines, "to test", unit -> unit.tests().isEmpty());
    list(
        lines,
        "to test again, as the test was incomplete or had an error",
        unit -> !unit.tests().isEmpty() && !unit.tested());
    list(lines, "to inspect by eye", unit -> unit.inspections().isEmpty());
    return lines;
  }

  private void list(List<String> lines, String work, Predicate<SampleUnit> needs) {
    List<String> serials =
        units.subList(0, positions.size()).stream().filter(needs).map(SampleUnit::serial).toList();
    if (!serials.isEmpty()) {
      lines.add(
          serials.size()
              + " "
              + work
              + ": "
              + serials.stream().limit(8).collect(joining(", "))
              + (serials.size() > 8 ? ", ..." : ""));
    }
  }
}
