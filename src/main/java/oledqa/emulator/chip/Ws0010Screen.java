package oledqa.emulator.chip;

import java.util.List;
import oledqa.emulator.unit.Variant;
import oledqa.picture.Dots;

/** The WS0010's three RAMs, and the settings that turn them into dots. */
final class Ws0010Screen {
  static final int GRAPHIC_WIDTH = 100;

  /** The address of the lower half of the graphic RAM. */
  static final int LOWER_HALF = 0x80;

  private static final long BLINK_INTERVAL = 409_600 * Setup.MICROSECOND;
  private static final int ALL_FIVE = 0x1F;

  final Memory ddram;
  final Memory cgram;
  final Memory graphic;

  boolean graphicMode;
  boolean twoLines;
  boolean tallFont;
  int fontTable;

  /** Set by a font table that the bus width forbids; only a power cycle clears it. */
  boolean garbled;

  boolean cursor;
  boolean blink;

  /** How many places the display has moved to the left. */
  int shift;

  /** Whether the two lines have changed places on the glass. */
  boolean swapped;

  private final Setup setup;
  private final List<CharacterRom> fonts;

  Ws0010Screen(Setup setup) {
    this.setup = setup;
    fonts = CharacterRom.tables(setup, "ws0010-ft", "00", "01", "10", "11");
    ddram = Memory.ddram(setup);
    cgram = Memory.cgram(setup);
    graphic = Memory.graphic(setup, 2, x -> x);
    ddram.fill(' ');
    if (setup.is(Variant.RANDOM_RAM)) {
      cgram.scramble();
      graphic.scramble();
    }
  }

  /** The picture at this moment, with the cursor at a DDRAM address. */
  Dots.Rule dots(int cursorAddress) {
    if (graphicMode) {
      return (x, y) -> (graphic.get(y / 8 * LOWER_HALF + x) >> (y % 8) & 1) == 1;
    }
    boolean blinkPhase = setup.blinkPhase(BLINK_INTERVAL);
    return (x, y) -> (cellRow(x / 5, y, cursorAddress, blinkPhase) >> (4 - x % 5) & 1) == 1;
  }

  private int cellRow(int column, int y, int cursorAddress, boolean blinkPhase) {
    boolean tall = tallFont && !twoLines;
    int height = tall ? 11 : 8;
    int line = y / height;
    int row = y % height;
    if (line > 0 && !twoLines) {
      return 0;
    }
    int address =
        (swapped && twoLines ? 1 - line : line) * 0x40
            + Math.floorMod(column + shift, twoLines ? 64 : 128);
    int bits = glyphRow(ddram.get(address), row, tall);
    if (address == cursorAddress) {
      if (blink && blinkPhase) {
        bits = setup.is(Variant.BLINK_BLANKS) ? 0 : ALL_FIVE;
      }
      if (cursor && row == height - 1) {
        bits = ALL_FIVE;
      }
    }
    return bits;
  }

  private int glyphRow(int code, int row, boolean tall) {
    if (code < 0x10) {
      return cgram.get((tall ? code & 0b110 : code & 0b111) * 8 + row);
    }
    int table = fontTable == 3 && setup.is(Variant.NO_FOURTH_FONT) ? 0 : fontTable;
    return fonts.get(table).row(code, garbled ? (row * 3 + code) % 8 : row);
  }
}
