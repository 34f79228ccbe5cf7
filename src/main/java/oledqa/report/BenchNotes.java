package oledqa.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import oledqa.lot.Event;
import oledqa.lot.Lot;
import oledqa.verdict.Note;

/**
 * What a lot was tested with, gathered from the tests that count.
 *
 * @param notes all that is not about an instrument, such as stand-in start-up bytes
 */
public record BenchNotes(List<Bench> benches, List<Line> notes) {
  /** A line of text, and the number of units that it applies to. */
  public record Line(String text, int units) {}

  /** A bench, the number of units tested on it, and its instruments. */
  public record Bench(String name, int units, List<Line> instruments) {}

  static BenchNotes of(Lot lot) {
    Map<String, List<Event.Tested>> tests = new LinkedHashMap<>();
    lot.units().stream()
        .flatMap(unit -> unit.test().stream())
        .forEach(
            test ->
                tests
                    .computeIfAbsent(test.event().benchName(), name -> new ArrayList<>())
                    .add(test.event()));
    return new BenchNotes(
        tests.entrySet().stream()
            .map(
                bench ->
                    new Bench(
                        bench.getKey(),
                        bench.getValue().size(),
                        lines(bench.getValue(), Note.Kind.INSTRUMENT)))
            .toList(),
        lines(tests.values().stream().flatMap(List::stream).toList(), Note.Kind.FACT));
  }

  private static List<Line> lines(List<Event.Tested> tests, Note.Kind kind) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    tests.stream()
        .flatMap(test -> test.typedNotes().stream().distinct())
        .filter(note -> note.kind() == kind)
        .forEach(note -> counts.merge(note.text(), 1, Integer::sum));
    return counts.entrySet().stream()
        .map(line -> new Line(line.getKey(), line.getValue()))
        .toList();
  }
}
