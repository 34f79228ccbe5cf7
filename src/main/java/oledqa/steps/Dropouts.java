package oledqa.steps;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import oledqa.picture.Difference;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.verdict.Sighting;
import org.jspecify.annotations.Nullable;

/** Judges the lines in every look at a known picture, whatever the look was taken for. */
final class Dropouts {
  /** With more of its dots dark than one in this many, a picture is dim or late, not faulty. */
  private static final int WHOLESALE = 4;

  private final Glass glass;
  private Dots everLit;
  private boolean everRight;
  private long traffic = -1;

  /** In the looks since anything was last sent: the dots that have lit, and then gone dark. */
  private Dots lit;

  private Dots gone;
  private @Nullable Sighting wentDark;
  private @Nullable Sighting cameBack;
  private @Nullable Sighting dropout;

  Dropouts(Glass glass) {
    this.glass = glass;
    everLit = glass.dark();
    lit = everLit;
    gone = everLit;
  }

  void note(Frame frame, Dots picture, long trafficSoFar) {
    Dots missing = picture.without(frame.dots());
    if (picture.isDark() || missing.count() > picture.count() / WHOLESALE) {
      return;
    }
    if (trafficSoFar != traffic) {
      traffic = trafficSoFar;
      lit = picture.without(picture);
      gone = lit;
    }
    Dots back = gone.and(frame.dots());
    if (cameBack == null && wentDark != null && !back.isDark()) {
      cameBack = new Sighting(wentDark.seen(), picture, back);
    }
    if (!missing.and(lit).without(gone).isDark()) {
      gone = gone.or(missing.and(lit));
      wentDark = new Sighting(frame, picture, gone);
    }
    if (dropout == null && !missing.and(everLit).isDark()) {
      Dots lines = new Difference(picture, frame.dots(), glass.dark()).missingLines().and(everLit);
      dropout = lines.isDark() ? null : new Sighting(frame, picture, lines);
    }
    lit = lit.or(picture.without(missing));
    everLit = everLit.or(lit);
    everRight |= frame.dots().equals(picture) && picture.count() < glass.width() * glass.height();
  }

  /** Whether a picture of lit and dark dots has been seen without a wrong one. */
  boolean everRight() {
    return everRight;
  }

  boolean everLit(Dots dots) {
    return !dots.and(everLit).isDark();
  }

  /** The first look in which a line was dark that had lit before, unless it has been reported. */
  Optional<Sighting> dropout(Dots reported) {
    return Optional.ofNullable(dropout).filter(seen -> !seen.wrong().without(reported).isDark());
  }

  /** Dots that went dark and lit again while nothing was sent, unless they have been reported. */
  Optional<Diagnosed> flicker(Dots reported) {
    return Optional.ofNullable(cameBack)
        .filter(seen -> !seen.wrong().without(reported).isDark())
        .map(this::comesAndGoes);
  }

  Diagnosed comesAndGoes(Sighting seen) {
    Dots picture = requireNonNull(seen.expected());
    List<GlassLine> lines =
        GlassLine.holding(seen.wrong(), LineStudy.MOST_OPEN).stream()
            .filter(line -> line.on(glass).and(picture).without(seen.wrong()).isDark())
            .toList();
    boolean one = lines.isEmpty() ? seen.wrong().count() == 1 : lines.size() == 1;
    return new Diagnosed(
        lines.isEmpty() ? Diagnosed.INTERMITTENT : "missing-line",
        (lines.isEmpty() ? Difference.area(seen.wrong()) : GlassLine.names(lines))
            + (one
                ? " is intermittent: it goes dark and lights"
                : " are intermittent: they go dark and light")
            + " again while nothing is sent",
        Diagnosed.Reach.TEST,
        seen);
  }
}
