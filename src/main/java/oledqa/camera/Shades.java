package oledqa.camera;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;
import static oledqa.picture.Patches.grown;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import oledqa.bench.Dirt;
import oledqa.picture.Difference;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Patches;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Sorts the dots that could fail a fully lit glass. The unit's own faults take whole dots and end
 * at their edges. What covers part of a dot, or fades out over several, may be dirt.
 */
final class Shades {
  /** A dot this near the limit in one look may be beyond it in the next. */
  private static final double MARGIN = 0.04;

  /** A patch is off the grid if this share of its edge is misshapen. */
  private static final double ODD_EDGE = 0.15;

  /** A patch is soft if the dots around it lose this share of what it does, beyond chance. */
  private static final double SOFT_SHARE = 0.1;

  private static final double CHANCE = 3;

  /** Nothing on the lens is sharp enough to misshape a dot by this share of what it takes. */
  private static final double IN_FOCUS = 0.16;

  private static final double DIM_LINE = 0.14;

  /** An area of over one dot in this many may be a film whose edge lies between two lines. */
  private static final int SHEET = 7;

  /**
   * Dirt brightens nothing; but beside a film over most of the glass, a clear part looks bright.
   */
  private static final int LEAST_CLEAR_PART = 4;

  /** A dark dot with this share of its light is hazy, if the lit ones near have lost as much. */
  private static final double HAZE = 0.11;

  private static final int LEAST_HAZY = 3;

  private final Grid grid;
  private final Picture all;
  private final Picture pattern;
  private final Frame.Source flat;
  private final Readout readout;
  private final Dots every;
  private final double normal;

  /** The standard deviation from one dot to the next, as a share of normal. */
  private final double grain;

  /**
   * @param all with every dot lit
   * @param pattern with about half of them
   */
  Shades(Grid grid, Frame.Source flat, Picture all, Picture pattern) {
    this.grid = grid;
    this.all = all;
    this.pattern = pattern;
    this.flat = flat;
    readout = new Readout(grid, all, flat);
    every = where((x, y) -> true);
    normal = readout.normal(CameraSight.FLOOR);
    Dots paired = where((x, y) -> x > 0);
    // The median of a difference is 0.954 of the deviation of either term.
    grain =
        median(paired, dot -> Math.abs(level(dot) - level(new Dot(dot.x() - 1, dot.y())))) / 0.954;
  }

  private Dots where(Dots.Rule rule) {
    return Dots.of(grid.across().dots(), grid.down().dots(), rule);
  }

  private double level(int x, int y) {
    return readout.level(x, y) / normal;
  }

  private double level(Dot dot) {
    return level(dot.x(), dot.y());
  }

  private static double median(Dots among, ToDoubleFunction<Dot> figure) {
    return StatUtils.percentile(among.litDots().stream().mapToDouble(figure).toArray(), 50);
  }

  /**
   * @param sent what the pattern should show
   * @param least the share of normal under which a dot fails
   */
  Optional<Dirt> dirt(Dots sent, double least) {
    if (normal == 0) {
      return Optional.empty();
    }
    // Where a shade covers half of the glass, the median may fall on either side of it.
    double[] glowing =
        every.litDots().stream()
            .mapToDouble(this::level)
            .filter(level -> level > Readout.DARK_SHARE)
            .toArray();
    double low = (least + MARGIN) * StatUtils.percentile(glowing, 55);
    double high = StatUtils.percentile(glowing, 45) / (least + MARGIN);
    Dots dim = where((x, y) -> level(x, y) < low);
    Dots bright = where((x, y) -> level(x, y) > high);
    Found off = dim.or(bright).isDark() ? new Found(dim, false) : shaded(dim, bright);
    Dots shaded = off.dots();
    Bands bands = new Bands(grid, this::level, grain);
    if (!dim.or(bright).isDark() && !bands.slopesWithTheGlass()) {
      if (bands.explain(dim.or(bright), shaded)) {
        return found(
            Dirt.Kind.BANDS, every, "banding: bands of shade stand still across the glass");
      }
      if (!shaded.isDark()) {
        return found(
            off.blurred() ? Dirt.Kind.SHADE : Dirt.Kind.ON_THE_GLASS,
            shaded,
            "a shade that does not look like faulty dots lies over " + Difference.area(shaded));
      }
    }
    Dots hazy = hazy(sent);
    return hazy.isDark()
        ? Optional.empty()
        : found(
            Dirt.Kind.SHADE,
            hazy,
            "a haze makes lit dots veil the dark ones, over " + Difference.area(hazy));
  }

  private static Optional<Dirt> found(Dirt.Kind kind, Dots dots, String words) {
    return Optional.of(new Dirt(kind, dots, words));
  }

  /** Patches that are not made of whole dots, and whether any is out of focus. */
  private record Found(Dots dots, boolean blurred) {}

  private Found shaded(Dots dim, Dots bright) {
    Imprint.Oddness oddness =
        new Imprint(grid, all, flat).oddness(new Imprint(grid, pattern, flat));
    Dots uneven = dim.or(bright);
    Dots apart = uneven.or(dimLines(Dot::x)).or(dimLines(Dot::y));
    boolean blurred = false;
    Dots shaded = every.without(every);
    for (Dots side : List.of(dim, Patches.largerThan(LEAST_CLEAR_PART, bright))) {
      for (Dots left = side; !left.isDark(); ) {
        Dots core = Patches.around(left.litDots().get(0), left);
        double depth = 1 - median(core, this::level);
        Dots beyond = where((x, y) -> (1 - level(x, y)) / depth > 0.5).or(core);
        Dots patch = Patches.around(core.litDots().get(0), beyond);
        Dots odd = grown(patch).and(where((x, y) -> oddness.misshapen(x, y, depth * normal)));
        Dots edge = patch.and(grown(every.without(patch)));
        boolean offGrid = odd.count() >= Math.max(1, ODD_EDGE * edge.count());
        boolean soft = oddness.funnels(core, depth * normal) || soft(core, apart, depth);
        double deepest =
            core.litDots().stream().mapToDouble(dot -> Math.abs(1 - level(dot))).max().orElse(0);
        boolean inFocus =
            depth > 1 - Readout.DARK_SHARE
                || odd.litDots().stream()
                    .anyMatch(dot -> oddness.size(dot) > IN_FOCUS * deepest * normal);
        blurred |= (soft || !odd.isDark()) && !inFocus;
        boolean whole =
            offGrid
                || soft
                || (patch.count() * SHEET > every.count() && depth < 1 - Readout.DARK_SHARE);
        // A speck on a dead line hides only its own part of the line.
        shaded = shaded.or(whole ? patch : grown(odd).and(patch));
        left = left.without(whole ? patch : core);
      }
    }
    // Noise breaks the rim of a shade up into single dots.
    Dots glowing = where((x, y) -> level(x, y) > 0.5);
    return new Found(shaded.or(grown(grown(shaded)).and(uneven).and(glowing)), blurred);
  }

  /** Lines that are dim between two that are not. Near the limit, only some of their dots fail. */
  private Dots dimLines(ToIntFunction<Dot> line) {
    Map<Integer, Double> means =
        every.litDots().stream()
            .collect(groupingBy(line::applyAsInt, averagingDouble(this::level)));
    return where(
        (x, y) -> {
          int at = line.applyAsInt(new Dot(x, y));
          double beside =
              Math.min(means.getOrDefault(at - 1, 1.0), means.getOrDefault(at + 1, 1.0));
          return beside - means.getOrDefault(at, 1.0) > DIM_LINE;
        });
  }

  private boolean soft(Dots core, Dots apart, double depth) {
    Dots beside =
        where(
            (x, y) ->
                core.lit(x - 1, y)
                    || core.lit(x + 1, y)
                    || core.lit(x, y - 1)
                    || core.lit(x, y + 1));
    return Stream.of(beside, grown(core), grown(grown(core)), grown(grown(grown(core))))
        .map(ring -> ring.without(apart).litDots())
        .filter(ring -> !ring.isEmpty())
        .anyMatch(
            ring ->
                Math.signum(depth)
                        * (1 - ring.stream().mapToDouble(this::level).sum() / ring.size())
                    > SOFT_SHARE * Math.abs(depth) + CHANCE * grain / Math.sqrt(ring.size()));
  }

  /** A film moves light from lit dots to dark ones. A leak or an afterimage only adds it. */
  private Dots hazy(Dots sent) {
    Readout half = new Readout(grid, pattern, flat);
    Dots glowing = where((x, y) -> level(x, y) > 0.5);
    ToDoubleFunction<Dot> kept =
        dot -> half.level(dot.x(), dot.y()) / readout.level(dot.x(), dot.y());
    Dots veiled =
        where(
                (x, y) -> {
                  double share = kept.applyAsDouble(new Dot(x, y));
                  return share > HAZE && share < 0.6;
                })
            .and(glowing)
            .without(sent);
    Dots hazy = every.without(every);
    for (Dots left = grown(veiled); !left.isDark(); ) {
      Dots patch = Patches.around(left.litDots().get(0), left);
      left = left.without(patch);
      Dots dark = patch.and(veiled);
      Dots lit = patch.and(sent).and(glowing);
      if (dark.litDots().stream().map(Dot::x).distinct().count() >= LEAST_HAZY
          && dark.litDots().stream().map(Dot::y).distinct().count() >= LEAST_HAZY
          && !lit.isDark()) {
        double lost = 1 - median(lit, kept);
        hazy = lost > 0.4 * median(dark, kept) && lost < 0.6 ? hazy.or(patch) : hazy;
      }
    }
    return hazy;
  }
}
