package oledqa.emulator.chip;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import oledqa.emulator.unit.FaultKind;
import oledqa.emulator.unit.Lettering;
import oledqa.font.FontTable;
import org.jspecify.annotations.Nullable;

/** The built-in characters of one font table. */
final class CharacterRom {
  private static final int ROWS = 16;
  private static final int KNOWN = 0x40;

  private final FontTable table;
  private final Lettering lettering;
  private final @Nullable GlyphFaults faults;

  /** The rows that have been worked out, since every look asks for each of them five times. */
  private final byte[] rows = new byte[256 * ROWS];

  private CharacterRom(FontTable table, Lettering lettering, @Nullable GlyphFaults faults) {
    this.table = table;
    this.lettering = lettering;
    this.faults = faults;
  }

  /** A controller's tables, by name. On a faulty unit, one holds the next one's characters. */
  static List<CharacterRom> tables(Setup setup, String prefix, String... names) {
    List<CharacterRom> tables = new ArrayList<>();
    GlyphFaults faults = GlyphFaults.of(setup.specimen());
    for (String name : names) {
      boolean wrong = setup.specimen().fault(FaultKind.WRONG_FONT, name).isPresent();
      String held = wrong ? names[(tables.size() + 1) % names.length] : name;
      tables.add(
          new CharacterRom(
              FontTable.named(prefix + held.toLowerCase(Locale.ROOT)),
              new Lettering(setup.specimen().glyphStyle()),
              faults));
    }
    return tables;
  }

  /** One row of a character; bit 4 is its leftmost dot. */
  int row(int code, int y) {
    int at = code * ROWS + y;
    if (rows[at] == 0) {
      rows[at] = (byte) (KNOWN | drawn(code, y));
    }
    return rows[at] & ~KNOWN;
  }

  private int drawn(int code, int y) {
    if (faults == null) {
      return lettering.row(table, code, y);
    }
    return faults.dark(code, y) ? 0 : lettering.row(table, faults.shown(table, code), y);
  }
}
