package oledqa.lot;

import oledqa.input.InputException;
import oledqa.input.Names;

/** Checks the short texts that people type or scan into a record. */
public final class Typed {
  private static final int LONGEST = 200;
  private static final int LONGEST_NOTE = 4000;

  private Typed() {}

  /** A name, a number or a serial: one line, not blank. */
  public static String name(String what, String text) {
    String stripped = text.strip();
    if (Series.fold(stripped).isEmpty()
        || stripped.length() > LONGEST
        || stripped.chars().anyMatch(Character::isISOControl)) {
      throw new InputException(
          what + " must be one line of 1 to " + LONGEST + " characters, not " + Names.quote(text));
    }
    return stripped;
  }

  static String optional(String what, String text) {
    return text.isBlank() ? "" : name(what, text);
  }

  static String note(String what, String text) {
    if (text.isBlank() || text.length() > LONGEST_NOTE) {
      throw new InputException(what + " must have from 1 to " + LONGEST_NOTE + " characters");
    }
    return text.strip();
  }
}
