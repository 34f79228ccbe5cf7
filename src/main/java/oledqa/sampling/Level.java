package oledqa.sampling;

import java.util.List;
import oledqa.input.InputException;
import oledqa.input.Names;

/** An inspection level. It sets the code letter, and does not change with the severity. */
public enum Level {
  S_1,
  S_2,
  S_3,
  S_4,
  I,
  II,
  III;

  private static final Table LETTERS = Table.named("code-letters");

  public static Level parse(String typed) {
    return Names.find(
        "level", typed.replaceFirst("^([sS])(\\d)$", "$1-$2"), List.of(values()), Level::toString);
  }

  /** The sample size code letter for a lot. */
  public char letter(long lotSize) {
    int row = LETTERS.rowFrom(lotSize);
    if (row < 0) {
      throw new InputException("a lot must have at least 2 units, not " + lotSize);
    }
    return LETTERS.cell(row, toString()).charAt(0);
  }

  @Override
  public String toString() {
    return name().replace('_', '-');
  }
}
