package oledqa.bench;

import oledqa.picture.Frame;

/** Something that sees the glass dot by dot. */
public interface Sight {
  Frame look();

  /** How well two dots in one frame can be compared, in percentage points. */
  double uncertaintyPercent();
}
