package oledqa.emulator.chip;

import java.util.List;
import oledqa.emulator.unit.Variant;
import oledqa.picture.Dots;

/** The US2066's RAMs, and the settings that turn them into dots. */
final class Us2066Screen {
  private static final long BLINK_INTERVAL = 370 * Setup.MILLISECOND;
  private static final int SEGMENTS = 100;
  private static final int ALL_DOTS = 0x3F;

  /** For each value of OPR, how many codes from 00 are user characters. */
  private static final int[] USER_CHARACTERS = {8, 8, 6, 0};

  /** For each value of UD2 and UD1, which lines are tall; bit 0 is line 1. */
  private static final int[] TALL_LINES = {0b100, 0b010, 0b011, 0b001};

  final Memory ddram;
  final Memory cgram;

  /** How many places each line has moved to the left. */
  final int[] shift = new int[4];

  boolean evenLines = true;
  boolean threeOrFourLines = true;
  boolean sixDots;
  boolean doubleHeight;
  int tallFormat = 0b11;
  boolean dotScroll = true;
  int scrollMask = 0b1111;
  int scroll;
  boolean cursor;
  boolean blink;
  boolean invertingCursor;
  boolean cgramBlink;
  boolean reverse;
  boolean flipRows;
  boolean flipColumns;
  int segmentPins = 0x10;
  int rom = 1;
  int opr = 1;

  private final Setup setup;
  private final List<CharacterRom> roms;

  Us2066Screen(Setup setup) {
    this.setup = setup;
    roms = CharacterRom.tables(setup, "us2066-rom-", "A", "B", "C");
    ddram = Memory.ddram(setup);
    cgram = Memory.cgram(setup);
    ddram.fill(' ');
    if (setup.is(Variant.RANDOM_RAM)) {
      ddram.scramble();
      cgram.scramble();
    }
    flipColumns = setup.is(Variant.STRAPPED_MIRRORED);
  }

  Us2066Lines lines() {
    return Us2066Lines.of(threeOrFourLines, evenLines);
  }

  /** The picture at this moment, with the cursor at a DDRAM address. */
  Dots.Rule dots(int cursorAddress) {
    Us2066Lines lines = lines();
    int rows = 8 * lines.count();
    boolean blinkPhase = setup.blinkPhase(BLINK_INTERVAL);
    return (x, y) -> {
      int column = column(x);
      return y < rows
          && column >= 0
          && reverse != dot(lines, column, flipRows ? rows - 1 - y : y, cursorAddress, blinkPhase);
    };
  }

  /** Which column of the picture reaches a column of glass that is wired odd and even. */
  private int column(int x) {
    int half = SEGMENTS / 2;
    int pad = (x % 2 * half + x / 2 + ((segmentPins & 0x20) == 0 ? 0 : half)) % SEGMENTS;
    int column = (segmentPins & 0x10) == 0 ? pad : pad % half * 2 + pad / half;
    int span = setup.is(Variant.OFF_CENTRE_GLASS) ? SEGMENTS : setup.profile().glass().width();
    return flipColumns ? span - 1 - column : column;
  }

  private boolean dot(Us2066Lines lines, int column, int y, int cursorAddress, boolean blinkPhase) {
    int line = 0;
    int row = y;
    while (row >= height(line)) {
      row -= height(line++);
    }
    row = row * 8 / height(line);
    int pitch = sixDots ? 6 : 5;
    int scrolled = dotScroll && (scrollMask >> line & 1) == 1 ? column + scroll : column;
    int address = lines.address(line, scrolled / pitch + shift[line]);
    int bits = glyphRow(ddram.get(lines.cell(address)), row, blinkPhase);
    if (address == cursorAddress) {
      bits = withCursor(bits, row, blinkPhase);
    }
    return (bits >> (pitch - 1 - scrolled % pitch) & 1) == 1;
  }

  private int height(int line) {
    return doubleHeight && (TALL_LINES[tallFormat] >> line & 1) == 1 ? 16 : 8;
  }

  private int withCursor(int bits, int row, boolean blinkPhase) {
    if (invertingCursor && !setup.is(Variant.CURSOR_DOES_NOT_INVERT)) {
      return ~bits;
    }
    boolean underline = cursor && row == 7 && !invertingCursor;
    return underline || (blink && blinkPhase) ? ALL_DOTS : bits;
  }

  private int glyphRow(int code, int row, boolean blinkPhase) {
    boolean copy = opr == 0 && code < 0x10;
    if (code >= USER_CHARACTERS[opr] && !copy) {
      int bits = roms.get(rom).row(code, row);
      return sixDots ? bits << 1 : bits;
    }
    int bits = code >= 8 && setup.is(Variant.NO_CGRAM_COPIES) ? 0 : cgram.get(code % 8 * 8 + row);
    if (cgramBlink && blinkPhase) {
      int leftmost = sixDots ? 0x20 : 0x10;
      return (bits & 0x80) != 0 ? 0 : (bits & 0x40) != 0 ? bits & ~leftmost : bits;
    }
    return bits;
  }
}
