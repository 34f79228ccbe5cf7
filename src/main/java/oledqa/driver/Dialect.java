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
  default Trace restore(StartUp startUp) {
    List<Trace> anything = List.of(startUp.bytes().then(new Trace.Builder().data(0).build()));
    return undo(startUp, anything).then(blank(anything));
  }

  /** Undoes the settings that were sent since the last start, and leaves the RAM as it is. */
  default Trace undo(StartUp startUp, List<Trace> sent) {
    return Trace.parse("06 02 0C");
  }

  /** Blanks a started module, after {@link #undo}. A clear may keep a shift or the address. */
  default Trace blank(List<Trace> sent) {
    return Trace.parse("01 02");
  }

  /**
   * What must be sent first after power-on, if the start-up is to follow other traffic without
   * another power cycle.
   */
  default Trace opening(StartUp startUp) {
    return new Trace(List.of());
  }

  /** Whether a start-up works after these commands as it does straight after power-on. */
  default boolean startsAfter(StartUp startUp, Trace sent) {
    return restores(sent);
  }

  /** The font table that a start-up chooses, such as {@code ws0010-ft00}. */
  default String fontTable(StartUp startUp) {
    throw new InputException("this controller has no characters of its own");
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
