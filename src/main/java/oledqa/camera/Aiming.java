package oledqa.camera;

import java.awt.image.BufferedImage;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import oledqa.bench.BenchFault;
import oledqa.bench.Dirt;
import oledqa.picture.Difference;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.picture.Pitch;
import oledqa.picture.TestPattern;

/** Sets a camera up on a known good unit, and refuses a view that could misjudge others. */
public final class Aiming {
  private static final double LEAST_PIXELS = 3.5;

  /**
   * A normal dot's share of white: clear of the noise, with room for a unit over twice as bright.
   */
  private static final double LEAST_EXPOSURE = 0.08;

  private static final double MOST_EXPOSURE = 0.4;
  private static final double MOST_BLOOM = 0.09;
  private static final double LEAST_EVENNESS = 0.7;

  /** A milder shade than fails a unit would still spoil the flat field. */
  private static final double LEAST_CLEAN = 0.76;

  private static final double LEAST_AT_THE_EDGE = 0.5;
  private static final double MOST_UNCERTAINTY = 10;

  private static final String CHECK_PART =
      "check the part and its profile's pitch, and move the camera back, so that its lens distorts"
          + " less";

  private final Glass glass;
  private final Pitch pitch;
  private final Camera camera;
  private final Picture dark;
  private final Exposure exposure;

  /** Takes the dark frame, so the unit must be unpowered. */
  public Aiming(Glass glass, Pitch pitch, Camera camera) {
    this(glass, pitch, camera, OptionalDouble::empty);
  }

  /** The same, with a meter of the glass's luminance, which tells auto-exposure from sag. */
  public Aiming(Glass glass, Pitch pitch, Camera camera, Supplier<OptionalDouble> meter) {
    this.glass = glass;
    this.pitch = pitch;
    this.camera = camera;
    this.dark = camera.take();
    exposure = new Exposure(glass, camera, dark, meter);
  }

  /**
   * Has the unit show two pictures.
   *
   * @param luminance of its lit dots, in cd/m²
   */
  public Aim aim(Consumer<Dots> show, double luminance) {
    Dots every = TestPattern.ALL.on(glass);
    Dots irregular = TestPattern.IRREGULAR.on(glass);
    show.accept(every);
    List<Picture> burst = camera.burst(dark);
    Picture all = Picture.mean(burst);
    show.accept(irregular);
    Picture pattern = camera.take().minus(dark);
    exposure.requireSteadyHood(all);

    Picture both = Picture.mean(List.of(all, pattern));
    Outline silhouette = upright(Silhouette.of(all, every.count()), both, irregular);
    exposure.requireSteadyDots(
        Exposure.total(pattern) / irregular.count() / (Exposure.total(all) / every.count()), show);
    camera.meanwhile().run();
    Grid grid = Survey.of(glass, pitch, silhouette, both);
    // On a busy computer, the fit may take most of the silence that a jig allows.
    camera.meanwhile().run();
    grid.requireInView(all, LEAST_PIXELS);
    Readout raw = new Readout(grid, all, (x, y) -> 1);
    raw.requireUnsaturated(raw.percentile(50));
    Readout.requireSharp(grid, CHECK_PART);
    requireExposure(raw.percentile(50));
    FlatField field = FlatField.fit(grid, raw::level);
    Frame.Source flat = field.over(grid, 0);
    CameraSight.requireShade(new Readout(grid, dark, flat));
    double scatter =
        new Burst(burst.stream().map(each -> new Readout(grid, each, flat)).toList())
            .scatter(every);
    Burst.requireSteady(scatter);
    Readout patterned = new Readout(grid, pattern, flat);
    patterned.requireFit(irregular, 1, CHECK_PART);
    Optional<Dirt> dirt = new Shades(grid, flat, all, pattern).dirt(irregular, LEAST_CLEAN);
    if (dirt.isPresent()) {
      throw unclean(dirt.get());
    }
    camera.meanwhile().run();
    Readout even = new Readout(grid, all, flat);
    requireGood(every, even.above(LEAST_EVENNESS));
    requireGood(irregular, patterned.above(0.5));
    if (every.litDots().stream()
        .anyMatch(dot -> flat.luminance(dot.x(), dot.y()) < LEAST_AT_THE_EDGE * field.middle())) {
      throw new BenchFault(
          "the light falls by half towards an edge; centre the glass, or move back");
    }
    Aim.Errors errors =
        new Aim.Errors(bloom(patterned, every.without(irregular)), scatter, roughness(even, every));
    Aim aim =
        new Aim(
            LocalDate.now(ZoneId.systemDefault()),
            all.width(),
            all.height(),
            pitch,
            grid.outline(),
            grid.bend(),
            grid.blur(),
            field,
            luminance,
            errors);
    if (aim.uncertaintyPercent(camera.frames()) > MOST_UNCERTAINTY) {
      throw new BenchFault(
          "dots could not be compared to within 10 points; average more frames, lower the gain, or"
              + " aim at a more even unit");
    }
    return aim;
  }

  /** A new picture, with the grid of an aim drawn on it. */
  public BufferedImage sketch(Aim aim, Dots lit) {
    return Sketch.of(camera.take(), aim.grid(glass), lit);
  }

  /** The camera may be mounted either way up. */
  private Outline upright(Outline silhouette, Picture pattern, Dots sent) {
    return IntStream.of(0, 2)
        .mapToObj(silhouette::turned)
        .max(
            Comparator.comparingDouble(
                turned ->
                    Placing.likeness(
                        Grid.of(glass, pitch, turned, Grid.USUAL_BLUR), pattern, sent)))
        .orElseThrow();
  }

  private static void requireExposure(double normal) {
    if (normal < LEAST_EXPOSURE || normal > MOST_EXPOSURE) {
      throw new BenchFault(
          String.format(
              Locale.ROOT,
              "a lit dot gives %.0f %% of white, and must give %.0f to %.0f %%; multiply the"
                  + " exposure by about %.1f",
              100 * normal,
              100 * LEAST_EXPOSURE,
              100 * MOST_EXPOSURE,
              0.25 / Math.max(normal, 0.001)));
    }
  }

  private static BenchFault unclean(Dirt dirt) {
    return new BenchFault(
        dirt.kind() == Dirt.Kind.BANDS
            ? dirt.words() + "; lengthen the exposure to several of the panel's frames"
            : "dust or film: " + dirt.words() + "; clean the glass and the lens");
  }

  private void requireGood(Dots sent, Dots seen) {
    if (!seen.equals(sent)) {
      throw new BenchFault(
          "the camera must be aimed at a good unit, seen without a mirror; on this one "
              + new Difference(sent, seen, glass.dark()).describe());
    }
  }

  /** Half of the pattern is lit, so its dark dots get half of what a fully lit glass would give. */
  private static double bloom(Readout pattern, Dots unlit) {
    double bloom =
        2
            * unlit.litDots().stream()
                .mapToDouble(dot -> pattern.level(dot.x(), dot.y()))
                .average()
                .orElseThrow();
    if (bloom > MOST_BLOOM) {
      throw new BenchFault(
          "glare: lit dots veil the dark ones; clean the lens, and line the hood with matt black");
    }
    // A camera that sharpens gives less than none, and is as far off.
    return Math.abs(bloom);
  }

  private static double roughness(Readout even, Dots every) {
    return Math.sqrt(
        every.litDots().stream()
            .mapToDouble(dot -> Math.pow(even.level(dot.x(), dot.y()) - 1, 2))
            .average()
            .orElseThrow());
  }
}
