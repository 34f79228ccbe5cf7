package oledqa.bench;

import java.util.Optional;
import java.util.function.Consumer;
import oledqa.picture.Dots;
import oledqa.picture.Frame;

/** Something that sees the glass dot by dot. */
public interface Sight {
  /** A camera's own picture. Internal. */
  @FunctionalInterface
  interface Photograph {
    /** The part of it around some dots, of which there must be at least one. */
    byte[] png(Dots around);
  }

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

  /**
   * What spoilt the fully lit glass when it was located, and may not be the unit's.
   *
   * @param serial the unit's, or empty
   */
  default Optional<Dirt> dirt(String serial) {
    return Optional.empty();
  }

  /** The same, from new pictures. Every dot must be lit. */
  default Optional<Dirt> dirtNow() {
    return Optional.empty();
  }

  /** Forgets the glass, which must be unpowered, so that it can be located again. */
  default void lookAfresh() {}

  /** The picture behind the last look; after {@link #locate}, that of the fully lit glass. */
  default Optional<Photograph> photograph() {
    return Optional.empty();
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
