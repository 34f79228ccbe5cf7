package oledqa.camera;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import oledqa.input.AtomicFile;
import oledqa.input.Setting;
import oledqa.part.PitchReader;
import oledqa.picture.Glass;
import oledqa.picture.Pitch;

/**
 * What a camera saw of a known good unit: where the glass is, and how to weigh each dot's light.
 */
public final class Aim {
  /**
   * What stands between a dot's true light and its reading, as shares of normal.
   *
   * @param bloom of a dot's light that lands on other dots
   * @param scatter of one dot from picture to picture
   * @param roughness of the reference unit, about the flat field
   */
  record Errors(double bloom, double scatter, double roughness) {}

  /** Points lost to the fit, to the shape of the blur, and to a unit's place in the flat field. */
  private static final double MODEL_POINTS = 1.5;

  /**
   * A dot in a corner loses most of the bloom that one in the middle gets back from its fellows.
   */
  private static final double BLOOM_WEIGHT = 0.55;

  /** The worst of some thousands of dots, on a unit half as bright as the reference. */
  private static final double DEVIATIONS = 4;

  /** The reference's roughness may be its own, or moiré and dust; so all of it counts. */
  private static final double ROUGHNESS_WEIGHT = 1.8;

  final LocalDate taken;
  final int width;
  final int height;

  /** Kept here, since a lot goes by the profile as it was when the lot was opened. */
  final Pitch pitch;

  final Outline outline;
  final Bend bend;
  final double blur;
  final FlatField flat;

  /** Of the reference unit, in cd/m². */
  final double luminance;

  final Errors errors;

  Aim(
      LocalDate taken,
      int width,
      int height,
      Pitch pitch,
      Outline outline,
      Bend bend,
      double blur,
      FlatField flat,
      double luminance,
      Errors errors) {
    this.taken = taken;
    this.width = width;
    this.height = height;
    this.pitch = pitch;
    this.outline = outline;
    this.bend = bend;
    this.blur = blur;
    this.flat = flat;
    this.luminance = luminance;
    this.errors = errors;
  }

  Grid grid(Glass glass) {
    return Grid.of(glass, pitch, outline, blur).bent(bend);
  }

  public Outline outline() {
    return outline;
  }

  /** How well a dot near the 70 % limit is compared with normal, in percentage points. */
  public double uncertaintyPercent(int frames) {
    return uncertaintyPercent(frames, errors.scatter());
  }

  double uncertaintyPercent(int frames, double scatter) {
    double random =
        Math.hypot(DEVIATIONS * scatter / Math.sqrt(frames), ROUGHNESS_WEIGHT * errors.roughness());
    double points = 100 * BLOOM_WEIGHT * errors.bloom() + Math.hypot(MODEL_POINTS, 100 * random);
    return Math.ceil(10 * points) / 10;
  }

  public static Aim read(Path file, Glass glass) {
    Setting top =
        Setting.read(file)
            .only(
                "taken",
                "width",
                "height",
                "pitch",
                "corners",
                "squeeze",
                "sag",
                "bulge",
                "blur",
                "flat",
                "luminance",
                "bloom",
                "scatter",
                "roughness");
    List<Double> weights = top.get("flat").items().stream().map(Setting::number).toList();
    if (weights.size() != FlatField.TERMS || weights.get(0) <= 0) {
      throw top.get("flat").problem("must be " + FlatField.TERMS + " numbers, the first above 0");
    }
    return new Aim(
        top.get("taken").date(),
        top.get("width").whole(1, ImageFiles.MOST_PIXELS),
        top.get("height").whole(1, ImageFiles.MOST_PIXELS),
        PitchReader.read(top.get("pitch"), glass),
        top.get("corners").parse(Outline::parse),
        new Bend(top.get("squeeze").number(), top.get("sag").number(), top.get("bulge").number()),
        within(top.get("blur"), 0.05, Readout.MOST_BLUR),
        new FlatField(weights),
        top.get("luminance").positive(),
        new Errors(
            within(top.get("bloom"), 0, 1),
            within(top.get("scatter"), 0, 1),
            within(top.get("roughness"), 0, 1)));
  }

  private static double within(Setting value, double least, double most) {
    if (value.number() < least || value.number() > most) {
      throw value.problem("must be from " + least + " to " + most + "; aim the camera again");
    }
    return value.number();
  }

  public void write(Path file, Glass glass) {
    List<String> lines =
        List.of(
            "# Written by 'oledqa camera aim'. Aim again whenever the camera is moved or set anew.",
            "taken: " + taken,
            "width: " + width,
            "height: " + height,
            "pitch:",
            "  dot: " + pair(Pitch.Spacing::dot),
            "  size: "
                + pair(Pitch.Spacing::size)
                + (glass.cells() ? "\n  cell: " + pair(Pitch.Spacing::cell) : ""),
            "corners: " + outline,
            "squeeze: " + decimal(bend.squeeze()),
            "sag: " + decimal(bend.sag()),
            "bulge: " + decimal(bend.bulge()),
            "blur: " + decimal(blur),
            flat.weights().stream().map(Aim::decimal).collect(joining(", ", "flat: [", "]")),
            "luminance: " + decimal(luminance),
            "bloom: " + decimal(errors.bloom()),
            "scatter: " + decimal(errors.scatter()),
            "roughness: " + decimal(errors.roughness()));
    AtomicFile.replace(file, (String.join("\n", lines) + "\n").getBytes(UTF_8));
  }

  private String pair(ToDoubleFunction<Pitch.Spacing> figure) {
    return "["
        + decimal(figure.applyAsDouble(pitch.across()))
        + ", "
        + decimal(figure.applyAsDouble(pitch.down()))
        + "]";
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.6f", value);
  }
}
