package oledqa.driver;

import java.time.Duration;
import java.util.Optional;
import oledqa.bench.Clock;
import oledqa.picture.Dots;
import org.jspecify.annotations.Nullable;

/**
 * What the host knows of the glass: the picture that it drew there, and how long it has been lit.
 */
final class Shown {
  private final Clock clock;
  private @Nullable Dots picture;
  private @Nullable Duration litSince;
  private Duration litBefore = Duration.ZERO;

  Shown(Clock clock) {
    this.clock = clock;
  }

  /**
   * The picture is null where it is not known. The glass then counts as it did, until it is seen.
   */
  void now(@Nullable Dots drawn, boolean displayOn) {
    picture = drawn;
    lit(displayOn && (drawn == null ? litSince != null : !drawn.isDark()));
  }

  void lit(boolean lit) {
    litBefore = litFor();
    litSince = lit ? clock.elapsed() : null;
  }

  void unpowered() {
    now(null, false);
    litBefore = Duration.ZERO;
  }

  Optional<Dots> picture() {
    return Optional.ofNullable(picture);
  }

  /** In all, since power came on. */
  Duration litFor() {
    return litSince == null ? litBefore : litBefore.plus(clock.elapsed().minus(litSince));
  }
}
