package oledqa.bench;

import oledqa.picture.Frame;

/** Something that sees the glass dot by dot. */
public interface Sight {
  Frame look();

  /** What it is, for the record. */
  default String name() {
    return "emulated camera";
  }

  /** How well two dots in one frame can be compared, in percentage points. */
  double uncertaintyPercent();
}
