package oledqa.camera;

/**
 * What a lens's distortion adds to perspective, in pitches. It leaves the corners where they are.
 *
 * @param squeeze moves columns towards the middle or the ends
 * @param sag lowers the middle of every row
 * @param bulge moves the middles of the top and bottom rows apart
 * @param slide moves the middle columns to the right, for a glass away from the lens's axis
 */
record Bend(double squeeze, double sag, double bulge, double slide) {
  static final Bend NONE = new Bend(0, 0, 0);

  Bend(double squeeze, double sag, double bulge) {
    this(squeeze, sag, bulge, 0);
  }

  /** At a place that runs from -1 to 1 across the glass. */
  double across(double s) {
    return (squeeze * s + slide) * (1 - s * s);
  }

  double down(double s, double t) {
    return (sag + bulge * t) * (1 - s * s);
  }

  Bend plus(double moreSqueeze, double moreSag, double moreBulge) {
    return new Bend(squeeze + moreSqueeze, sag + moreSag, bulge + moreBulge, slide);
  }

  Bend slid(double more) {
    return new Bend(squeeze, sag, bulge, slide + more);
  }
}
