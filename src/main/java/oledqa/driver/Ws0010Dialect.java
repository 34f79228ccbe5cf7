package oledqa.driver;

import java.util.Arrays;
import java.util.List;
import oledqa.part.StartUp;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.trace.Trace;

/** Talks to a WS0010. */
final class Ws0010Dialect implements Dialect, GraphicRam {
  private static final int CHARACTER_MODE = 0x17;

  private final Glass glass;

  Ws0010Dialect(Glass glass) {
    this.glass = glass;
  }

  /** The display need go off only for a change of mode, and its light may be slow to return. */
  @Override
  public Trace undo(StartUp startUp, List<Trace> sent) {
    int mode =
        sent.stream()
            .flatMapToInt(Trace::commands)
            .filter(command -> (command & 0xF3) == 0x13)
            .reduce(CHARACTER_MODE, (earlier, later) -> later);
    return Trace.parse(mode == CHARACTER_MODE ? "06 02 0C" : "08 17 06 02 0C");
  }

  /** A function set may be obeyed only as the first instruction. */
  @Override
  public Trace opening(StartUp startUp) {
    return new Trace.Builder()
        .commands(startUp.bytes().commands().limit(1).filter(Ws0010Dialect::functionSet).toArray())
        .build();
  }

  @Override
  public boolean startsAfter(StartUp startUp, Trace sent) {
    int[] commands = sent.commands().toArray();
    return commands.length == 0
        || (opening(startUp).commands().anyMatch(first -> first == commands[0])
            && Arrays.stream(commands)
                .skip(1)
                .noneMatch(each -> functionSet(each) || lights(each)));
  }

  @Override
  public String fontTable(StartUp startUp) {
    int chosen =
        startUp
            .bytes()
            .commands()
            .filter(Ws0010Dialect::functionSet)
            .reduce(0, (earlier, later) -> later);
    return "ws0010-ft" + (chosen >> 1 & 1) + (chosen & 1);
  }

  private static boolean functionSet(int command) {
    return (command & 0xE0) == 0x20;
  }

  /** A function set may lock, and then only a power cycle undoes it. */
  @Override
  public boolean restores(Trace trace) {
    return trace.commands().noneMatch(Ws0010Dialect::functionSet);
  }

  @Override
  public Trace draw(Dots picture) {
    return Tiles.draw(glass, picture);
  }

  @Override
  public GraphicRam graphicRam() {
    return this;
  }

  @Override
  public int width() {
    return 100;
  }

  @Override
  public int height() {
    return 16;
  }

  @Override
  public Trace open() {
    return Trace.parse("08 1F");
  }

  @Override
  public Trace close() {
    return Trace.parse("08 17");
  }

  @Override
  public Trace fill(Dots content) {
    return open().then(sweep(content, true));
  }

  @Override
  public Trace sweep(Dots content, boolean rightwards) {
    Trace.Builder trace = new Trace.Builder();
    for (int pass = 0; pass < 2; pass++) {
      int half = rightwards ? pass : 1 - pass;
      trace.commands(0x40 + half);
      for (int i = 0; i < content.width(); i++) {
        int x = rightwards ? i : content.width() - 1 - i;
        if (i == 0 || !rightwards) {
          trace.commands(0x80 + x);
        }
        trace.data(GraphicRam.column(content, x, half));
      }
    }
    return trace.build();
  }

  @Override
  public Trace write(int x, int page, int value) {
    return new Trace.Builder().commands(0x40 + page, 0x80 + x).data(value).build();
  }

  @Override
  public Trace showFrom(int row) {
    return new Trace.Builder().commands(0x0C).build();
  }
}
