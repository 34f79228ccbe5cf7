package oledqa.desk;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import oledqa.lot.Entry;
import oledqa.lot.Event;
import oledqa.lot.Journal;
import org.jspecify.annotations.Nullable;

/** One line of the list of lots. Scripts depend on the names of the components. */
public record ListedLot(
    String lot,
    String opened,
    String part,
    long size,
    String supplier,
    boolean simulated,
    @Nullable String decision)
    implements Published {

  /** Every lot, oldest first. */
  public static List<ListedLot> all(Journal journal) {
    List<Entry<Event>> milestones = journal.milestones(null);
    Map<String, String> decisions = new HashMap<>();
    milestones.stream()
        .flatMap(entry -> entry.as(Event.Closed.class).stream())
        .forEach(
            entry -> decisions.put(entry.lot(), entry.event().accepted() ? "accept" : "reject"));
    return milestones.stream()
        .flatMap(entry -> entry.as(Event.Opened.class).stream())
        .map(
            entry ->
                new ListedLot(
                    entry.lot(),
                    entry.at().toString(),
                    entry.event().part(),
                    entry.event().size(),
                    entry.event().supplier(),
                    entry.event().simulated(),
                    decisions.get(entry.lot())))
        .toList();
  }
}
