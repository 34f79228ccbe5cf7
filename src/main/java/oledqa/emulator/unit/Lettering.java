package oledqa.emulator.unit;

import java.util.SplittableRandom;
import oledqa.font.FontTable;
import oledqa.font.Glyphs;
import oledqa.font.StandInFontRom;
import oledqa.picture.Dots;
import oledqa.picture.Glass;

/**
 * The shapes in a unit's ROMs. Style 0 is the project's own; any other departs from it in a few
 * dots, and a negative one is another face besides.
 */
public record Lettering(int style) {

  /** One row of a glyph; bit 4 is its leftmost dot. */
  public int row(FontTable table, int code, int y) {
    Dots shape = Glyphs.drawings().shape(table.character(code));
    // Dots and solid blocks are the same from any maker.
    boolean plain = style == 0 || shape.count() < 8 || shape.count() >= 35;
    int bits = Glass.cellRow(shape, y);
    if (plain) {
      return bits;
    }
    return (style < 0 ? face(shape, y) : bits) ^ departure(table, code, y);
  }

  /** Slanted, bold, or set a row lower. */
  private int face(Dots shape, int y) {
    int bits = Glass.cellRow(shape, y);
    return switch (Math.floorMod(style, 3)) {
      case 0 -> y < 2 ? bits >> 1 : bits;
      case 1 -> bits | ((bits & 0x10) >> 1);
      default -> Glass.cellRow(shape, y - 1);
    };
  }

  /** Another maker's glyph differs in a few dots, and from one table to the next. */
  private int departure(FontTable table, int code, int y) {
    SplittableRandom random =
        new SplittableRandom((long) style * table.name().hashCode() * 256 + code);
    int bits = 0;
    for (int dot = 0; dot < 3; dot++) {
      int column = random.nextInt(Glass.CELL_WIDTH);
      bits |= random.nextInt(Glass.CELL_HEIGHT - 1) == y ? 1 << column : 0;
    }
    return bits;
  }

  /** Another issue of the font ROM differs here and there. */
  public byte[] fontRom() {
    byte[] content = StandInFontRom.content();
    new SplittableRandom(style)
        .ints(style == 0 ? 0 : 64, 0, content.length)
        .forEach(address -> content[address] ^= 0x10);
    return content;
  }
}
