package oledqa.camera;

/** A place in a picture, in pixels from the centre of its top left one. */
public record Point(double x, double y) {
  double distance(Point other) {
    return Math.hypot(x - other.x, y - other.y);
  }
}
