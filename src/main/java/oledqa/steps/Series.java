package oledqa.steps;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import oledqa.bench.Reading;

/** Readings of one thing that should not change, and when each was taken. */
final class Series {
  /** In standard deviations. */
  private static final double SURE = 4;

  private record Sample(double seconds, Reading reading) {}

  private final List<Sample> samples = new ArrayList<>();

  void add(Duration time, Reading reading) {
    samples.add(new Sample(time.toNanos() / 1e9, reading));
  }

  /** Whether there is anything to compare. */
  boolean measurable() {
    return samples.stream()
            .anyMatch(sample -> !sample.reading().lostInNoise() && sample.reading().value() > 0)
        && level() > 0;
  }

  double level() {
    return median(samples.stream().mapToDouble(sample -> sample.reading().value()));
  }

  /** What the instrument allows between two readings, as a percentage. */
  private double resolution() {
    return 200
        * median(samples.stream().mapToDouble(sample -> sample.reading().scatter()))
        / level();
  }

  /** The same for the middle of some readings, by their own scatter. */
  private double noise(int count) {
    double step =
        median(
            IntStream.range(1, samples.size())
                .mapToDouble(
                    i ->
                        Math.abs(
                            samples.get(i).reading().value()
                                - samples.get(i - 1).reading().value())));
    return Math.max(resolution(), 100 * SURE * 1.85 * step / level()) / Math.sqrt(count);
  }

  /** How far the furthest reading lies from the rest, as a signed percentage. */
  Reading swing() {
    double level = level();
    double furthest =
        samples.stream()
            .map(sample -> sample.reading().value() - level)
            .max(Comparator.comparingDouble(Math::abs))
            .orElseThrow();
    return new Reading(100 * furthest / level, resolution());
  }

  /** From the first third to the last, as a signed percentage a second; none from too few. */
  Optional<Reading> drift() {
    int third = samples.size() / 3;
    if (third == 0) {
      return Optional.empty();
    }
    Series first = part(0, third);
    Series last = part(samples.size() - third, samples.size());
    double seconds =
        median(last.samples.stream().mapToDouble(Sample::seconds))
            - median(first.samples.stream().mapToDouble(Sample::seconds));
    return Optional.of(
        new Reading(100 * (last.level() - first.level()) / level(), noise(third))
            .times(1 / seconds));
  }

  /** Against the start of an earlier series, as a signed percentage. */
  Reading changeFrom(Series earlier) {
    double before = earlier.part(0, Math.max(1, earlier.samples.size() / 3)).level();
    return new Reading(
        100 * (level() - before) / Math.max(before, earlier.level() / 2),
        earlier.noise(1) / Math.sqrt(samples.size()));
  }

  private Series part(int from, int to) {
    Series part = new Series();
    part.samples.addAll(samples.subList(from, to));
    return part;
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }
}
