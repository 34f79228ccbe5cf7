package oledqa.driver;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import oledqa.bench.Register;
import oledqa.part.StartUp;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.trace.Token;
import oledqa.trace.Trace;

/** Talks to an SSD1306. It draws in page mode, which the look-alikes understand too. */
record Ssd1306Dialect(Glass glass) implements Dialect, GraphicRam {
  /** The reset values of the addressing, the start line, scrolling and the display modes. */
  private static final Trace DEFAULTS = Trace.parse("2E 40 A4 A6 20 00 21 00 7F 22 00 07");

  /** Those of the contrast, the rows scanned, the clock and the picture's direction. */
  private static final Trace SETTINGS = Trace.parse("81 7F A8 3F D3 00 D5 80 D9 22 A0 C0");

  private static final Set<Integer> SETTING_OPCODES =
      Set.of(0x81, 0xA8, 0xD3, 0xD5, 0xD9, 0xA0, 0xA1, 0xC0, 0xC8, 0xAE, 0xAF);

  /** Four more than it has: they wrap round harmlessly, and reach the end of an SH1106's RAM. */
  private static final int COLUMNS_TO_CLEAR = 132;

  /** The RAM holds noise at power-on, and the printed start-up code does not clear it. */
  private static final Trace BLANK = pages(Dots.of(COLUMNS_TO_CLEAR, 64, (x, y) -> false));

  private static Trace pages(Dots picture) {
    Trace.Builder trace = new Trace.Builder().commands(0x20, 0x02);
    for (int page = 0; page < picture.height() / 8; page++) {
      trace.commands(0xB0 + page, 0x00, 0x10);
      for (int x = 0; x < picture.width(); x++) {
        trace.data(GraphicRam.column(picture, x, page));
      }
    }
    return trace.commands(0xB0, 0x00, 0x10).build();
  }

  @Override
  public Trace beforeStartUp() {
    return BLANK;
  }

  @Override
  public Trace undo(StartUp startUp, List<Trace> sent) {
    BitSet kinSent = new BitSet();
    sent.forEach(trace -> trace.commands().forEach(command -> kinSent.set(kin(command))));
    IntPredicate changed = opcode -> kinSent.get(kin(opcode));
    return DEFAULTS
        .then(select(SETTINGS, changed, false))
        .then(
            select(
                startUp.bytes(),
                opcode ->
                    addressing(opcode)
                        || (setting(opcode) && opcode != 0xAE && changed.test(opcode)),
                false));
  }

  /** The pictures that the host draws leave the RAM beyond the glass blank. */
  @Override
  public Trace blank(List<Trace> sent) {
    boolean written =
        sent.stream()
            .flatMap(trace -> trace.tokens().stream())
            .anyMatch(
                token ->
                    token instanceof Token.Write write
                        && (write.register() == Register.DATA || write.value() == 0x2F));
    return written ? BLANK : pages(glass.dark());
  }

  /** Two commands that set one thing have the same kin. */
  private static int kin(int opcode) {
    return switch (opcode) {
      case 0xA1, 0xAF -> opcode - 1;
      case 0xC8 -> 0xC0;
      default -> opcode;
    };
  }

  private static boolean setting(int opcode) {
    return SETTING_OPCODES.contains(opcode);
  }

  @Override
  public boolean restores(Trace trace) {
    int[] commands = trace.commands().toArray();
    int next = 0;
    while (next < commands.length && (addressing(commands[next]) || setting(commands[next]))) {
      next += 1 + arguments(commands[next]);
    }
    return next == commands.length;
  }

  /** Addressing, the start line, sideways scrolling and the display modes. */
  private static boolean addressing(int opcode) {
    return opcode <= 0x22
        || Set.of(0x26, 0x27, 0x2E, 0x2F).contains(opcode)
        || (opcode & 0xC0) == 0x40
        || (opcode & 0xFC) == 0xA4
        || (opcode & 0xF8) == 0xB0;
  }

  /** The start-up sets all else, but takes the display to be off. */
  @Override
  public boolean startsAfter(StartUp startUp, Trace sent) {
    return restores(sent) && sent.commands().noneMatch(opcode -> setting(opcode) || opcode == 0x2F);
  }

  @Override
  public Trace draw(Dots picture) {
    return pages(picture);
  }

  @Override
  public Trace without(int command, Trace trace) {
    return select(trace, opcode -> opcode != command, true);
  }

  /**
   * The commands with certain opcodes, each with its arguments; and, if asked, all other tokens.
   */
  private static Trace select(Trace trace, IntPredicate opcodes, boolean keepTheRest) {
    Trace.Builder kept = new Trace.Builder();
    int argumentsLeft = 0;
    boolean keeping = false;
    for (Token token : trace.tokens()) {
      if (token instanceof Token.Write write && write.register() == Register.COMMAND) {
        for (int i = 0; i < write.count(); i++) {
          keeping = argumentsLeft > 0 ? keeping : opcodes.test(write.value());
          argumentsLeft = argumentsLeft > 0 ? argumentsLeft - 1 : arguments(write.value());
          if (keeping) {
            kept.commands(write.value());
          }
        }
      } else if (keepTheRest) {
        kept.add(token);
      }
    }
    return kept.build();
  }

  static int arguments(int opcode) {
    return switch (opcode) {
      case 0x20, 0x23, 0x81, 0x8D, 0xA8, 0xAD, 0xD3, 0xD5, 0xD6, 0xD9, 0xDA, 0xDB -> 1;
      case 0x21, 0x22, 0xA3 -> 2;
      case 0x29, 0x2A -> 5;
      case 0x26, 0x27 -> 6;
      default -> 0;
    };
  }

  @Override
  public GraphicRam graphicRam() {
    return this;
  }

  @Override
  public int width() {
    return 128;
  }

  @Override
  public int height() {
    return 64;
  }

  @Override
  public Trace fill(Dots content) {
    return pages(content);
  }

  /** A window of one column wraps, so each is written three times at the cost of one address. */
  @Override
  public Trace sweep(Dots content, boolean rightwards) {
    Trace.Builder trace = new Trace.Builder().commands(0x20, 0x01, 0x22, 0x00, 0x07);
    for (int i = 0; i < content.width(); i++) {
      int x = rightwards ? i : content.width() - 1 - i;
      trace.commands(0x21, x, x);
      for (int invert : new int[] {0x00, 0xFF, 0x00}) {
        for (int page = 0; page < height() / 8; page++) {
          trace.data(GraphicRam.column(content, x, page) ^ invert);
        }
      }
    }
    return trace.commands(0x21, 0x00, 0x7F, 0x20, 0x02).build();
  }

  @Override
  public boolean sweepsBothLevels() {
    return true;
  }

  @Override
  public Trace write(int x, int page, int value) {
    return new Trace.Builder()
        .commands(0x20, 0x02, 0xB0 + page, x & 0x0F, 0x10 + (x >> 4))
        .data(value)
        .build();
  }

  @Override
  public Trace showFrom(int row) {
    return new Trace.Builder().commands(0x40 + row).build();
  }

  @Override
  public boolean lights(int command) {
    return command == 0xAF;
  }

  @Override
  public boolean darkens(int command) {
    return command == 0xAE;
  }

  @Override
  public Trace contrast(int setting) {
    return new Trace.Builder().commands(0x81, setting).build();
  }

  @Override
  public Trace display(boolean on) {
    return new Trace.Builder().commands(on ? 0xAF : 0xAE).build();
  }
}
