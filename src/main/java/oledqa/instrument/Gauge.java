package oledqa.instrument;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import oledqa.input.Setting;

/**
 * How an SCPI model measures current or voltage, in amps or volts.
 *
 * @param read the commands of one reading, of which one is a question
 * @param field which of the numbers in the answer it is, from 1
 * @param setRange the commands that choose the function and a range
 * @param ranges from the finest. A model with none to choose has one
 * @param seamless whether the circuit stays closed while the range changes
 */
record Gauge(
    List<String> read, int field, List<String> setRange, List<Range> ranges, boolean seamless) {
  /**
   * One range.
   *
   * @param floor the part of its error that does not shrink with the reading
   * @param ohms what it puts into the circuit
   */
  record Range(double full, double floor, double ohms) {}

  /** In volts, at the rail's current limit. */
  private static final double MOST_BURDEN = 0.3;

  /** In volts, during a reading on a finer range. */
  private static final double MOST_FINE_BURDEN = 0.03;

  /** A reading this many times its range's floor is not worth a change of range. */
  private static final double FINE_ENOUGH = 20;

  static Gauge read(Setting entry) {
    entry.only("read", "field", "step", "range", "ranges", "seamless");
    List<String> read = Scpi.commands(entry.get("read"));
    if (read.stream().filter(Scpi::isQuestion).count() != 1) {
      throw entry.get("read").problem("exactly one command must be a question, with '?'");
    }
    if (entry.find("step").isPresent() == entry.find("ranges").isPresent()) {
      throw entry.problem("give either 'step' or 'ranges'");
    }
    List<Range> ranges = new ArrayList<>();
    entry
        .find("step")
        .ifPresent(step -> ranges.add(new Range(Double.POSITIVE_INFINITY, step.positive(), 0)));
    entry
        .find("ranges")
        .ifPresent(all -> all.entries().forEach((full, range) -> ranges.add(range(full, range))));
    if (ranges.isEmpty()) {
      throw entry.get("ranges").problem("name at least one range");
    }
    ranges.sort(Comparator.comparingDouble(Range::full));
    return new Gauge(
        read,
        entry.find("field").map(field -> field.whole(1, 20)).orElse(1),
        entry.find("ranges").or(() -> entry.find("range")).isPresent()
            ? Scpi.commands(entry.get("range"))
            : List.of(),
        List.copyOf(ranges),
        entry.find("seamless").map(Setting::flag).orElse(false));
  }

  private static Range range(String full, Setting range) {
    range.only("floor", "ohms");
    return new Range(
        range.check(() -> Setting.decimal(full)),
        range.get("floor").positive(),
        range.find("ohms").map(Setting::positive).orElse(0.0));
  }

  /** The range that it stays in: the finest that carries this much without starving the module. */
  Range standing(double most) {
    return ranges.stream()
        .filter(range -> range.full() >= most && range.ohms() * most <= MOST_BURDEN)
        .findFirst()
        .orElse(ranges.get(ranges.size() - 1));
  }

  /** The range for one reading of about this size. */
  Range best(Range standing, double value) {
    double most = Math.abs(value) + standing.floor();
    if (!seamless || Math.abs(value) >= FINE_ENOUGH * standing.floor()) {
      return standing;
    }
    return ranges.stream()
        .filter(range -> range.full() >= 2 * most && range.ohms() * most <= MOST_FINE_BURDEN)
        .filter(range -> range.full() < standing.full())
        .findFirst()
        .orElse(standing);
  }
}
