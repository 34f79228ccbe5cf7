package oledqa.emulator.chip;

import java.util.BitSet;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.Specimen;
import oledqa.font.FontTable;
import oledqa.font.Glyphs;
import org.jspecify.annotations.Nullable;

/** What is wrong with the characters of a unit's ROM, in every table. */
final class GlyphFaults {
  private final BitSet wrong = new BitSet();
  private final BitSet blank = new BitSet();
  private final BitSet deadRows = new BitSet();

  private GlyphFaults() {}

  /** Null if nothing is. */
  static @Nullable GlyphFaults of(Specimen specimen) {
    GlyphFaults faults = new GlyphFaults();
    for (Fault fault : specimen.faults()) {
      switch (fault.kind()) {
        case WRONG_GLYPH -> faults.wrong.set(fault.hex(0));
        case BLANK_GLYPH -> faults.blank.set(fault.hex(0));
        case DEAD_GLYPH_ROW -> faults.deadRows.set(fault.whole(0));
        default -> {}
      }
    }
    boolean sound = faults.wrong.isEmpty() && faults.blank.isEmpty() && faults.deadRows.isEmpty();
    return sound ? null : faults;
  }

  boolean dark(int code, int y) {
    return blank.get(code) || deadRows.get(y);
  }

  /** The code whose shape is shown. A wrong one shows as 8, or as B if it should look like 8. */
  int shown(FontTable table, int code) {
    if (!wrong.get(code)) {
      return code;
    }
    Glyphs glyphs = Glyphs.drawings();
    return glyphs.shape(table.character(code)).equals(glyphs.shape('8')) ? 'B' : '8';
  }
}
