package oledqa.bench;

import oledqa.picture.Dots;

/**
 * Dots whose light a sight finds spoilt by something that may not be the unit's. Internal.
 *
 * @param dots those that cannot be judged
 * @param words what was seen, and where
 */
public record Dirt(Kind kind, Dots dots, String words) {
  /** What is known of its cause. Internal. */
  public enum Kind {
    /** It goes with the unit: dust or film, or else a flaw in the glass. A wipe tells which. */
    ON_THE_GLASS,
    /** It is out of focus, so it may be on the lens too. */
    SHADE,
    /** A shade that the unit before had too, at the same place in the camera's view. */
    ON_THE_LENS,
    /** The camera's shutter beats with the panel's scan. No wipe helps. */
    BANDS
  }
}
