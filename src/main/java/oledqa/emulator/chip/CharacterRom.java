package oledqa.emulator.chip;

import oledqa.font.FontTable;
import oledqa.font.Glyphs;
import oledqa.picture.Dots;
import oledqa.picture.Glass;

/** The built-in characters of one font table. */
final class CharacterRom {
  private CharacterRom() {}

  /** One row of a character; bit 4 is its leftmost dot. */
  static int row(FontTable table, int code, int y) {
    Dots shape = Glyphs.drawings().shape(table.character(code));
    int bits = 0;
    for (int x = 0; x < Glass.CELL_WIDTH; x++) {
      bits = bits << 1 | (shape.lit(x, y) ? 1 : 0);
    }
    return bits;
  }
}
