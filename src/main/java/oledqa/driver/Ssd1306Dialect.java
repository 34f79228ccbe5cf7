package oledqa.driver;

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
  /** The reset values of all that is {@link #restorable}. */
  private static final Trace DEFAULTS = Trace.parse("2E 40 A4 A6 20 00 21 00 7F 22 00 07");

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
  public Trace restore(StartUp startUp) {
    return DEFAULTS.then(BLANK).then(select(startUp.bytes(), Ssd1306Dialect::restorable, false));
  }

  @Override
  public boolean restores(Trace trace) {
    int[] commands = trace.commands().toArray();
    int next = 0;
    while (next < commands.length && restorable(commands[next])) {
      next += 1 + arguments(commands[next]);
    }
    return next == commands.length;
  }

  /** Addressing, the start line, sideways scrolling and the display modes. */
  private static boolean restorable(int opcode) {
    return opcode <= 0x22
        || Set.of(0x26, 0x27, 0x2E, 0x2F).contains(opcode)
        || (opcode & 0xC0) == 0x40
        || (opcode & 0xFC) == 0xA4
        || (opcode & 0xF8) == 0xB0;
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
