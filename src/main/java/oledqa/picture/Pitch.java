package oledqa.picture;

/** Where the dots of a glass lie, in mm. */
public record Pitch(Spacing across, Spacing down) {
  /**
   * The dots along one axis.
   *
   * @param dot from one dot to the next
   * @param size the part of that which gives light
   * @param cell from one character cell to the next, the gap included
   */
  public record Spacing(double dot, double size, double cell) {}

  /** For a profile that gives none: square dots, and a gap of one dot between cells. */
  public static Pitch assumed(Glass glass) {
    int gap = glass.cells() ? 1 : 0;
    return new Pitch(
        new Spacing(1, 0.9, Glass.CELL_WIDTH + gap), new Spacing(1, 0.9, Glass.CELL_HEIGHT + gap));
  }
}
