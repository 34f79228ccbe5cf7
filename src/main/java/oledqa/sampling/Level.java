package oledqa.sampling;

import java.util.List;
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

  public static Level parse(String typed) {
    return Names.find(
        "level", typed.replaceFirst("^([sS])(\\d)$", "$1-$2"), List.of(values()), Level::toString);
  }

  /** The sample size code letter for a lot, under the default standard. */
  public char letter(long lotSize) {
    return Standard.byDefault().letter(lotSize, this);
  }

  @Override
  public String toString() {
    return name().replace('_', '-');
  }
}
