package oledqa.bench;

/** A light meter over the whole glass, in the dark. */
public interface Photometer {
  /**
   * One exposure.
   *
   * @param luminance the mean over all dots, lit or not, in cd/m²
   * @param x the CIE 1931 x coordinate
   * @param y the CIE 1931 y coordinate
   */
  record Light(Reading luminance, Reading x, Reading y) {}

  Light measure();

  /** False if its luminance is in unknown units, fit only for ratios. */
  default boolean absolute() {
    return true;
  }
}
