package oledqa.camera;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import oledqa.picture.Dot;
import oledqa.picture.Dots;

/**
 * Reads the dots under a grid, and says why the reading cannot be believed if it cannot. One fault
 * mimics others, so the causes that are measured without the grid are named first.
 */
final class Scrutiny {
  /** As a share of white: a few counts of an 8-bit picture. */
  private static final double LEAST_CONTRAST = 0.003;

  private static final double MOST_NOISE = 0.1;
  private static final double MOST_BLUR = 0.48;
  private static final double SOFT = 0.38;
  private static final double MOST_ASTRAY = 0.12;
  private static final double SOME_SPILL = 0.06;
  private static final double HAZE = 0.1;
  private static final double MOST_HAZE = 0.45;

  /** As a share of white: under this, an 8-bit picture's steps are as large as its faults. */
  private static final double DARK = 0.015;

  /** Percentiles of the edges' widths. A reflection adds soft edges, but leaves the sharp ones. */
  private static final double USUAL = 60;

  private static final double SHARPEST = 25;

  /** In dots, along a band. */
  private static final int LEAST_BAND = 12;

  private static final String GLARE =
      "glare: a reflection lies on the glass; shade it, tilt it away from the light, or subtract a"
          + " picture of it switched off";

  private static final String NOTHING =
      "no lit dot is seen within the corners; check that the glass is on and the lens uncovered,"
          + " and the corners; if the picture is very dark, lengthen the exposure";

  private static final String BAND =
      "a dark band crosses the glass, as a rolling shutter leaves; expose for 1/30 s or longer";

  private final Picture picture;
  private final Grid grid;
  private final Flat flat;
  private final Readout readout;
  private final Split split;
  private final double blur;
  private final Clipping clipping;

  Scrutiny(Picture picture, Grid placed) {
    this.picture = picture;
    flat = new Flat(placed, picture, Axis.MARGIN);
    blur = flat.blur(USUAL);
    // Less is taken out than there is: a camera's tone curve would make the rest ring.
    grid = placed.blurred(Math.max(0.1, Math.min(0.3, 0.8 * blur)));
    readout = new Readout(grid, picture, (x, y) -> 1);
    split = Split.of(readout, grid, flat.contrast);
    clipping = new Clipping(picture, grid, split.dots());
  }

  Dots dots() {
    return split.dots();
  }

  List<Dot> unclear() {
    return seesNothing() ? List.of() : split.unclear();
  }

  /** The light between lit and unlit, as a share of white. */
  double contrast() {
    return flat.contrast;
  }

  boolean isSaturated() {
    return clipping.isAny();
  }

  boolean hasDimDots() {
    return split.hasDimDots();
  }

  boolean seesNothing() {
    return flat.contrast < LEAST_CONTRAST || split.noise() > MOST_NOISE || split.dots().isDark();
  }

  /** What is wrong with the picture wherever the grid is put. */
  Optional<String> spoilt(Lattice lattice) {
    if (seesNothing()) {
      return Optional.of(clipping.isWashedOut() ? clipping.advice() : NOTHING);
    }
    if (Surroundings.showABand(picture, grid) && flat.contrast > DARK) {
      return Optional.of(BAND);
    }
    boolean faulty = isMisfit(lattice) || !split.unclear().isEmpty() || spillsOut();
    boolean swollen = clipping.isMost() && lattice.astray() <= MOST_ASTRAY && lightsAGap();
    return clipping.mayMislead(split, lattice) || (faulty && clipping.hasHalo()) || swollen
        ? Optional.of(clipping.advice())
        : Optional.empty();
  }

  /** What is wrong with the picture, or with the grid's step. */
  Optional<String> trouble(Lattice lattice) {
    return spoilt(lattice).or(() -> doubt(isMisfit(lattice), split.unclear()));
  }

  private boolean isMisfit(Lattice lattice) {
    return lattice.astray() > MOST_ASTRAY || lightsAGap();
  }

  private Optional<String> doubt(boolean misfit, List<Dot> unclear) {
    if (unclear.isEmpty() && !misfit && blur <= MOST_BLUR) {
      return Optional.empty();
    }
    if (flat.contrast > DARK && flat.blur(SHARPEST) > SOFT) {
      return Optional.of(soft());
    }
    if (flat.contrast > DARK && isHazy(unclear)) {
      return Optional.of(GLARE);
    }
    if (flat.contrast <= DARK || split.noise() > MOST_NOISE / 2) {
      return Optional.of(
          "the picture is too dark or noisy to tell lit from dark; lengthen the exposure");
    }
    if (Surroundings.hintAtABand(picture, grid)) {
      return Optional.of(BAND);
    }
    if (misfit || cutsStrokes()) {
      return Optional.of(
          "the grid of dots fits the picture poorly; "
              + Place.ADVICE
              + (clipping.isMost() ? "; if they are, " + clipping.advice() : ""));
    }
    return Optional.of(unclear.isEmpty() ? soft() : neither(unclear));
  }

  private String soft() {
    return grid.pixelsADot() * blur < 1
        ? "a dot has too few pixels to stand apart from its neighbours; move the camera closer"
        : String.format(
            Locale.ROOT,
            "the picture is blurred by %.2f of a dot, too much to tell the dots apart; focus the"
                + " camera, hold it still, and clean the lens",
            blur);
  }

  private String neither(List<Dot> unclear) {
    if (isInABand(unclear)) {
      return BAND;
    }
    if (clipping.isMost() && split.spill() > SOME_SPILL) {
      return clipping.advice();
    }
    return ("%d %s neither lit nor dark, the first at %s; the glass may be dirty, glinting, dim or"
            + " changing there; wipe it, and take the picture again")
        .formatted(unclear.size(), unclear.size() == 1 ? "dot is" : "dots are", unclear.get(0));
  }

  /** Light that is added leaves no dot near it dark, and fades out over several. */
  private boolean isHazy(List<Dot> unclear) {
    Dots lit = split.dots();
    if (10 * lit.count() > 7 * lit.width() * lit.height() && isInABand(unclear)) {
      return false;
    }
    Dots fading =
        Dots.of(
            lit.width(),
            lit.height(),
            (x, y) -> least(new Dot(x, y)) > HAZE && least(new Dot(x, y)) < MOST_HAZE);
    long hazy = unclear.stream().filter(dot -> least(dot) > HAZE).count();
    return 2 * hazy > unclear.size()
        || (!unclear.isEmpty() && fading.count() > LEAST_BAND && !isInABand(unclear));
  }

  /** The least light of a dot and its neighbours. */
  private double least(Dot dot) {
    return IntStream.range(0, 9)
        .mapToDouble(n -> flat.dot(dot.x() + n % 3 - 1, dot.y() + n / 3 - 1))
        .min()
        .orElseThrow();
  }

  /** Whether the unclear dots lie along rows, or columns, in which none is fully lit. */
  private boolean isInABand(List<Dot> unclear) {
    List<Dot> full = split.dots().litDots().stream().filter(d -> split.level(d) > 0.8).toList();
    for (boolean rows : new boolean[] {true, false}) {
      var banded =
          unclear.stream()
              .filter(dot -> full.stream().noneMatch(other -> isInLine(dot, other, rows)))
              .mapToInt(rows ? Dot::x : Dot::y)
              .summaryStatistics();
      if (banded.getCount() > Math.max(5, 0.7 * unclear.size())
          && banded.getMax() - banded.getMin() > LEAST_BAND) {
        return true;
      }
    }
    return false;
  }

  /** Near each other in one row or one column of the glass. */
  private static boolean isInLine(Dot one, Dot other, boolean rows) {
    int across = Math.abs(one.x() - other.x());
    int down = Math.abs(one.y() - other.y());
    return rows ? down == 0 && across < LEAST_BAND : across == 0 && down < LEAST_BAND;
  }

  /** Whether there are lit dots where the part has the gaps between its cells. */
  private boolean lightsAGap() {
    Ruler across = grid.across();
    int lit = 0;
    for (int x = across.perCell(); across.gap() > 0.7 && x < across.dots(); x += across.perCell()) {
      for (int y = 0; y < grid.down().dots(); y++) {
        double gap = flat.at((across.end(x - 1) + across.start(x)) / 2, grid.down().centre(y));
        lit += gap > 0.6 && gap > 1.5 * Math.min(flat.dot(x - 1, y), flat.dot(x, y)) ? 1 : 0;
      }
    }
    return lit > 2;
  }

  /** Whether the grid's edge runs through what is lit. */
  private boolean cutsStrokes() {
    return Arrays.stream(readout.ring(1)).filter(light -> split.levelOf(light) > 0.6).count() > 3;
  }

  /** Whether any place next to the outermost dots is as bright as a lit dot. */
  boolean spillsOut() {
    return Arrays.stream(readout.ring(1)).filter(split::isLit).count() > 1;
  }
}
