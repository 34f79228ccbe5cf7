package oledqa.camera;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oledqa.bench.BenchFault;
import oledqa.bench.Dirt;
import oledqa.bench.Sight;
import oledqa.part.PartLimit;
import oledqa.part.Profile;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.picture.TestPattern;
import org.jspecify.annotations.Nullable;

/**
 * Sees one unit through an aimed camera. Levels are shares of the reference unit's normal light.
 */
public final class CameraSight implements Sight {
  /** With no dot at this level, the glass is dark. */
  static final double FLOOR = 0.04;

  /** Steady light is subtracted, but more than this leaves too little range, and too much noise. */
  private static final double MOST_STEADY_GLARE = 0.25;

  private static final double MOST_STRAY_LIGHT = 0.025;
  private static final int MOST_STRAY_PLACES = 3;

  /** A glass that the light meter finds this bright cannot look dark to a working camera. */
  private static final double PLAINLY_LIT = 0.2;

  /** The noise of a dim picture is weighed against this level, rather than against its own. */
  private static final double LEAST_SCALE = 0.5;

  /** The datasheets' bound on the dimmest dot, as a share of normal. */
  static final double USUAL_LEAST = 0.7;

  /** Fewer dots than this may come and go by noise, under a speck. */
  private static final int LEAST_BLINKING = 8;

  private static final String RESEAT =
      "seat the module squarely; if the camera has moved, aim it again";

  private final Glass glass;
  private final Camera camera;
  private final Aim aim;
  private final Supplier<OptionalDouble> meter;
  private final Grid aimed;
  private final ShadeLog log;
  private final ShadeLog.Past past;
  private final double least;
  private Picture dark;
  private Grid grid;
  private Frame.Source flat;
  private boolean asked;

  /** The picture by which the unit was located, once it has been. */
  private @Nullable Picture evidence;

  /** The irregular pattern, from the same time. */
  private @Nullable Picture pattern;

  private @Nullable Dirt dirt;
  private @Nullable BufferedImage image;
  private double scatter;
  private @Nullable Readout latest;

  /**
   * Takes the dark frame, so the unit must be seated and unpowered.
   *
   * @param meter the glass's luminance by another instrument, if there is one
   */
  public CameraSight(Glass glass, Camera camera, Aim aim, Supplier<OptionalDouble> meter) {
    this(glass, camera, aim, meter, new ShadeLog(), USUAL_LEAST);
  }

  /**
   * The same, for a camera that sees one unit after another.
   *
   * @param least the share of normal under which a dot fails, and so dirt on it matters
   */
  public CameraSight(
      Glass glass,
      Camera camera,
      Aim aim,
      Supplier<OptionalDouble> meter,
      ShadeLog log,
      double least) {
    this.log = log;
    this.least = least;
    past = log.past();
    this.glass = glass;
    this.camera = camera;
    this.aim = aim;
    this.meter = meter;
    aimed = aim.grid(glass);
    grid = aimed;
    flat = aim.flat.over(aimed, 0);
    scatter = aim.errors.scatter();
    dark = darkFrame(camera, aim, aimed);
  }

  /** The part's bound on the dimmest dot, as a share of normal. */
  public static double leastShare(Profile part) {
    PartLimit limit = part.limits().get("uniformity");
    Double percent = limit == null ? null : limit.limit().min();
    return percent == null ? USUAL_LEAST : percent / 100;
  }

  private static Picture darkFrame(Camera camera, Aim aim, Grid aimed) {
    Picture dark = camera.take();
    dark.requireSize(aim.width, aim.height);
    requireShade(new Readout(aimed, dark, aim.flat.over(aimed, 0)));
    return dark;
  }

  @Override
  public void lookAfresh() {
    dark = darkFrame(camera, aim, aimed);
    asked = false;
    evidence = null;
    dirt = null;
  }

  private Picture take() {
    image = camera.shoot();
    return Picture.of(image).minus(dark);
  }

  private List<Picture> burst() {
    return Stream.generate(this::take).limit(camera.frames()).toList();
  }

  @Override
  public Optional<Photograph> photograph() {
    return Optional.ofNullable(image).map(pixels -> new Snapshot(pixels, grid));
  }

  static void requireShade(Readout unpowered) {
    if (unpowered.percentile(100) > MOST_STEADY_GLARE) {
      throw new BenchFault(
          "glare, or auto-exposure: the glass shines while it is unpowered; close the hood, keep"
              + " lamps and daylight out, and lock the camera's exposure and gain");
    }
  }

  @Override
  public boolean locate(Consumer<Dots> show) {
    if (asked) {
      return false;
    }
    asked = true;
    show.accept(TestPattern.ALL.on(glass));
    List<Picture> all = burst();
    BufferedImage fullyLit = image;
    Picture mean = Picture.mean(all);
    Exposure exposure = new Exposure(glass, camera, dark, meter);
    exposure.requireSteadyHood(mean);
    if (unlit(mean)) {
      // By turns, since a faulty glass may blink.
      if (meterSeesLight() && unlit(camera.take().minus(dark)) && meterSeesLight()) {
        throw new BenchFault(
            "the light meter sees the glass lit, and the camera does not; uncover the lens, or aim"
                + " the camera again");
      }
      return true;
    }
    Dots irregular = TestPattern.IRREGULAR.on(glass);
    show.accept(irregular);
    Picture half = take();
    image = fullyLit;
    seat(Picture.mean(List.of(mean, half)), irregular);
    evidence = mean;
    pattern = half;
    camera.meanwhile().run();
    dirt = shades(all).orElse(null);
    double normal = new Readout(grid, mean, flat).normal(FLOOR);
    if (normal > PLAINLY_LIT) {
      exposure.requireSteadyDots(new Readout(grid, half, flat).normal(FLOOR) / normal, show);
    }
    return true;
  }

  /** A shade's soft edge would be refused as glare, so it is sought before that is. */
  private Optional<Dirt> shades(List<Picture> all) {
    Burst burst = steady(all);
    Readout first = burst.readouts().get(0);
    requireInPlace(first);
    Optional<Dirt> found =
        pattern == null || first.normal(FLOOR) < PLAINLY_LIT
            ? Optional.empty()
            : new Shades(grid, flat, fullest(all), pattern)
                .dirt(TestPattern.IRREGULAR.on(glass), least);
    if (found.isEmpty()) {
      checked(first);
    }
    return found;
  }

  /**
   * The mean of those in which most dots are lit. Dots that blink would look shaded in that of all.
   */
  private Picture fullest(List<Picture> pictures) {
    int[] counts =
        pictures.stream()
            .map(each -> new Readout(grid, each, flat))
            .mapToInt(each -> lit(each, each.normal(FLOOR)).count())
            .toArray();
    int most = Arrays.stream(counts).max().orElseThrow();
    return Picture.mean(
        IntStream.range(0, counts.length)
            .filter(i -> counts[i] > most - LEAST_BLINKING)
            .mapToObj(pictures::get)
            .toList());
  }

  @Override
  public Optional<Dirt> dirt(String serial) {
    Dirt found = dirt;
    // A dark glass shows nothing of the lens.
    if (evidence == null || (found != null && found.kind() == Dirt.Kind.BANDS)) {
      return Optional.ofNullable(found);
    }
    ShadeLog.Entry now =
        ShadeLog.Entry.of(serial, grid, found == null ? glass.dark() : found.dots());
    log.keep(past.then(now, grid.pixelsADot()));
    if (found != null && past.cameBack(now, grid.pixelsADot())) {
      return Optional.of(new Dirt(Dirt.Kind.ON_THE_GLASS, found.dots(), found.words()));
    }
    if (found != null && past.staysPut(now, grid.pixelsADot())) {
      String words = found.words() + ", just where the camera saw one on the unit before";
      return Optional.of(new Dirt(Dirt.Kind.ON_THE_LENS, found.dots(), words));
    }
    return Optional.ofNullable(found);
  }

  @Override
  public Optional<Dirt> dirtNow() {
    return pattern == null
        ? Optional.empty()
        : new Shades(grid, flat, fullest(burst()), pattern).dirt(TestPattern.ALL.on(glass), least);
  }

  private boolean meterSeesLight() {
    return meter.get().orElse(0) > PLAINLY_LIT * aim.luminance;
  }

  private boolean unlit(Picture picture) {
    return new Readout(grid, picture, flat).normal(FLOOR) == 0;
  }

  private void seat(Picture picture, @Nullable Dots brighter) {
    grid = Fit.refine(Placing.of(aimed, picture, brighter), picture).grid();
    Point left = aimed.outline().at(0, 0.5);
    double moved =
        left.distance(grid.outline().at(0.5, 0.5)) / left.distance(aimed.outline().at(0.5, 0.5));
    flat = aim.flat.over(grid, (moved - 1) * grid.across().length() / 2);
    grid.requireInView(picture, 0);
  }

  @Override
  public Frame look() {
    Readout readout = follow(take());
    latest = readout;
    return frame(checked(readout), readout::level);
  }

  @Override
  public Frame withFaintLight(Frame last) {
    return latest == null ? last : frame(TestPattern.ALL.on(glass), latest::level);
  }

  /** Reads a picture, once the grid has been moved as far as the picture gives cause to. */
  private Readout follow(Picture picture) {
    // Until the unit has shown the pictures asked of it, each look finds it anew.
    if (evidence == null && !unlit(picture)) {
      seat(picture, null);
    }
    Readout readout = new Readout(grid, picture, flat);
    if (evidence == null || !spills(readout)) {
      return readout;
    }
    grid = holding(picture, evidence).orElse(grid);
    return new Readout(grid, picture, flat);
  }

  /**
   * The grid, slipped by whole dots so that it holds both pictures. A unit that draws everything
   * too far to one side looks like one with dead lines on the other, until it lights the rest.
   */
  private Optional<Grid> holding(Picture one, Picture other) {
    List<Integer> slips = IntStream.rangeClosed(-Placing.REACH, Placing.REACH).boxed().toList();
    return slips.stream()
        .flatMap(x -> slips.stream().map(y -> new Point(x, y)))
        .sorted(Comparator.comparingDouble(new Point(0, 0)::distance))
        .map(by -> grid.moved((s, t) -> by))
        .filter(
            slipped ->
                Stream.of(one, other).noneMatch(each -> spills(new Readout(slipped, each, flat))))
        .findFirst();
  }

  @Override
  public Frame gauge() {
    Burst burst = steady(burst());
    Readout first = burst.readouts().get(0);
    Dots lit = checked(first);
    boolean still =
        burst.readouts().stream()
            .allMatch(each -> lit.without(lit(each, each.normal(FLOOR))).isDark());
    return frame(lit, still ? burst::level : first::level);
  }

  private Burst steady(List<Picture> pictures) {
    Readout first = follow(pictures.get(0));
    Stream<Readout> later = pictures.stream().skip(1).map(each -> new Readout(grid, each, flat));
    Burst burst = new Burst(Stream.concat(Stream.of(first), later).toList());
    double normal = first.normal(FLOOR);
    first.requireUnsaturated(normal);
    List<Dots> lit = burst.readouts().stream().map(each -> lit(each, each.normal(FLOOR))).toList();
    // Dots that blink are the unit's doing, as is the noise of one that is far too dim.
    Dots throughout = lit.stream().reduce(Dots::and).orElseThrow();
    scatter = Math.max(aim.errors.scatter(), burst.scatter(throughout));
    if (normal > PLAINLY_LIT) {
      Burst.requireNoDarkBands(lit);
      Burst.requireSteady(scatter);
    }
    return burst;
  }

  private Dots lit(Readout readout, double normal) {
    return normal == 0
        ? glass.dark()
        : readout.above(Math.max(FLOOR / 2, Readout.DARK_SHARE * normal));
  }

  /** The lit dots of a picture that can be believed. */
  private Dots checked(Readout readout) {
    double normal = readout.normal(FLOOR);
    Dots lit = lit(readout, normal);
    readout.requireUnsaturated(normal);
    requireInPlace(readout);
    // Dirt that is known of has soft edges too.
    if (dirt == null) {
      readout.requireCrispEdges(lit);
    }
    readout.requireFit(lit, Math.max(LEAST_SCALE, normal), RESEAT);
    return lit;
  }

  private void requireInPlace(Readout readout) {
    if (spills(readout)) {
      throw new BenchFault(
          "glare, or a unit out of place: the light beside the glass has changed; close the hood, "
              + RESEAT);
    }
    Readout.requireSharp(grid, RESEAT);
  }

  private boolean spills(Readout readout) {
    double normal = readout.normal(FLOOR);
    double allowed = MOST_STRAY_LIGHT + aim.errors.bloom() * normal;
    // Blur reaches the nearer ring, so there only a lit dot counts.
    return strays(readout.ring(Axis.MARGIN), allowed)
        || strays(readout.ring(1), allowed + normal / 2);
  }

  private static boolean strays(double[] ring, double allowed) {
    return Arrays.stream(ring).filter(level -> Math.abs(level) > allowed).count()
        > MOST_STRAY_PLACES;
  }

  /** What a dark dot reads is its neighbours' bloom and noise, so it is given as none. */
  private Frame frame(Dots lit, Frame.Source level) {
    return new Frame(
        glass.width(),
        glass.height(),
        (x, y) -> lit.lit(x, y) ? aim.luminance * level.luminance(x, y) : 0);
  }

  @Override
  public String name() {
    return camera.source().name() + ", aimed on " + aim.taken;
  }

  @Override
  public boolean live() {
    return camera.source().live();
  }

  /** Grows if the last pictures gauged were less steady than those of the aim. */
  @Override
  public double uncertaintyPercent() {
    return aim.uncertaintyPercent(camera.frames(), scatter);
  }
}
