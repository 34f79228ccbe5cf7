package oledqa.emulator;

import java.util.SplittableRandom;

/**
 * How an emulated camera sees the socket.
 *
 * @param pixelsADot where a dot is smallest
 * @param turn of the camera about its axis, in degrees
 * @param yaw of the glass about its short axis, in degrees; with {@code tilt}, this gives keystone
 * @param barrel the share by which the lens draws the picture's corners in
 * @param blur the standard deviation of the lens's, in dots
 * @param bloom the share of the light that spreads over the dots around
 * @param noise of a pixel on a typical lit dot, as a share of its light
 * @param vignetting the share of the light lost in the picture's corners
 * @param banding how far a rolling shutter's bands rise and fall, as a share of the light
 * @param exposure a typical lit dot's share of white
 */
public record Scene(
    double pixelsADot,
    double turn,
    double yaw,
    double tilt,
    double barrel,
    double blur,
    double bloom,
    double noise,
    double vignetting,
    double banding,
    double exposure) {
  /** A camera in working order. Every fourth has the fewest pixels and the greatest turn. */
  public static Scene drawn(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean hardest = seed % 4 == 0;
    return new Scene(
        hardest ? 4 : random.nextDouble(4, 6),
        hardest ? (seed % 8 == 0 ? 10 : -10) : random.nextDouble(-10, 10),
        random.nextDouble(-10, 10),
        random.nextDouble(-10, 10),
        random.nextDouble(0, 0.02),
        random.nextDouble(0.1, 0.25),
        random.nextDouble(0.01, 0.05),
        random.nextDouble(0.01, 0.03),
        random.nextDouble(0.1, 0.35),
        random.nextDouble(0.005, 0.02),
        random.nextDouble(0.2, 0.26));
  }

  /**
   * How a unit sits in the socket.
   *
   * @param right and {@code down} are in dots
   * @param turn in degrees
   */
  public record Seat(double right, double down, double turn) {
    public static final Seat TRUE = new Seat(0, 0, 0);

    public static Seat drawn(long seed) {
      SplittableRandom random = new SplittableRandom(seed).split();
      return new Seat(
          random.nextDouble(-2, 2), random.nextDouble(-2, 2), random.nextDouble(-0.5, 0.5));
    }
  }
}
