package oledqa.report;

import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import oledqa.lot.Event;
import oledqa.lot.Lot;
import oledqa.lot.SampleUnit;
import oledqa.verdict.Limit;
import oledqa.verdict.Measurement;

/** The printable inspection certificate, with the nonconformance report of a rejected lot. */
final class Certificate {
  private Certificate() {}

  static String of(Lot lot, List<Requirement> requirements) {
    Map<String, Object> model = summary(lot);
    model.put("requirements", requirements);
    model.put("defects", Defects.of(lot));
    model.put("map", DotMap.of(lot));
    model.put("bench", BenchNotes.of(lot));
    model.put("houseLimits", houseLimits(lot));

    model.put("conditions", conditions(lot));
    model.put("people", people(lot));
    model.put("curve", MeasurementCharts.address(Charts.curves(lot.terms().plans())));
    model.put(
        "histograms",
        Distribution.of(lot).stream()
            .map(
                each ->
                    Map.of(
                        "readings",
                        each,
                        "chart",
                        MeasurementCharts.address(MeasurementCharts.histogram(each))))
            .toList());
    return Text.printable(Templates.fill("certificate.ftlh", model));
  }

  /** What a template needs to say how a lot stands. */
  static Map<String, Object> summary(Lot lot) {
    return new HashMap<>(
        Map.of(
            "lot", lot,
            "terms", lot.terms(),
            "decision", Ruling.decision(lot).orElse("open"),
            "rulings", Ruling.of(lot),
            "dispositions", lot.since(Event.Disposed.class),
            "corrections", lot.since(Event.Corrected.class),
            "now", Instant.now()));
  }

  /** Every limit that was applied and is not the datasheet's own, or is no ground to reject. */
  private static List<String> houseLimits(Lot lot) {
    Set<String> lines = new LinkedHashSet<>();
    for (SampleUnit unit : lot.units()) {
      for (Event.Result result : Requirement.results(unit)) {
        for (Measurement measurement : result.measurements()) {
          Limit limit = measurement.limit();
          if (!limit.source().equals("datasheet") || !limit.binding()) {
            lines.add(
                "%s %s: %s (%s)%s"
                    .formatted(
                        result.id(),
                        result.title(),
                        limit.describe(),
                        limit.source(),
                        limit.reviewOnly() == null
                            ? (limit.binding()
                                ? ""
                                : "; by a house limit, it rejects beyond three times or a third")
                            : "; no ground to reject, as " + limit.reviewOnly()));
          }
        }
      }
    }
    return List.copyOf(lines);
  }

  private static List<BenchNotes.Line> conditions(Lot lot) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    lot.units().stream()
        .flatMap(unit -> unit.inspection().stream())
        .forEach(seen -> counts.merge(Text.pairs(seen.event().conditions()), 1, Integer::sum));
    return counts.entrySet().stream()
        .map(line -> new BenchNotes.Line(line.getKey(), line.getValue()))
        .toList();
  }

  private static List<String> people(Lot lot) {
    return lot.units().stream()
        .flatMap(
            unit ->
                Stream.concat(
                    unit.tests().stream().map(test -> test.by()),
                    unit.inspections().stream().map(seen -> seen.by())))
        .distinct()
        .toList();
  }
}
