package oledqa.camera;

import java.awt.image.BufferedImage;
import java.lang.management.ManagementFactory;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import oledqa.Runs;
import oledqa.emulator.Grime;
import oledqa.emulator.Photographer;
import oledqa.emulator.Scene;
import oledqa.part.Profile;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.TestPattern;

/** A glass under an emulated camera, both of which a test can spoil. */
final class Rig implements Source {
  static final Scene PLAIN = new Scene(4, 10, 8, -6, 0.01, 0.18, 0.04, 0.02, 0.3, 0.01, 0.22);

  final Profile part;
  Dots shown;

  /** The light of each dot when it is lit. */
  Frame.Source gain = (x, y) -> 100;

  UnaryOperator<BufferedImage> spoil = image -> image;
  OptionalDouble meter = OptionalDouble.empty();

  /** Processor time, in ns. */
  long rendering;

  private final int width;
  private final int height;
  private Photographer photographer;

  Rig(String part, Scene scene, Scene.Seat seat) {
    this(part, scene, seat, 0, 0);
  }

  Rig(String part, Scene scene, Scene.Seat seat, int width, int height) {
    this.width = width;
    this.height = height;
    this.part = Runs.PARTS.find(part);
    shown = this.part.glass().dark();
    view(scene, seat);
  }

  static Aim aimed(String part, Scene scene) {
    return new Rig(part, scene, Scene.Seat.TRUE).aim();
  }

  /** The plain scene, with these figures. */
  static Scene plain(double blur, double bloom, double banding, double exposure) {
    return new Scene(4, 10, 8, -6, 0.01, blur, bloom, 0.02, 0.3, banding, exposure);
  }

  /** Adds a soft round reflection, placed by shares of the picture. */
  static UnaryOperator<BufferedImage> reflection(double s, double t, double radius, double light) {
    return image -> {
      for (int y = 0; y < image.getHeight(); y++) {
        for (int x = 0; x < image.getWidth(); x++) {
          double away = Math.hypot(x - s * image.getWidth(), y - t * image.getHeight()) / radius;
          double sum =
              Math.pow(((image.getRGB(x, y) & 255) / 255.0 + 0.055) / 1.055, 2.4)
                  + light * Math.exp(-away * away);
          long code = Math.round(255 * (1.055 * Math.pow(sum, 1 / 2.4) - 0.055));
          image.setRGB(x, y, 0x010101 * (int) Math.min(255, code));
        }
      }
      return image;
    };
  }

  void view(Scene scene, Scene.Seat seat) {
    photographer =
        new Photographer(
            part.glass(), part.pitch(), 100, scene, seat, seat.hashCode(), width, height);
  }

  Aim aim() {
    return new Aiming(part.glass(), part.pitch(), camera()).aim(dots -> shown = dots, 100);
  }

  CameraSight sight(Aim aim) {
    return new CameraSight(part.glass(), camera(), aim, () -> meter);
  }

  CameraSight located(Aim aim) {
    CameraSight sight = sight(aim);
    sight.locate(dots -> shown = dots);
    return sight;
  }

  void show(TestPattern pattern) {
    shown = pattern.on(part.glass());
  }

  Frame truth() {
    return new Frame(shown.width(), shown.height(), this::light);
  }

  private double light(int x, int y) {
    return shown.lit(x, y) ? gain.luminance(x, y) : 0;
  }

  void soil(Grime grime, long seed) {
    photographer.soil(grime, seed);
  }

  Camera camera() {
    return new Camera(this, Camera.USUAL_FRAMES, () -> {});
  }

  Picture picture(TestPattern pattern) {
    show(pattern);
    return Picture.of(take(() -> {}));
  }

  @Override
  public BufferedImage take(Runnable meanwhile) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    BufferedImage image = spoil.apply(photographer.shoot(this::light));
    rendering += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
    return image;
  }

  @Override
  public String name() {
    return "rig";
  }
}
