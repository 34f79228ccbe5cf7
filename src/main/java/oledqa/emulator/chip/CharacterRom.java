package oledqa.emulator.chip;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import oledqa.emulator.unit.FaultKind;
import oledqa.font.FontTable;
import oledqa.font.Glyphs;
import oledqa.picture.Dots;
import oledqa.picture.Glass;

/** The built-in characters of one font table. */
record CharacterRom(FontTable table, long style) {
  /** A controller's tables, by name. On a faulty unit, one holds the next one's characters. */
  static List<CharacterRom> tables(Setup setup, String prefix, String... names) {
    List<CharacterRom> tables = new ArrayList<>();
    for (String name : names) {
      boolean wrong = setup.specimen().fault(FaultKind.WRONG_FONT, name).isPresent();
      String held = wrong ? names[(tables.size() + 1) % names.length] : name;
      FontTable table = FontTable.named(prefix + held.toLowerCase(Locale.ROOT));
      tables.add(new CharacterRom(table, (long) setup.specimen().glyphStyle() * held.hashCode()));
    }
    return tables;
  }

  /** One row of a character; bit 4 is its leftmost dot. */
  int row(int code, int y) {
    Dots shape = Glyphs.drawings().shape(table.character(code));
    // Dots and solid blocks are the same from any maker.
    boolean plain = style == 0 || shape.count() < 8 || shape.count() >= 35;
    return Glass.cellRow(shape, y) ^ (plain ? 0 : departure(code, y));
  }

  /** Another maker's glyph differs in a few dots, and from one table to the next. */
  private int departure(int code, int y) {
    SplittableRandom random = new SplittableRandom(style * 256 + code);
    int bits = 0;
    for (int dot = 0; dot < 3; dot++) {
      int column = random.nextInt(Glass.CELL_WIDTH);
      bits |= random.nextInt(Glass.CELL_HEIGHT - 1) == y ? 1 << column : 0;
    }
    return bits;
  }
}
