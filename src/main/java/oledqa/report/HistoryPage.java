package oledqa.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import oledqa.lot.Event;
import oledqa.lot.Journal;
import oledqa.lot.Lot;
import oledqa.lot.Lots;
import oledqa.lot.SupplierHistory;

/** The page of one supplier's lots of one part: decisions, changes of severity, and drift. */
final class HistoryPage {
  /** Drift needs each lot's every test read back, so it is limited to the latest lots. */
  private static final int LOTS_CHARTED = 20;

  private HistoryPage() {}

  static String of(Lot lot, Journal journal) {
    var milestones = journal.milestones(lot.terms().series());
    SupplierHistory history = new SupplierHistory(milestones);
    Map<String, Map<String, Object>> rows = new LinkedHashMap<>();
    for (var entry : milestones) {
      if (entry.event() instanceof Event.Opened) {
        rows.put(entry.lot(), new HashMap<>(Map.of("opened", entry, "number", rows.size() + 1)));
      } else if (entry.event() instanceof Event.Closed closed) {
        Objects.requireNonNull(rows.get(entry.lot())).put("closed", closed);
      }
    }
    Map<String, Object> model = Certificate.summary(lot);
    model.put("lots", List.copyOf(rows.values()));
    model.put("changes", history.changes());
    model.put("states", lot.terms().plans().stream().map(plan -> history.of(plan.aql())).toList());
    model.put("charted", LOTS_CHARTED);
    model.put("drifts", drifts(lot, history.lots(), new Lots(journal)));
    return Text.printable(Templates.fill("history.ftlh", model));
  }

  private static List<Map<String, Object>> drifts(Lot lot, List<String> ids, Lots lots) {
    Map<Distribution.Quantity, Map<Integer, Distribution>> quantities = new LinkedHashMap<>();
    for (int i = Math.max(0, ids.size() - LOTS_CHARTED); i < ids.size(); i++) {
      Lot each = ids.get(i).equals(lot.id()) ? lot : lots.find(ids.get(i)).lot();
      for (Distribution readings : Distribution.of(each)) {
        quantities
            .computeIfAbsent(readings.quantity(), key -> new TreeMap<>())
            .put(i + 1, readings);
      }
    }
    List<Map<String, Object>> drifts = new ArrayList<>();
    quantities.forEach(
        (quantity, byLot) ->
            drifts.add(
                Map.of(
                    "quantity", quantity,
                    "chart",
                        MeasurementCharts.address(MeasurementCharts.drift(quantity.limit(), byLot)),
                    "rows",
                        byLot.entrySet().stream()
                            .map(
                                row ->
                                    Map.of(
                                        "number",
                                        row.getKey(),
                                        "id",
                                        ids.get(row.getKey() - 1),
                                        "readings",
                                        row.getValue()))
                            .toList())));
    return drifts;
  }
}
