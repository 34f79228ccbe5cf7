package oledqa.steps;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oledqa.api.Figure;
import oledqa.bench.NotObserved;
import oledqa.bench.Reading;
import oledqa.picture.Difference;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.picture.Patches;
import oledqa.verdict.Limit;
import oledqa.verdict.Sighting;

/** The dots of the picture last drawn, each against the normal one, in one look. */
final class Evenness {
  /** More dim dots than this, touching, are an uneven area rather than darker pixels. */
  private static final int LARGEST_DARK_SPOT = 4;

  private static final int REACH = 2;

  /** A slope shows in this many bands, each this many percentage points from the last. */
  private static final int BANDS = 4;

  private static final double LEAST_STEP = 5;

  private final Session session;
  private final Glass glass;
  private final double min;
  private final Watch.Gauged gauged;
  private final Frame frame;

  /** The dots that should be lit, are, and have not been reported. */
  private final Dots lit;

  /** Looks, for as long as averaging can help to tell on which side of the limit each dot lies. */
  Evenness(Session session, Limit limit) {
    this.session = session;
    this.glass = session.profile().glass();
    this.min = requireNonNull(limit.min());
    gauged = session.watch().gauge(this::inDoubt);
    frame = gauged.frame();
    lit = session.drawn().and(frame.dots()).without(session.reportedDots());
    if (lit.isDark() && !frame.dots().isDark()) {
      throw session.hiddenByReportedDots();
    }
    if (lit.isDark()) {
      session.saw(new Sighting(frame, session.drawn(), session.drawn()));
    }
    Faults.assertNone(Faults.when(lit.isDark(), () -> "no dot is lit that could be compared"));
  }

  private boolean inDoubt(Watch.Gauged first) {
    return !glass
        .picture(
            (x, y) -> {
              double percent = first.frame().percentOfNormal(x, y);
              return percent > 0
                  && Math.abs(Math.min(percent, 100 * 100 / percent) - min) < first.uncertainty();
            })
        .isDark();
  }

  /** B/A, leaving out dim areas. */
  Figure dimmestSingleDot() {
    return least(
        "B/A",
        "the dimmest dot",
        lit.without(Patches.largerThan(LARGEST_DARK_SPOT, below(lit, frame::percentOfNormal)))
            .without(glass.picture(this::inDimArea)),
        frame::percentOfNormal);
  }

  /** At the edge of a dim area, noise puts single dots under the limit. */
  private boolean inDimArea(int x, int y) {
    double halfway = (100 + min) / 2;
    if (frame.percentOfNormal(x, y) > min + gauged.uncertainty()) {
      return false;
    }
    int dim = 0;
    int all = 0;
    for (Dot near : lit.crop(x - REACH, y - REACH, 2 * REACH + 1, 2 * REACH + 1).litDots()) {
      all++;
      dim += frame.percentOfNormal(x - REACH + near.x(), y - REACH + near.y()) < halfway ? 1 : 0;
    }
    return dim > Math.max(LARGEST_DARK_SPOT, all / 2);
  }

  /** Calls for review of a pattern in the light, if every dot is lit. */
  void reviewTexture() {
    if (lit.count() == glass.width() * glass.height()) {
      session.texture().ofAllDots(frame, gauged.noise());
    }
  }

  /** Says so if the light falls steadily from one edge to the other. */
  Optional<String> slope() {
    return Stream.of(true, false)
        .map(
            across -> {
              int length = across ? glass.width() : glass.height();
              double[] bands = new double[BANDS];
              Arrays.setAll(
                  bands,
                  band ->
                      lit.litDots().stream()
                          .filter(dot -> (across ? dot.x() : dot.y()) * BANDS / length == band)
                          .mapToDouble(dot -> frame.percentOfNormal(dot.x(), dot.y()))
                          .average()
                          .orElse(100));
              double step = (bands[BANDS - 1] - bands[0]) / (BANDS - 1);
              boolean steady =
                  Math.abs(step) > LEAST_STEP
                      && IntStream.range(1, BANDS)
                          .allMatch(band -> (bands[band] - bands[band - 1]) / step > 0.3);
              return Faults.when(
                  steady,
                  () ->
                      "the light slopes over the whole glass, from %d %% of normal at the %s to %d %% at the %s"
                          .formatted(
                              Math.round(bands[0]),
                              across ? "left" : "top",
                              Math.round(bands[BANDS - 1]),
                              across ? "right" : "bottom"));
            })
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** B/A. */
  Figure dimmest() {
    return least("B/A", "the dimmest dot", lit, frame::percentOfNormal);
  }

  /** A/C. */
  Figure brightest() {
    return least(
        "A/C", "the brightest dot", lit, (x, y) -> 100 * 100 / frame.percentOfNormal(x, y));
  }

  private Dots below(Dots among, Frame.Source ratio) {
    return glass.picture((x, y) -> among.lit(x, y) && ratio.luminance(x, y) < min);
  }

  private Figure least(String name, String otherwise, Dots among, Frame.Source ratio) {
    if (among.isDark()) {
      throw new NotObserved("every dot is below the limit, so none is darker on its own");
    }
    Dot worst =
        Collections.min(
            among.litDots(), Comparator.comparingDouble(dot -> ratio.luminance(dot.x(), dot.y())));
    Dots beyond = below(among, ratio);
    String where = beyond.isDark() ? otherwise + " " + worst : Difference.area(beyond);
    session.saw(new Sighting(frame, session.drawn(), beyond));
    return new MeterFigure(
        session,
        name + " of " + where,
        new Reading(ratio.luminance(worst.x(), worst.y()), gauged.uncertainty()),
        "%");
  }
}
