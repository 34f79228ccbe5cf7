package oledqa.camera;

import oledqa.picture.Glass;
import oledqa.picture.Pitch;

/**
 * The dots along one axis of a glass, measured in dot pitches from the edge of the first.
 *
 * @param size of the part of a dot that gives light
 * @param gap what a character cell adds after its dots
 */
record Ruler(int dots, int perCell, double size, double gap) {
  static Ruler across(Glass glass, Pitch pitch) {
    return of(glass.width(), Glass.CELL_WIDTH, pitch.across());
  }

  static Ruler down(Glass glass, Pitch pitch) {
    return of(glass.height(), Glass.CELL_HEIGHT, pitch.down());
  }

  private static Ruler of(int dots, int perCell, Pitch.Spacing mm) {
    return new Ruler(dots, perCell, mm.size() / mm.dot(), mm.cell() / mm.dot() - perCell);
  }

  boolean hasCells() {
    return gap > 0.01;
  }

  /** Cells go on beyond either end of the glass. */
  double start(int dot) {
    int cells = Math.floorDiv(dot, perCell);
    return dot + cells * gap;
  }

  double centre(int dot) {
    return start(dot) + size / 2;
  }

  double end(int dot) {
    return start(dot) + size;
  }

  /** The dot whose centre is nearest to a place. */
  int nearest(double place) {
    int cell = (int) Math.floor((place - size / 2 + (1 + gap) / 2) / (perCell + gap));
    long within = Math.round(place - centre(cell * perCell));
    return cell * perCell + (int) Math.max(0, Math.min(perCell - 1, within));
  }

  double length() {
    return end(dots - 1);
  }
}
