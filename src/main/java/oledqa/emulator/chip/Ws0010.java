package oledqa.emulator.chip;

import java.util.Set;
import java.util.function.IntSupplier;
import oledqa.bench.Register;
import oledqa.emulator.unit.Command;
import oledqa.emulator.unit.FaultKind;
import oledqa.emulator.unit.Variant;
import oledqa.trace.Hex;

/**
 * The WS0010's instruction set and address counter.
 *
 * <p>It also stands in for an HD44780, as far as a bench can tell the two apart: that chip has no
 * mode and power instruction, takes those bytes as moves, clears sooner, and changes line after
 * column 40.
 */
final class Ws0010 implements Controller {
  private static final long POWER_ON_BUSY = 10 * Setup.MILLISECOND;
  private static final long POWER_ON_WAIT = 500 * Setup.MILLISECOND;
  private static final long CLEAR_TIME = 6_200 * Setup.MICROSECOND;
  private static final long HD44780_CLEAR_TIME = 1_640 * Setup.MICROSECOND;
  private static final long TOO_SOON_TO_POLL = 2 * Setup.MILLISECOND;

  /** The datasheet prints 0 for every instruction but a clear. */
  private static final long INSTRUCTION_TIME = 10 * Setup.MICROSECOND;

  private static final double DRIVE_WITHOUT_DCDC = 0.4;

  private final Setup setup;
  private final boolean hd44780;
  private final long poweredAt;
  private final Ws0010Screen screen;
  private final BusyFlag busy;
  private final DataStrobe strobe;
  private final Set<Command> dead;
  private final NibblePairs nibbles;

  private boolean fourBits;
  private boolean functionLocked;
  private boolean displayOn;
  private boolean dcdc;
  private boolean increment;
  private boolean entryShift;
  private boolean inCgram;
  private boolean lowerHalf;
  private int address;
  private int dataRegister = ' ';
  private long safeToPollAt;
  private long litAt;

  Ws0010(Setup setup, boolean hd44780) {
    this.setup = setup;
    this.hd44780 = hd44780;
    poweredAt = setup.now();
    screen = new Ws0010Screen(setup);
    busy = new BusyFlag(setup);
    strobe = new DataStrobe(setup);
    dead = Command.deadOn(setup.specimen());
    busy.hold(POWER_ON_BUSY);
    nibbles = new NibblePairs(setup.is(Variant.ZERO_DATA_SLIPS));
    increment = !setup.is(Variant.POWER_ON_DECREMENT) || !obeys(Command.DECREMENT);
    dcdc = hd44780 || !setup.is(Variant.POWER_ON_DCDC_OFF);
  }

  @Override
  public void write(Register register, int lines) {
    warnIfTooEarly();
    if (fourBits) {
      nibbles.write(register, lines, value -> take(register, value));
    } else {
      take(register, lines);
    }
  }

  @Override
  public int read(Register register) {
    IntSupplier source = register == Register.DATA ? this::readData : this::readStatus;
    return fourBits ? nibbles.read(source) : source.getAsInt();
  }

  @Override
  public Output output() {
    if (!displayOn) {
      return Output.ASLEEP;
    }
    boolean lit = setup.now() >= litAt && (dcdc || !setup.is(Variant.DCDC_OFF_IS_DARK));
    return new Output(true, lit, dcdc ? 1 : DRIVE_WITHOUT_DCDC, screen.dots(address));
  }

  private void warnIfTooEarly() {
    if (setup.now() - poweredAt < POWER_ON_WAIT) {
      setup.warn("too early: the WS0010 needs 500 ms after power-on before its first instruction");
    }
  }

  private void take(Register register, int value) {
    if (!busy.accepts(register)) {
      return;
    }
    busy.begin(INSTRUCTION_TIME);
    if (register == Register.DATA) {
      for (int left = strobe.takes(); left > 0; left--) {
        writeData(value);
      }
    } else {
      execute(value);
    }
  }

  /** The highest set bit names the instruction. */
  private void execute(int code) {
    int instruction = Integer.highestOneBit(code);
    switch (instruction) {
      case 0x01 -> clear();
      case 0x02 -> {
        if (obeys(Command.HOME)) {
          home();
        }
      }
      case 0x04 -> {
        increment = (code & 0x02) != 0 || !obeys(Command.DECREMENT);
        entryShift = (code & 0x01) != 0 && obeys(Command.ENTRY_SHIFT);
      }
      case 0x08 -> {
        litAt = displayOn ? litAt : setup.litAt(0);
        displayOn = (code & 0x04) != 0;
        screen.cursor = (code & 0x02) != 0 && obeys(Command.CURSOR);
        screen.blink = (code & 0x01) != 0 && obeys(Command.BLINK);
      }
      case 0x10 -> shiftOrMode(code);
      case 0x20 -> functionSet(code);
      case 0x40 -> setCgramAddress(code & 0x3F);
      case 0x80 -> point(false, code & 0x7F);
      default -> {
        // 00 does nothing, which is what lets a run of zeros resynchronise the nibbles.
        return;
      }
    }
    functionLocked |= instruction != 0x20 && setup.is(Variant.FUNCTION_SET_LOCKS);
  }

  private boolean obeys(Command command) {
    return !dead.contains(command);
  }

  private void clear() {
    if (!obeys(Command.CLEAR)) {
      return;
    }
    screen.ddram.fill(' ');
    if (!setup.is(Variant.CLEAR_KEEPS_GRAPHICS)) {
      screen.graphic.fill(0);
    }
    screen.shift = 0;
    increment = true;
    if (!setup.is(Variant.CLEAR_KEEPS_ADDRESS)) {
      home();
    }
    busy.beginClear(hd44780 ? HD44780_CLEAR_TIME : CLEAR_TIME);
    safeToPollAt = setup.now() + TOO_SOON_TO_POLL;
  }

  private void home() {
    screen.shift = 0;
    lowerHalf = false;
    point(false, 0);
  }

  private void shiftOrMode(int code) {
    boolean high = (code & 0x08) != 0;
    boolean low = (code & 0x04) != 0;
    if (hd44780 || (code & 0x03) == 0) {
      if (!obeys(high ? Command.DISPLAY_SHIFT : Command.CURSOR_MOVE)) {
        return;
      }
      if (high) {
        screen.shift += low ? -1 : 1;
      } else {
        step(low);
        fetch();
      }
    } else if ((code & 0x03) == 0x03) {
      if (high != screen.graphicMode && setup.is(Variant.MODE_CHANGE_SPOILS_RAM)) {
        (high ? screen.graphic : screen.ddram).scramble();
        screen.cgram.scramble();
      }
      screen.graphicMode = high;
      dcdc = low;
    } else {
      setup.warn("instruction " + Hex.of(code) + " is undefined on the WS0010");
    }
  }

  private void functionSet(int code) {
    screen.swapped |= displayOn && setup.specimen().has(FaultKind.ROWS_SWAP);
    boolean narrow = (code & 0x10) == 0;
    if (functionLocked && narrow == fourBits) {
      return;
    }
    functionLocked = false;
    boolean wasNarrow = fourBits;
    fourBits = narrow;
    screen.twoLines = (code & 0x08) != 0;
    screen.tallFont = (code & 0x04) != 0;
    screen.fontTable = hd44780 ? 0 : code & 0x03;
    if (screen.twoLines && screen.tallFont) {
      setup.warn("the 5x10 font is undefined with two lines");
    }
    if (wasNarrow && narrow && screen.fontTable % 2 == 1) {
      setup.warn("font tables 01 and 11 are forbidden on a 4-bit bus; text is undefined from here");
      screen.garbled = true;
    }
  }

  private void setCgramAddress(int value) {
    if (screen.graphicMode) {
      lowerHalf = (value & 1) == 1;
      fetch();
    } else {
      point(true, value);
    }
  }

  private void point(boolean cgram, int newAddress) {
    inCgram = cgram;
    address = newAddress;
    fetch();
  }

  /** Fills the data register. A write does not, which is why a read straight after one is stale. */
  private void fetch() {
    dataRegister = ram().get(ramAddress());
  }

  private Memory ram() {
    if (screen.graphicMode) {
      return screen.graphic;
    }
    return inCgram ? screen.cgram : screen.ddram;
  }

  private int ramAddress() {
    if (screen.graphicMode) {
      return lowerHalf ? address + Ws0010Screen.LOWER_HALF : address;
    }
    return inCgram ? address & 0x3F : address;
  }

  private void writeData(int value) {
    boolean narrowRam = ram() == screen.cgram && setup.is(Variant.FIVE_BIT_CGRAM);
    ram().set(ramAddress(), narrowRam ? value & 0x1F : value);
    dataRegister = value;
    step(increment);
    followEntry();
  }

  private int readData() {
    int value = dataRegister;
    if (busy.accepts(Register.DATA)) {
      busy.begin(INSTRUCTION_TIME);
      step(increment);
      fetch();
      if (setup.is(Variant.READS_SHIFT)) {
        followEntry();
      }
    }
    return value;
  }

  private int readStatus() {
    if (setup.now() < safeToPollAt && setup.is(Variant.BUSY_STICKS_IF_POLLED)) {
      busy.hold(Long.MAX_VALUE / 2);
    }
    return busy.over(address);
  }

  private void followEntry() {
    if (entryShift && ram() == screen.ddram) {
      screen.shift += increment ? 1 : -1;
    }
  }

  private void step(boolean up) {
    int next = (address + (up ? 1 : -1)) & (ram() == screen.cgram ? 0x3F : 0x7F);
    if (screen.graphicMode) {
      if (next == Ws0010Screen.GRAPHIC_WIDTH && setup.is(Variant.GRAPHIC_RUNS_ON)) {
        next = 0;
        lowerHalf = !lowerHalf;
      }
    } else if (!inCgram && (hd44780 || setup.is(Variant.WRAP_AT_COLUMN_40))) {
      next = stepWithinEightyBytes(next, up);
    }
    address = next;
  }

  private int stepWithinEightyBytes(int next, boolean up) {
    if (!screen.twoLines) {
      return next == (up ? 0x50 : 0x7F) ? (up ? 0x00 : 0x4F) : next;
    }
    if (up) {
      return (next & 0x3F) == 0x28 ? (next & 0x40) ^ 0x40 : next;
    }
    return (next & 0x3F) == 0x3F ? next - 0x18 : next;
  }
}
