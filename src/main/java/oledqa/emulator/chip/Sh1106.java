package oledqa.emulator.chip;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import oledqa.bench.Register;

/**
 * An SH1106, as far as it matters when one is sold as an SSD1306: 132 columns with the glass in the
 * middle, page mode only, a pump that is on from reset, and a RAM that can be read over I2C. It
 * passes over the opcodes that it lacks, and so takes their arguments as commands.
 */
final class Sh1106 implements Controller {
  private static final int COLUMNS = 132;
  private static final int MARGIN = 2;
  private static final int NONE = -1;
  private static final Set<Integer> WITH_ARGUMENT =
      Set.of(0x81, 0xA8, 0xAD, 0xD3, 0xD5, 0xD9, 0xDA, 0xDB);

  private final Setup setup;
  private final Memory ram;
  private final DataStrobe strobe;

  /**
   * The last byte of each on/off pair of commands (A0, A4, A6, AE), and each argument, by opcode.
   */
  private final Map<Integer, Integer> settings = new HashMap<>();

  private int awaitingArgument = NONE;
  private int page;
  private int column;
  private int dataRegister;

  Sh1106(Setup setup) {
    this.setup = setup;
    ram = new Memory(setup, 8 * COLUMNS);
    ram.scramble();
    strobe = new DataStrobe(setup);
  }

  @Override
  public void reset() {
    settings.clear();
    awaitingArgument = NONE;
    page = 0;
    column = 0;
  }

  @Override
  public void write(Register register, int value) {
    if (register == Register.DATA) {
      for (int left = strobe.takes(); left > 0; left--) {
        ram.set(nextAddress(), value);
      }
    } else if (awaitingArgument != NONE) {
      settings.put(awaitingArgument, value);
      awaitingArgument = NONE;
    } else if (WITH_ARGUMENT.contains(value)) {
      awaitingArgument = value;
    } else if (value < 0x20) {
      column = value < 0x10 ? (column & 0xF0) | value : (value & 0x0F) << 4 | (column & 0x0F);
    } else if ((value & 0xF8) == 0xB0) {
      page = value & 0x07;
    } else if ((value & 0xC0) == 0x40) {
      settings.put(0x40, value & 0x3F);
    } else if ((value & 0xF0) == 0xC0) {
      settings.put(0xC0, value & 0x08);
    } else if ((value & 0xF0) == 0xA0) {
      settings.put(value & ~1, value & 1);
    }
  }

  /** The column stops at the last instead of wrapping. */
  private int nextAddress() {
    int at = Math.min(column, COLUMNS - 1);
    column = at + 1;
    return page * COLUMNS + (isSet(0xA0) ? COLUMNS - 1 - at : at);
  }

  private boolean isSet(int opcode) {
    return settings.getOrDefault(opcode, 0) != 0;
  }

  @Override
  public int read(Register register) {
    if (register == Register.COMMAND) {
      return isSet(0xAE) ? 0x08 : 0x48;
    }
    int value = dataRegister;
    dataRegister = ram.get(nextAddress());
    return value;
  }

  @Override
  public Output output() {
    if (!isSet(0xAE)) {
      return Output.ASLEEP;
    }
    RowScan scan = new RowScan();
    scan.rows = settings.getOrDefault(0xA8, 0x3F) % 64 + 1;
    scan.startLine = settings.getOrDefault(0x40, 0);
    scan.offset = settings.getOrDefault(0xD3, 0) % 64;
    scan.reversed = isSet(0xC0);
    scan.comPins = settings.getOrDefault(0xDA, 0x12) & 0x1F;
    int[] ramRows = scan.ramRows(setup.profile(), row -> row);
    double drive =
        (settings.getOrDefault(0x81, 0x80) + 1.0)
            / (setup.profile().emulation().contrastSetting() + 1);
    // Where the panel has a supply of its own, the pump is not fed and does nothing.
    boolean pump = settings.getOrDefault(0xAD, 0x8B) != 0x8A;
    return new Output(
        true,
        pump,
        drive,
        (x, y) -> ramRows[y] != RowScan.DARK && lit(COLUMNS - 1 - MARGIN - x, ramRows[y]));
  }

  private boolean lit(int segment, int ramRow) {
    return isSet(0xA4)
        || isSet(0xA6) != ((ram.get(ramRow / 8 * COLUMNS + segment) >> (ramRow % 8) & 1) == 1);
  }
}
