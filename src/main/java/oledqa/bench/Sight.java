package oledqa.bench;

import java.util.function.Consumer;
import oledqa.picture.Dots;
import oledqa.picture.Frame;

/** Something that sees the glass dot by dot. */
public interface Sight {
  Frame look();

  /** A look at a still picture, for comparing brightness. It may take longer. */
  default Frame gauge() {
    return look();
  }

  /** The last look again, with the faint light of its dark dots, if the sight leaves that out. */
  default Frame withFaintLight(Frame last) {
    return last;
  }

  /**
   * Lets it find the glass, by having a started module show pictures.
   *
   * @return whether it had any shown
   */
  default boolean locate(Consumer<Dots> show) {
    return false;
  }

  /** Whether a look is quick enough to follow a picture that blinks or scrolls. */
  default boolean live() {
    return true;
  }

  /** What it is, for the record. */
  default String name() {
    return "emulated camera";
  }

  /** How well two dots in the frame last gauged can be compared, in percentage points. */
  double uncertaintyPercent();
}
