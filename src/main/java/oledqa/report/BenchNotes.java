package oledqa.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import oledqa.lot.Event;
import oledqa.lot.Lot;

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

  private static final Pattern SEED = Pattern.compile(", seed -?\\d+$");
  private static final Pattern PER_UNIT =
      Pattern.compile("^(Injected:|Controller variants:|\\d+ round trips )");
  private static final Pattern INSTRUMENT = Pattern.compile("±|calibrat|zero readings");

  static BenchNotes of(Lot lot) {
    Map<String, List<Event.Tested>> tests = new LinkedHashMap<>();
    lot.units().stream()
        .flatMap(unit -> unit.test().stream())
        .forEach(
            test ->
                tests
                    .computeIfAbsent(
                        SEED.matcher(test.event().bench()).replaceFirst(""),
                        name -> new ArrayList<>())
                    .add(test.event()));
    return new BenchNotes(
        tests.entrySet().stream()
            .map(
                bench ->
                    new Bench(
                        bench.getKey(), bench.getValue().size(), lines(bench.getValue(), true)))
            .toList(),
        lines(tests.values().stream().flatMap(List::stream).toList(), false));
  }

  private static List<Line> lines(List<Event.Tested> tests, boolean instruments) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    tests.stream()
        .flatMap(test -> test.notes().stream().distinct())
        .filter(
            note ->
                !PER_UNIT.matcher(note).find() && INSTRUMENT.matcher(note).find() == instruments)
        .forEach(note -> counts.merge(note, 1, Integer::sum));
    return counts.entrySet().stream()
        .map(line -> new Line(line.getKey(), line.getValue()))
        .toList();
  }
}
