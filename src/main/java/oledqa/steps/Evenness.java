package oledqa.steps;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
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
        lit.without(Patches.largerThan(LARGEST_DARK_SPOT, below(lit, frame::percentOfNormal))),
        frame::percentOfNormal);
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
