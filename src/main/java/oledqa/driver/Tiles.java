package oledqa.driver;

import java.util.ArrayList;
import java.util.List;
import oledqa.input.InputException;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.trace.Trace;

/** Draws a picture on a character controller, out of its eight user-defined characters. */
final class Tiles {
  private static final int USER_CHARACTERS = 8;
  private static final int SET_CGRAM_ADDRESS = 0x40;
  private static final int SET_DDRAM_ADDRESS = 0x80;
  private static final int LINE_STRIDE = 0x40;

  private Tiles() {}

  static Trace draw(Glass glass, Dots picture) {
    List<Dots> tiles = new ArrayList<>();
    Trace.Builder text = new Trace.Builder();
    for (int line = 0; line < glass.lines(); line++) {
      text.commands(SET_DDRAM_ADDRESS + line * LINE_STRIDE);
      for (int column = 0; column < glass.columns(); column++) {
        Dots tile = Glass.cell(picture, line, column);
        if (!tiles.contains(tile)) {
          tiles.add(tile);
        }
        text.data(tiles.indexOf(tile));
      }
    }
    if (tiles.size() > USER_CHARACTERS) {
      throw new InputException(
          "this picture has "
              + tiles.size()
              + " different cells; a character controller can show 8");
    }
    Trace.Builder trace = new Trace.Builder().commands(SET_CGRAM_ADDRESS);
    for (Dots tile : tiles) {
      for (int y = 0; y < Glass.CELL_HEIGHT; y++) {
        trace.data(Glass.cellRow(tile, y));
      }
    }
    text.build().tokens().forEach(trace::add);
    return trace.build();
  }
}
