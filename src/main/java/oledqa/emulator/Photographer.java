package oledqa.emulator;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.picture.Pitch;
import org.jspecify.annotations.Nullable;

/** Renders what a camera would record of one seated unit: through a lens, on an 8-bit sensor. */
public final class Photographer {
  private static final int LEVELS = 8192;

  /**
   * Light that leaks under the hood, and the noise of a dark pixel, as shares of a typical dot's.
   */
  private static final double AMBIENT = 0.015;

  private static final double DARK_NOISE = 0.2;
  private static final double BAND_DOTS = 11;

  /** The most by which auto-exposure multiplies the light. */
  private static final double MOST_GAIN = 8;

  private static final float[] NORMAL_DEVIATES = deviates();

  private final Glass glass;
  private final Scene scene;
  private final double typical;
  private final Projection projection;
  private final Lens lens;
  private final SplittableRandom random;
  private final int[] palette = new int[LEVELS];
  private double[] lastDots = {};
  private float[] lastPixels = {};
  private @Nullable Grime grime;

  /** The share of each pixel's light that the grime lets through; empty if there is none. */
  private float[] shade = {};

  /**
   * Takes pictures just large enough for the glass.
   *
   * @param typical the luminance for which the exposure is set
   */
  public Photographer(
      Glass glass, Pitch pitch, double typical, Scene scene, Scene.Seat seat, long seed) {
    this(glass, typical, scene, new Projection(glass, pitch, scene, seat, 0, 0), seed);
  }

  /** Takes pictures of at least this size. */
  public Photographer(
      Glass glass,
      Pitch pitch,
      double typical,
      Scene scene,
      Scene.Seat seat,
      long seed,
      int width,
      int height) {
    this(glass, typical, scene, new Projection(glass, pitch, scene, seat, width, height), seed);
  }

  private Photographer(Glass glass, double typical, Scene scene, Projection projection, long seed) {
    this.glass = glass;
    this.typical = typical;
    this.scene = scene;
    this.projection = projection;
    lens = new Lens(scene, projection.width(), projection.height());
    random = new SplittableRandom(seed);
    boolean yellow = glass.colour().equals("yellow");
    for (int i = 0; i < LEVELS; i++) {
      double light = i / (LEVELS - 1.0);
      int full = encode(light);
      palette[i] =
          yellow ? full << 16 | encode(0.85 * light) << 8 | encode(0.04 * light) : full * 0x010101;
    }
  }

  private static int encode(double light) {
    return (int)
        Math.round(
            255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055));
  }

  /** Each row of a picture starts somewhere in these; drawing one for each pixel is too slow. */
  private static float[] deviates() {
    SplittableRandom random = new SplittableRandom(1);
    float[] deviates = new float[1 << 17];
    for (int i = 0; i < deviates.length; i++) {
      deviates[i] = (float) random.nextGaussian();
    }
    return deviates;
  }

  /** Spoils the pictures from now on. The seed picks where, and how badly. */
  public void soil(Grime kind, long seed) {
    DoubleBinaryOperator passes = kind.shade(glass.width(), glass.height(), seed);
    grime = kind;
    lastDots = new double[0];
    if (kind.onTheGlass()) {
      shade = projection.through(passes, scene.pixelsADot());
      return;
    }
    int width = projection.width();
    shade = new float[width * projection.height()];
    for (int i = 0; i < shade.length; i++) {
      int row = i / width;
      shade[i] =
          (float)
              passes.applyAsDouble(
                  (i % width - width / 2.0) / scene.pixelsADot(),
                  (row - projection.height() / 2.0) / scene.pixelsADot());
    }
  }

  /** Cleans the glass, and only that. */
  public void wipe() {
    if (grime != null && grime.onTheGlass()) {
      grime = null;
      shade = new float[0];
      lastDots = new double[0];
    }
  }

  /** Auto-exposure brings the mean of the glass towards that of a typical one, fully lit. */
  private double automaticGain(double[] dots) {
    return grime == Grime.AUTO_EXPOSURE
        ? 1 / Math.max(1 / MOST_GAIN, Arrays.stream(dots).average().orElseThrow())
        : 1;
  }

  /** A picture of dots with this light, in cd/m². No two have the same noise or bands. */
  public BufferedImage shoot(Frame.Source light) {
    int across = glass.width();
    double[] dots = new double[across * glass.height()];
    Arrays.setAll(dots, i -> light.luminance(i % across, i / across) / typical);
    if (!Arrays.equals(dots, lastDots)) {
      lastDots = dots;
      float[] sharp = projection.project((x, y) -> dots[y * across + x]);
      for (int i = 0; i < shade.length; i++) {
        sharp[i] *= shade[i];
      }
      lastPixels = lens.pass(sharp);
    }
    int width = projection.width();
    BufferedImage image = new BufferedImage(width, projection.height(), BufferedImage.TYPE_INT_RGB);
    int[] rgb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    double phase = random.nextDouble();
    float noise = (float) scene.noise();
    float gain = (float) (automaticGain(dots) * scene.exposure() * (LEVELS - 1));
    for (int y = 0; y < projection.height(); y++) {
      double cycles = phase + y / (BAND_DOTS * scene.pixelsADot());
      float band = (float) (1 + scene.banding() * Math.sin(2 * Math.PI * cycles));
      int start = random.nextInt(NORMAL_DEVIATES.length);
      for (int x = 0; x < width; x++) {
        float value = band * lastPixels[y * width + x] + (float) AMBIENT;
        float spread = noise * (float) Math.sqrt(value + (float) (DARK_NOISE * DARK_NOISE));
        value += spread * NORMAL_DEVIATES[(start + x) & (NORMAL_DEVIATES.length - 1)];
        rgb[y * width + x] =
            palette[Math.max(0, Math.min(LEVELS - 1, (int) (gain * value + 0.5f)))];
      }
    }
    return image;
  }
}
