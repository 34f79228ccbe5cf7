package oledqa.driver;

import org.jspecify.annotations.Nullable;
import oledqa.picture.Dots;
import java.time.Duration;
import oledqa.bench.Clock;
import java.util.Optional;

/** What the host knows of the glass: the picture that it drew there, and how long it has been lit. */
final class Shown {
  private final Clock clock;
  private @Nullable Dots picture;
  private @Nullable Duration litSince;
  private Duration litBefore = Duration.ZERO;

  Shown(Clock clock) {
    this.clock = clock;
  }

  /** The picture is null where it is not known, and is then taken to have lit dots. */
  void now(@Nullable Dots drawn, boolean displayOn) {
    picture = drawn;
    litBefore = litFor();
    litSince = displayOn && (drawn == null || !drawn.isDark()) ? clock.elapsed() : null;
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
