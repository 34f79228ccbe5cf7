package oledqa.camera;

import java.awt.image.BufferedImage;

/** Where pictures come from. Any trouble is a {@code BenchFault}. */
public interface Source {
  /**
   * A picture whose exposure began after this call.
   *
   * @param meanwhile to be run often during any wait
   */
  BufferedImage take(Runnable meanwhile);

  /** What it is, for the record. */
  String name();

  /** Whether pictures come fast enough to follow a glass that blinks or scrolls. */
  default boolean live() {
    return false;
  }
}
