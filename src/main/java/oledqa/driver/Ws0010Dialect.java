package oledqa.driver;

import java.util.List;
import oledqa.part.StartUp;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.trace.Trace;

/** Talks to a WS0010. */
final class Ws0010Dialect implements Dialect, GraphicRam {
  /**
   * Display off, character mode, increment, clear, home (a clear may keep the address), display on.
   */
  private static final Trace RESTORE = Trace.parse("08 17 06 01 02 0C");

  /** The display need go off only for a change of mode, and its light may be slow to return. */
  private static final Trace RESTORE_LIT = Trace.parse("06 01 02 0C");

  private final Glass glass;

  Ws0010Dialect(Glass glass) {
    this.glass = glass;
  }

  @Override
  public Trace restore(StartUp startUp) {
    return RESTORE;
  }

  @Override
  public Trace restore(StartUp startUp, List<Trace> sent) {
    boolean modeSet =
        sent.stream().flatMapToInt(Trace::commands).anyMatch(command -> (command & 0xF3) == 0x13);
    return modeSet ? RESTORE : RESTORE_LIT;
  }

  /** A function set may lock, and then only a power cycle undoes it. */
  @Override
  public boolean restores(Trace trace) {
    return trace.commands().noneMatch(command -> (command & 0xE0) == 0x20);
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
  public Trace fill(Dots content) {
    Trace.Builder trace = new Trace.Builder().commands(0x08, 0x1F);
    for (int half = 0; half < 2; half++) {
      trace.commands(0x40 + half, 0x80);
      for (int x = 0; x < width(); x++) {
        trace.data(GraphicRam.column(content, x, half));
      }
    }
    return trace.build();
  }

  @Override
  public Trace showFrom(int row) {
    return new Trace.Builder().commands(0x0C).build();
  }
}
