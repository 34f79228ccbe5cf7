package oledqa.emulator;

import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import oledqa.input.Names;

/** What may be wrong with an emulated camera's view, through no fault of the unit. Internal. */
public enum Grime {
  /** Two opaque specks on the glass, 0.6 to 0.8 of a dot wide. A wipe removes them. */
  DUST,
  /** A speck out of focus, which stays put in the picture. A wipe leaves it. */
  LENS_DUST,
  /** A smear or a piece of film on the glass, with a soft edge or a sharp one. */
  FILM,
  /** A rolling shutter's bands, at the same place in every picture. */
  STILL_BANDS,
  /** The camera raises its gain as the picture darkens. */
  AUTO_EXPOSURE;

  /** By its name on the command line. */
  public static Grime named(String name) {
    return Names.find("kind of dirt", name, Grime.class);
  }

  /** The share of the light that gets through, at a place in dots from the middle of the glass. */
  DoubleBinaryOperator shade(int across, int down, long seed) {
    SplittableRandom random = new SplittableRandom(seed).split();
    double x = random.nextDouble(-0.4, 0.4) * across;
    double y = random.nextDouble(-0.25, 0.25) * down;
    double depth = random.nextDouble(0.45, 0.7);
    switch (this) {
      case DUST -> {
        double radius = random.nextDouble(0.3, 0.4);
        double otherX = random.nextDouble(-0.4, 0.4) * across;
        double otherY = random.nextDouble(-0.4, 0.4) * down;
        return (u, v) ->
            Math.min(Math.hypot(u - x, v - y), Math.hypot(u - otherX, v - otherY)) < radius ? 0 : 1;
      }
      case LENS_DUST -> {
        double radius = random.nextDouble(1.2, 3);
        return (u, v) -> 1 - depth * Math.exp(-Math.pow(Math.hypot(u - x, v - y) / radius, 2));
      }
      case FILM -> {
        double radius = random.nextDouble(3, 12);
        double edge = random.nextBoolean() ? 0.05 : 1.5;
        return (u, v) ->
            1 - depth / (1 + Math.exp((Math.hypot(u - x, 1.5 * (v - y)) - radius) / edge));
      }
      case STILL_BANDS -> {
        double period = random.nextDouble(5, 14);
        return (u, v) -> 1 - depth * (0.5 + 0.5 * Math.sin(2 * Math.PI * (v - y) / period));
      }
      default -> {
        return (u, v) -> 1;
      }
    }
  }

  boolean onTheGlass() {
    return this == DUST || this == FILM;
  }
}
