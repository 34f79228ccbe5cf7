package oledqa.emulator.chip;

import java.util.Arrays;
import java.util.Set;
import oledqa.bench.Register;
import oledqa.emulator.unit.Command;
import oledqa.emulator.unit.Variant;
import oledqa.trace.Hex;

/** The US2066's decoder, steered by its RE, IS and SD latches, and its address counter. */
final class Us2066 implements Controller {
  private static final int PART_ID = 0x21;
  private static final int NONE = -1;
  private static final int SELECTION_A = 0x71;
  private static final int SELECTION_B = 0x72;
  private static final int CLOSE_OLED_SET = 0x78;
  private static final int OPEN_OLED_SET = 0x79;
  private static final int LONGEST_SCROLL = 48;
  private static final long TIME_TO_LIGHT = 200 * Setup.MILLISECOND;

  // No execution times are published. These are what drivers wait.
  private static final long CLEAR_TIME = 1_520 * Setup.MICROSECOND;
  private static final long INSTRUCTION_TIME = 37 * Setup.MICROSECOND;

  private final Setup setup;
  private final Us2066Screen screen;
  private final Us2066Drive drive;
  private final BusyFlag busy;
  private final DataStrobe strobe;
  private final Set<Command> dead;

  private boolean re;
  private boolean is;
  private boolean sd;
  private int awaitingArgument = NONE;
  private boolean regulator = true;
  private boolean displayOn;
  private long litAt;
  private boolean increment = true;
  private boolean entryShift;
  private int shiftMask = 0b1111;
  private boolean inCgram;
  private int address;
  private int dataRegister;
  private boolean idNext;

  Us2066(Setup setup) {
    this.setup = setup;
    screen = new Us2066Screen(setup);
    drive = new Us2066Drive(setup, screen);
    busy = new BusyFlag(setup);
    strobe = new DataStrobe(setup);
    dead = Command.deadOn(setup.specimen());
  }

  @Override
  public void write(Register register, int value) {
    idNext &= setup.is(Variant.ID_ALTERNATES_FREELY);
    if (!busy.accepts(register)) {
      return;
    }
    busy.begin(INSTRUCTION_TIME);
    if (awaitingArgument != NONE && takeArgument(register, value)) {
      return;
    }
    if (register == Register.DATA) {
      for (int left = strobe.takes(); left > 0; left--) {
        writeData(value);
      }
    } else if (sd) {
      oledCommand(value);
    } else if (value == 0x01) {
      clear();
    } else if ((value & 0xE0) == 0x20) {
      functionSet(value);
    } else if (re) {
      extendedCommand(value);
    } else {
      basicCommand(value);
    }
  }

  @Override
  public int read(Register register) {
    if (register == Register.COMMAND) {
      idNext = !idNext;
      return busy.over(idNext ? address : PART_ID);
    }
    // Each read gives what the one before fetched, hence the dummy read after an address is set.
    int value = dataRegister;
    if (busy.accepts(register)) {
      dataRegister =
          inCgram
              ? screen.cgram.get(address)
              : inDdram() ? screen.ddram.get(screen.lines().cell(address)) : ' ';
      step(increment);
    }
    return value;
  }

  @Override
  public Output output() {
    if (!displayOn) {
      return regulator ? Output.IDLE : Output.ASLEEP;
    }
    return new Output(true, setup.now() >= litAt, drive.level(), screen.dots(address));
  }

  /** Returns whether the byte was the argument. */
  private boolean takeArgument(Register register, int value) {
    int opcode = awaitingArgument;
    awaitingArgument = NONE;
    if ((register == Register.COMMAND) != sd) {
      setup.warn(
          "the argument of "
              + Hex.of(opcode)
              + " must be a "
              + (sd ? "command" : "data")
              + " byte");
      return false;
    }
    if (sd) {
      drive.set(opcode, value);
    } else if (opcode == SELECTION_A) {
      regulator = value != 0;
      if (!regulator && setup.is(Variant.STANDBY_SPOILS_RAM)) {
        screen.ddram.scramble();
        screen.cgram.scramble();
      }
    } else if ((value & 0x0C) == 0x0C) {
      setup.warn("ROM 11 is invalid on the US2066");
    } else if (!setup.is(Variant.ROM_FIXED_BY_PINS)) {
      screen.rom = value >> 2 & 0x03;
      screen.opr = value & 0x03;
    }
    return true;
  }

  private void oledCommand(int code) {
    if (Us2066Drive.has(code)) {
      awaitingArgument = code;
    } else if (code == CLOSE_OLED_SET) {
      sd = false;
    } else if (code != OPEN_OLED_SET) {
      warnUndefined(code, "SD=1");
    }
  }

  private void functionSet(int code) {
    re = (code & 0x02) != 0;
    screen.evenLines = (code & 0x08) != 0;
    if (re) {
      screen.cgramBlink = (code & 0x04) != 0;
      screen.reverse = (code & 0x01) != 0 && obeys(Command.INVERSE);
    } else {
      screen.doubleHeight = (code & 0x04) != 0;
      is = (code & 0x01) != 0;
      warnOfForbiddenHeight();
    }
  }

  private void warnOfForbiddenHeight() {
    int lines = screen.lines().count();
    if (screen.doubleHeight && (lines == 1 || (lines == 3 && screen.tallFormat % 2 == 0))) {
      setup.warn("this double-height format is forbidden with " + lines + " line(s)");
    }
  }

  private void basicCommand(int code) {
    int instruction = Integer.highestOneBit(code);
    if (is && (instruction == 0x10 || instruction == 0x40)) {
      // A host that is unsure of the SD latch sends 78 regardless.
      if (code != CLOSE_OLED_SET) {
        warnUndefined(code, "IS=1");
      }
      return;
    }
    switch (instruction) {
      case 0x02 -> {
        if (obeys(Command.HOME)) {
          point(false, 0);
          Arrays.fill(screen.shift, 0);
        }
      }
      case 0x04 -> {
        increment = (code & 0x02) != 0 || !obeys(Command.DECREMENT);
        entryShift = (code & 0x01) != 0 && obeys(Command.ENTRY_SHIFT);
      }
      case 0x08 -> {
        litAt = displayOn ? litAt : setup.litAt(TIME_TO_LIGHT);
        displayOn = (code & 0x04) != 0;
        screen.cursor = (code & 0x02) != 0 && obeys(Command.CURSOR);
        screen.blink = (code & 0x01) != 0 && obeys(Command.BLINK);
      }
      case 0x10 -> {
        boolean display = (code & 0x08) != 0;
        if (obeys(display ? Command.DISPLAY_SHIFT : Command.CURSOR_MOVE)) {
          move(display, (code & 0x04) != 0);
        }
      }
      case 0x40 -> point(true, code & 0x3F);
      case 0x80 -> point(false, code & 0x7F);
      default -> {}
    }
  }

  private void extendedCommand(int code) {
    switch (Integer.highestOneBit(code)) {
      case 0x04 -> {
        screen.flipRows = (code & 0x02) == 0;
        screen.flipColumns = (code & 0x01) != 0;
      }
      case 0x08 -> {
        screen.sixDots = (code & 0x04) != 0;
        screen.invertingCursor = (code & 0x02) != 0;
        screen.threeOrFourLines = (code & 0x01) != 0;
      }
      case 0x10 -> lineSettings(code & 0x0F);
      case 0x80 -> screen.scroll = Math.min(code & 0x3F, LONGEST_SCROLL);
      default -> {
        if (code == SELECTION_A || code == SELECTION_B) {
          awaitingArgument = code;
        } else if (code == OPEN_OLED_SET) {
          sd = true;
        } else if (code != CLOSE_OLED_SET) {
          warnUndefined(code, "RE=1");
        }
      }
    }
  }

  private void lineSettings(int bits) {
    if (!is) {
      screen.tallFormat = bits >> 2;
      screen.dotScroll = (bits & 0x01) == 0;
    } else if (screen.dotScroll) {
      screen.scrollMask = bits;
    } else {
      shiftMask = bits;
    }
  }

  private void warnUndefined(int code, String latch) {
    setup.warn("command " + Hex.of(code) + " is undefined on the US2066 while " + latch);
  }

  private boolean obeys(Command command) {
    return !dead.contains(command);
  }

  private void clear() {
    if (!obeys(Command.CLEAR)) {
      return;
    }
    screen.ddram.fill(' ');
    point(false, 0);
    increment = true;
    if (!setup.is(Variant.CLEAR_KEEPS_SHIFT)) {
      Arrays.fill(screen.shift, 0);
    }
    busy.beginClear(CLEAR_TIME);
  }

  private void point(boolean cgram, int newAddress) {
    inCgram = cgram;
    address = newAddress;
  }

  private void move(boolean display, boolean right) {
    if (!display) {
      step(right);
      return;
    }
    boolean masked = !screen.dotScroll || setup.is(Variant.SHIFT_MASK_ALWAYS_APPLIES);
    for (int line = 0; line < screen.shift.length; line++) {
      if (!masked || (shiftMask >> line & 1) == 1) {
        screen.shift[line] += right ? -1 : 1;
      }
    }
  }

  private boolean inDdram() {
    return screen.lines().holds(address);
  }

  private void writeData(int value) {
    if (sd) {
      setup.warn("data is undefined on the US2066 while SD=1");
      return;
    }
    if (inCgram) {
      screen.cgram.set(address, value);
    } else if (inDdram()) {
      screen.ddram.set(screen.lines().cell(address), value);
    } else {
      setup.warn("DDRAM address " + Hex.of(address) + " is outside every line");
    }
    step(increment);
    if (entryShift && !inCgram) {
      move(true, !increment);
    }
  }

  private void step(boolean up) {
    int counted = address + (up ? 1 : -1);
    if (inCgram) {
      address = counted & 0x3F;
      return;
    }
    int next = screen.lines().step(address, up);
    boolean wrapped = up != next > address;
    address = wrapped && setup.is(Variant.ADDRESS_RUNS_ON) ? counted & 0x7F : next;
  }
}
