package oledqa.driver;

import oledqa.bench.Register;
import oledqa.part.StartUp;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.trace.Token;
import oledqa.trace.Trace;

/** Talks to a US2066. */
record Us2066Dialect(Glass glass) implements Dialect {
  private static final int EXTENDED = 0x3A;
  private static final int BASIC = 0x38;
  private static final int CHOOSE_ROM = 0x72;

  /** A function set opens the extended sets. */
  @Override
  public boolean restores(Trace trace) {
    return trace.commands().noneMatch(command -> (command & 0xE0) == 0x20);
  }

  /** In the extended set, 06 and 08 give two lines and the upright scan, as any start-up does. */
  @Override
  public boolean startsAfter(StartUp startUp, Trace sent) {
    boolean extended = false;
    for (int command : sent.commands().toArray()) {
      if (command == EXTENDED || command == BASIC) {
        extended = command == EXTENDED;
      } else if (extended ? command != 0x06 && command != 0x08 : (command & 0xE0) == 0x20) {
        return false;
      }
    }
    return !extended;
  }

  @Override
  public String fontTable(StartUp startUp) {
    char rom = 'b';
    int before = 0;
    for (Token token : startUp.bytes().tokens()) {
      if (token instanceof Token.Write write) {
        boolean data = write.register() == Register.DATA;
        rom = data && before == CHOOSE_ROM ? "abcb".charAt(write.value() >> 2 & 3) : rom;
        before = data ? 0 : write.value();
      }
    }
    return "us2066-rom-" + rom;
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
