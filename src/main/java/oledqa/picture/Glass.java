package oledqa.picture;

/**
 * The shape and colour of a module's panel.
 *
 * @param width dots across, without the gaps between character cells
 * @param height dots down
 * @param cells whether the dots are grouped into character cells with gaps between them
 * @param colour the colour of the light, such as "yellow" or "white"
 */
public record Glass(int width, int height, boolean cells, String colour) {
  public static final int CELL_WIDTH = 5;
  public static final int CELL_HEIGHT = 8;

  /** Characters that fit on one line. */
  public int columns() {
    return width / CELL_WIDTH;
  }

  /** Lines of characters that fit. */
  public int lines() {
    return height / CELL_HEIGHT;
  }

  /** One character cell of a picture; lines and columns count from 0. */
  public static Dots cell(Dots picture, int line, int column) {
    return picture.crop(column * CELL_WIDTH, line * CELL_HEIGHT, CELL_WIDTH, CELL_HEIGHT);
  }

  /** One row of a character cell as a controller holds it: bit 4 is the leftmost dot. */
  public static int cellRow(Dots cell, int y) {
    int bits = 0;
    for (int x = 0; x < CELL_WIDTH; x++) {
      bits = (bits << 1) | (cell.lit(x, y) ? 1 : 0);
    }
    return bits;
  }

  /** A picture of this size. */
  public Dots picture(Dots.Rule rule) {
    return Dots.of(width, height, rule);
  }

  /** The picture with nothing lit. */
  public Dots dark() {
    return picture((x, y) -> false);
  }

  /** The picture that has these cells, by line and then by column. */
  public Dots of(Dots[][] all) {
    return picture(
        (x, y) ->
            x / CELL_WIDTH < columns()
                && all[y / CELL_HEIGHT][x / CELL_WIDTH].lit(x % CELL_WIDTH, y % CELL_HEIGHT));
  }
}
