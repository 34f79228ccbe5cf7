package oledqa.driver;

import oledqa.part.StartUp;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.trace.Trace;

/** Talks to a US2066. */
record Us2066Dialect(Glass glass) implements Dialect {
  /** Clear, home (a clear may keep a shift), increment, cursor and blink off. */
  private static final Trace RESTORE = Trace.parse("01 02 06 0C");

  @Override
  public Trace restore(StartUp startUp) {
    return RESTORE;
  }

  /** A function set opens the extended sets, and a display turned off needs time to light again. */
  @Override
  public boolean restores(Trace trace) {
    return trace
        .commands()
        .noneMatch(command -> (command & 0xE0) == 0x20 || (command & 0xFC) == 0x08);
  }

  @Override
  public Trace draw(Dots picture) {
    return Tiles.draw(glass, picture);
  }

  @Override
  public int dummyReads() {
    return 1;
  }

  @Override
  public Trace contrast(int setting) {
    return new Trace.Builder().commands(0x3A, 0x79, 0x81, setting, 0x78, 0x38).build();
  }
}
