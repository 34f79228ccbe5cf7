package oledqa.emulator.chip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import oledqa.bench.Register;
import oledqa.emulator.unit.Command;
import oledqa.emulator.unit.Variant;
import oledqa.part.Chip;
import oledqa.part.StartUp;
import oledqa.trace.Hex;

/** The command decoder of the SSD1306, and of the SSD1306B and SSD1315 that are sold as it. */
final class Ssd1306 implements Controller {
  private static final int COLUMNS = 128;
  private static final long TIME_TO_LIGHT = 100 * Setup.MILLISECOND;

  /** Everything that a reset restores, which is everything but the RAM. */
  private final class State {
    final RamPointer pointer = new RamPointer(setup);
    final RowScan scan = new RowScan();
    final Scroller scroller = new Scroller(setup, ram, chip != Chip.SSD1306);
    final Ssd1306Drive drive = new Ssd1306Drive(setup, chip);
    final Ssd1306Rules rules = new Ssd1306Rules(setup, chip, pointer, scan, scroller, drive);
    final List<Integer> command = new ArrayList<>();
    boolean on;
    long litAt;
    boolean remapped;
    boolean allOn;
    boolean inverse;
    boolean zoom;
  }

  private final Setup setup;
  private final Chip chip;
  private final DataStrobe strobe;
  private final Ssd1306DeadCommands dead;

  /** By page, then by SEG pad: the remap is applied as a byte is written. */
  private final Memory ram;

  private State state;

  Ssd1306(Setup setup, Chip chip) {
    this.setup = setup;
    this.chip = chip;
    ram = Memory.graphic(setup, 8, x -> COLUMNS - 1 - x);
    ram.scramble();
    strobe = new DataStrobe(setup);
    dead = new Ssd1306DeadCommands(Command.deadOn(setup.specimen()));
    state = new State();
    presetFrozen();
  }

  @Override
  public void reset() {
    catchUp();
    state = new State();
    presetFrozen();
  }

  /** Gives each setting that this unit cannot change its value from the standard start-up. */
  private void presetFrozen() {
    if (!dead.any()) {
      return;
    }
    int[] bytes = setup.profile().startUp(StartUp.STANDARD).bytes().commands().toArray();
    int at = 0;
    while (at < bytes.length) {
      int end = at + 1 + arguments(bytes[at]);
      if (dead.frozen(bytes[at])) {
        obey(bytes[at], Arrays.copyOfRange(bytes, at + 1, end));
      }
      at = end;
    }
  }

  private void catchUp() {
    if (state.scroller.active()) {
      state.scroller.catchUp(state.drive.frameNanos(state.scan.rows));
    }
  }

  @Override
  public void write(Register register, int value) {
    catchUp();
    if (register == Register.DATA) {
      for (int left = strobe.takes(); left > 0; left--) {
        writeData(value);
      }
      return;
    }
    state.command.add(value);
    int opcode = state.command.get(0);
    if (state.command.size() > arguments(opcode)) {
      int[] arguments = state.command.stream().skip(1).mapToInt(Integer::intValue).toArray();
      state.command.clear();
      state.rules.checkCommand(opcode, arguments, state.on);
      if (!dead.any() || !dead.ignores(opcode, arguments)) {
        obey(opcode, arguments);
      }
    }
  }

  private void obey(int opcode, int[] arguments) {
    if (arguments.length == 0) {
      execute(opcode);
    } else {
      execute(opcode, arguments);
    }
  }

  /**
   * The RAM cannot be read over a serial bus: any read gives the status, whose low bits are
   * reserved.
   */
  @Override
  public int read(Register register) {
    if (setup.is(Variant.NO_STATUS_READ)) {
      return 0xFF;
    }
    return state.on ? 0x03 : 0x43;
  }

  @Override
  public Output output() {
    if (!state.on) {
      return Output.ASLEEP;
    }
    catchUp();
    int[] ramRows =
        state.scan.ramRows(
            setup.profile(), row -> state.scroller.source(state.zoom ? row / 2 : row));
    boolean started = setup.now() >= state.litAt;
    return new Output(
        true,
        state.drive.pump(),
        started ? state.drive.level(state.scan.rows) : 0,
        (x, y) -> ramRows[y] != RowScan.DARK && lit(COLUMNS - 1 - x, ramRows[y]));
  }

  private boolean lit(int segment, int ramRow) {
    if (state.allOn) {
      return !(state.inverse && setup.is(Variant.INVERSE_DARKENS_ALL_ON));
    }
    return state.inverse != ((ram.get(ramRow / 8 * COLUMNS + segment) >> (ramRow % 8) & 1) == 1);
  }

  private void writeData(int value) {
    state.rules.checkData(state.command);
    int column = state.pointer.column();
    ram.set(
        state.pointer.page() * COLUMNS + (state.remapped ? COLUMNS - 1 - column : column), value);
    state.pointer.advance();
  }

  private int arguments(int opcode) {
    return switch (opcode) {
      // AD is not in the original chip's manual, but parts sold as it take AD 30 without harm.
      case 0x20, 0x23, 0x81, 0x8D, 0xA8, 0xAD, 0xD3, 0xD5, 0xD6, 0xD9, 0xDA, 0xDB -> 1;
      case 0x21, 0x22, 0xA3 -> 2;
      case 0x26, 0x27 -> 6;
      case 0x29, 0x2A -> chip == Chip.SSD1315 ? 7 : 5;
      case 0x2C, 0x2D -> chip == Chip.SSD1306 ? 0 : 6;
      default -> 0;
    };
  }

  private void execute(int opcode) {
    if (opcode < 0x20 || (opcode & 0xF8) == 0xB0) {
      state.pointer.pageCommand(opcode);
      return;
    }
    if ((opcode & 0xC0) == 0x40) {
      state.scan.startLine = opcode & 0x3F;
      return;
    }
    boolean odd = opcode % 2 == 1;
    switch (opcode) {
      case 0x2E, 0x2F -> state.scroller.run(odd);
      case 0xA0, 0xA1 -> state.remapped = odd;
      case 0xA4, 0xA5 -> state.allOn = odd;
      case 0xA6, 0xA7 -> state.inverse = odd;
      case 0xAE, 0xAF -> {
        state.litAt = state.on ? state.litAt : setup.litAt(TIME_TO_LIGHT);
        state.on = odd;
      }
      case 0xC0, 0xC8 -> state.scan.reversed = opcode == 0xC8;
      case 0xE3 -> {}
      default -> setup.warn("command " + Hex.of(opcode) + " is undefined on the " + chip);
    }
  }

  private void execute(int opcode, int[] arguments) {
    int first = arguments[0];
    switch (opcode) {
      case 0x20 -> state.pointer.setMode(first);
      case 0x21, 0x22 -> state.pointer.setWindow(opcode == 0x21, first, arguments[1]);
      case 0x26, 0x27, 0x29, 0x2A, 0x2C, 0x2D ->
          state.scroller.command(opcode, arguments, state.remapped);
      case 0xA3 -> state.scroller.setArea(first, arguments[1]);
      case 0xA8 -> multiplex((first & 0x3F) + 1);
      case 0xD3 -> state.scan.offset = first & 0x3F;
      case 0xD6 -> state.zoom = first % 2 == 1 && !setup.is(Variant.NO_FADE_OR_ZOOM);
      case 0xDA -> state.scan.comPins = first;
      default -> state.drive.set(opcode, first);
    }
  }

  private void multiplex(int rows) {
    if (rows >= RowScan.FEWEST_ROWS) {
      state.scan.rows = rows;
    }
  }
}
