package oledqa.picture;

/** A place on the glass, counted from 0 at the top left. */
public record Dot(int x, int y) {
  @Override
  public String toString() {
    return "(" + x + "," + y + ")";
  }
}
