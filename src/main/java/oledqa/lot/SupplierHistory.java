package oledqa.lot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import oledqa.sampling.Aql;
import oledqa.sampling.Plan;
import oledqa.sampling.Standard;
import oledqa.sampling.Switching;

/** What a series' milestones add up to under the switching rules. */
public final class SupplierHistory {
  /** A change of severity in one class, and the entry that brought it about. */
  public record Change(Entry<Event> cause, Aql aql, String from, String to) {}

  private final Map<String, Event.Opened> lots = new LinkedHashMap<>();
  private final Map<Aql, Switching> classes = new TreeMap<>();
  private final List<Change> changes = new ArrayList<>();
  private Standard latest = Standard.byDefault();

  /** From one series' milestones, oldest first. */
  public SupplierHistory(List<Entry<Event>> milestones) {
    for (Entry<Event> entry : milestones) {
      if (entry.event() instanceof Event.Opened opened) {
        lots.put(entry.lot(), opened);
        latest = opened.standard();
      } else if (entry.event() instanceof Event.Switched switched) {
        move(entry, of(switched.aql()).after(switched.action()));
      } else if (entry.event() instanceof Event.Closed closed) {
        Event.Opened lot = requireNonNull(lots.get(entry.lot()));
        closed.classes().stream()
            .filter(Event.Count::decided)
            .forEach(count -> move(entry, after(lot, count.aql(), count.defectives())));
      }
    }
  }

  private void move(Entry<Event> cause, Switching next) {
    String before = of(next.aql()).state();
    classes.put(next.aql(), next);
    if (!before.equals(next.state())) {
      changes.add(new Change(cause, next.aql(), before, next.state()));
    }
  }

  /** Where a class stands now, under the standard of the latest lot. */
  public Switching of(Aql aql) {
    return classes.getOrDefault(aql, Switching.start(aql)).under(latest);
  }

  /** Where a class would stand once a lot is closed with this count. */
  Switching after(Event.Opened lot, Aql aql, int defectives) {
    Plan plan =
        lot.plans().stream()
            .filter(candidate -> candidate.aql().equals(aql))
            .findFirst()
            .orElseThrow();
    return of(aql)
        .under(lot.standard())
        .after(new Switching.Inspection(plan, defectives, lot.resubmits() != null));
  }

  /** The ids of its lots, oldest first. */
  public List<String> lots() {
    return List.copyOf(lots.keySet());
  }

  public List<Change> changes() {
    return List.copyOf(changes);
  }
}
