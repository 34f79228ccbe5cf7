package oledqa.steps;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import oledqa.bench.BenchFault;
import oledqa.bench.NotObserved;
import oledqa.bench.Reading;
import oledqa.part.Golden;
import oledqa.part.Precedent;
import oledqa.part.Rail;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.trace.Hex;
import oledqa.verdict.Limit;
import oledqa.verdict.Numbers;
import oledqa.verdict.Sighting;

/** Compares a unit with the golden one. During a capture, it records the unit instead. */
final class Likeness {
  private final Session session;
  private final Glass glass;

  Likeness(Session session) {
    this.session = session;
    this.glass = session.profile().glass();
  }

  /** The rails whose current is to be recorded, or was. */
  List<String> rails() {
    return session.profile().rails().stream()
        .map(Rail::name)
        .filter(rail -> session.capture().isPresent() || golden().readings().containsKey(rail))
        .toList();
  }

  /**
   * Reads each live rail, and calls for review of one that draws more than the golden unit's did.
   */
  void currentsIn(String state) {
    for (Rail rail : session.profile().rails()) {
      if (session.host().liveRails().contains(rail)) {
        String name = rail.name() + " current " + state;
        Reading now = session.meters().milliamps(rail.name());
        session.capture().ifPresent(capture -> capture.figures.put(name, now));
        Reading approved = session.profile().precedent().figures().get(name);
        session.observed();
        if (approved != null && session.capture().isEmpty() && session.reportedDots().isDark()) {
          session.review(
              name,
              now,
              approved.value() * (1 + Precedent.LIKENESS) + approved.uncertainty(),
              "mA",
              "something leaks, as golden unit "
                  + golden().serial()
                  + " draws "
                  + Numbers.plain(approved.value(), "mA"));
        }
      }
    }
  }

  /** What a reading is held to; nothing during a capture, which keeps it. */
  Optional<Limit> limitFor(String key, MeterFigure figure) {
    if (session.capture().isPresent()) {
      // A rail that this start-up leaves off has nothing to compare.
      if (!figure.reading().lostInNoise()) {
        session.capture().get().readings.put(key, figure.value());
      }
      session.observed();
      return Optional.empty();
    }
    Double approved = golden().readings().get(key);
    if (approved == null) {
      throw NotObserved.lacking("a golden unit's " + figure.name());
    }
    return Optional.of(
        new Limit(
            approved * (1 - Precedent.LIKENESS),
            approved,
            approved * (1 + Precedent.LIKENESS),
            figure.unit(),
            "golden unit " + golden().serial(),
            "a golden unit sets no limit"));
  }

  /** Shows a run of codes, and names the first that is unlike the golden unit's. */
  Optional<String> glyphFault(String table, int first, int last) {
    return CodePages.findFault(
        session,
        first,
        last - first + 1,
        (code, length) -> {
          session.capture().ifPresent(capture -> record(capture, table, code, length));
          return session.capture().isPresent() ? Optional.empty() : compare(table, code, length);
        });
  }

  private void record(Capture capture, String table, int first, int length) {
    Frame frame = session.watch().look();
    session.saw(new Sighting(frame, null, glass.dark()));
    if (!session.watch().look().dots().equals(frame.dots())) {
      throw new BenchFault("two looks at one picture differ; steady the camera, and capture again");
    }
    for (int cell = 0; cell < length; cell++) {
      capture
          .fonts
          .computeIfAbsent(table, absent -> new TreeMap<>())
          .put(
              first + cell,
              Glass.cell(frame.dots(), cell / glass.columns(), cell % glass.columns()));
    }
  }

  private Optional<String> compare(String table, int first, int length) {
    Map<Integer, Dots> cells = golden().fonts().getOrDefault(table, Map.of());
    if (!IntStream.range(first, first + length).allMatch(cells::containsKey)) {
      throw NotObserved.lacking("a golden capture of these codes of " + table);
    }
    RomPage page = new RomPage(glass, first, length, session.watch().look());
    return new CameraLook(session, page.frame(), "", true)
        .compare(
            page.set(code -> requireNonNull(cells.get(code))),
            difference -> {
              Dot dot = difference.wrong().litDots().get(0);
              return "code %s of %s differs from golden unit %s: %s"
                  .formatted(
                      Hex.of(page.codeAt(dot.x(), dot.y())),
                      table,
                      golden().serial(),
                      difference.describe());
            });
  }

  private Golden golden() {
    return Optional.ofNullable(session.profile().golden())
        .orElseThrow(() -> NotObserved.lacking("a golden capture of this part"));
  }
}
