package oledqa.steps;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import oledqa.bench.Clock;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.picture.TestPattern;
import oledqa.verdict.Numbers;
import oledqa.verdict.Sighting;

/** Finds out whether a wrong picture is the doing of an open or a shorted line of the glass. */
final class LineStudy {
  /** Longer than any line is given to warm up. */
  private static final Duration PATIENCE = Duration.ofSeconds(6);

  /** A line that has lit before, and is dark for this long, is no longer coming and going. */
  private static final Duration FOR_GOOD = Duration.ofMillis(2500);

  private static final Duration GLANCE = Duration.ofMillis(400);
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(15);

  /** Fewer wrong dots than this say nothing about a line. */
  private static final int LEAST_DOTS = 2;

  /** A bond that opens may take this many lines with it. */
  static final int MOST_OPEN = 8;

  private final Session session;
  private final Glass glass;
  private final Watch watch;

  LineStudy(Session session) {
    this.session = session;
    this.glass = session.profile().glass();
    this.watch = session.watch();
  }

  Optional<Diagnosed> explain(Sighting failed) {
    Dots expected = requireNonNull(failed.expected());
    Dots wrong = expected.xor(failed.seen().dots()).without(session.reportedDots());
    Dots seen = failed.seen().dots();
    if (seen.isDark() || wrong.isDark()) {
      return Optional.empty();
    }
    List<GlassLine> lines = GlassLine.holding(wrong, 2);
    return Stream.of(true, false)
        .map(
            columns ->
                GlassLine.holding(wrong, MOST_OPEN).stream()
                    .filter(line -> line.column() == columns)
                    .toList())
        .filter(
            all ->
                !all.isEmpty()
                    && GlassLine.on(glass, all).and(seen).without(session.reportedDots()).isDark())
        .min(Comparator.comparingInt(List::size))
        .flatMap(this::open)
        .or(
            () ->
                lines.stream()
                    .filter(
                        line ->
                            !expected.isDark() && line.on(glass).and(wrong).count() >= LEAST_DOTS)
                    .map(line -> shorted(line, lines))
                    .flatMap(Optional::stream)
                    .findFirst());
  }

  /** Watches lines with every dot lit. Those that have never lit need no other name. */
  private Optional<Diagnosed> open(List<GlassLine> lines) {
    Dots all = TestPattern.ALL.on(glass);
    Dots dots = GlassLine.on(glass, lines).without(session.reportedDots());
    Duration enough = watch.dropouts().everLit(dots) ? FOR_GOOD : GLANCE;
    Duration litFor = session.host().litFor();
    session.showPlainly(all);
    Clock clock = session.bench().clock();
    Duration deadline = clock.elapsed().plus(PATIENCE);
    Sighting dark = null;
    while (clock.elapsed().compareTo(deadline) < 0) {
      Frame frame = watch.look();
      if (frame.dots().isDark()) {
        return Optional.empty();
      } else if (!dots.and(frame.dots()).isDark() && dark != null) {
        return Optional.of(watch.dropouts().comesAndGoes(dark));
      } else if (dots.and(frame.dots()).isDark() && dark == null) {
        dark = new Sighting(frame, all, dots);
        deadline = clock.elapsed().plus(enough);
      }
      session.host().idle(BETWEEN_LOOKS);
    }
    if (dark == null || !watch.dropouts().everLit(dots)) {
      return Optional.empty();
    }
    return Optional.of(
        new Diagnosed(
            "missing-line",
            GlassLine.names(lines)
                + (lines.size() == 1
                    ? " goes dark as the module warms: it lit at first, and stays"
                    : " go dark as the module warms: they lit at first, and stay")
                + " dark after "
                + Numbers.plain(Math.round(litFor.toMillis() / 100.0) / 10.0, "s")
                + " of light",
            Diagnosed.Reach.TEST,
            dark));
  }

  /** Lights a line alone. Either another lights with it, or another holds it dark. */
  private Optional<Diagnosed> shorted(GlassLine line, List<GlassLine> suspects) {
    Dots alone = line.on(glass);
    session.showPlainly(alone);
    Frame frame = watch.look();
    Dots seen = frame.dots().without(session.reportedDots());
    Optional<GlassLine> partner;
    if (seen.isDark()) {
      partner =
          suspects.stream()
              .filter(other -> other.column() == line.column() && !other.equals(line))
              .findFirst();
      partner = partner.filter(other -> lights(alone.or(other.on(glass))));
    } else {
      partner =
          GlassLine.holding(seen.without(alone), 1).stream()
              .filter(
                  other ->
                      other.column() == line.column()
                          && seen.equals(alone.or(other.on(glass)).without(session.reportedDots())))
              .findFirst()
              // A line that is lit whatever is drawn is stuck, not shorted to this one.
              .filter(other -> lights(glass.dark()));
    }
    return partner.map(
        other ->
            new Diagnosed(
                "pixel-short",
                line.and(other)
                    + " are shorted: they light "
                    + (seen.isDark() ? "only together" : "together"),
                Diagnosed.Reach.UNIT,
                new Sighting(frame, alone, alone.or(other.on(glass)))));
  }

  private boolean lights(Dots picture) {
    session.showPlainly(picture);
    return watch
        .look(!picture.isDark())
        .dots()
        .xor(picture)
        .without(session.reportedDots())
        .isDark();
  }
}
