package oledqa.driver;

import java.util.List;
import oledqa.input.InputException;
import oledqa.part.Profile;
import oledqa.part.StartUp;
import oledqa.picture.Dots;
import oledqa.trace.Trace;

/** How to say common things to one kind of controller. It makes traces, and sends nothing. */
public interface Dialect {
  /** The dialect of a part's controller. */
  static Dialect of(Profile profile) {
    return switch (profile.controller()) {
      case WS0010 -> new Ws0010Dialect(profile.glass());
      case US2066 -> new Us2066Dialect(profile.glass());
      default -> new Ssd1306Dialect(profile.glass());
    };
  }

  /** What must go between power-on and the start-up bytes to leave the glass blank. */
  default Trace beforeStartUp() {
    return new Trace(List.of());
  }

  /** From a used module back to a freshly started one. */
  Trace restore(StartUp startUp);

  /** The same, knowing what has been sent since it was last started or restored. */
  default Trace restore(StartUp startUp, List<Trace> sent) {
    return restore(startUp);
  }

  /** Whether a command may switch the light on. The character controllers share theirs. */
  default boolean lights(int command) {
    return (command & 0xFC) == 0x0C || command == 0x17 || command == 0x1F;
  }

  /** Whether a command may switch the light off. */
  default boolean darkens(int command) {
    return (command & 0xFC) == 0x08 || command == 0x13 || command == 0x1B;
  }

  /** Switches a started module's display on or off. */
  default Trace display(boolean on) {
    return new Trace.Builder().commands(on ? 0x0C : 0x08).build();
  }

  /** Sets the contrast byte of a started module. */
  default Trace contrast(int setting) {
    throw new InputException("this controller has no contrast setting");
  }

  /** Whether {@link #restore} undoes the commands of this trace. */
  boolean restores(Trace trace);

  /** Shows a picture on a started module. */
  Trace draw(Dots picture);

  /** Reads that must be thrown away after an address is set. */
  default int dummyReads() {
    return 0;
  }

  /** The RAM that holds one bit for each dot. */
  default GraphicRam graphicRam() {
    throw new InputException("this controller has no graphic RAM");
  }

  /** A trace with one command, and its arguments, left out. */
  default Trace without(int command, Trace trace) {
    throw new InputException("commands can be left out only of an SSD1306's start-up");
  }
}
