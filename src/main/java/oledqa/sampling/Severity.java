package oledqa.sampling;

import oledqa.input.Names;

/** Which of the three tables applies. */
public enum Severity {
  NORMAL,
  TIGHTENED,
  REDUCED;

  public static Severity parse(String typed) {
    return Names.find("severity", typed, Severity.class);
  }

  /** The plan in one cell of MIL-STD-105E's table, with any arrow followed. */
  public Plan plan(char letter, Aql aql, long lotSize) {
    return Mil105E.table(this).plan(letter, aql, this, lotSize);
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
