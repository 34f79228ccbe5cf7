package oledqa.steps;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import oledqa.driver.Host;
import oledqa.part.Bus;
import oledqa.picture.Glass;
import oledqa.picture.TestPattern;
import oledqa.trace.Hex;

/** Finds out why a glass is dark that should have lit, where more can be said than that. */
final class Darkness {
  /** Long enough for a supply that cannot carry every dot to give way. */
  private static final Duration LOADED = Duration.ofMillis(400);

  private final Session session;
  private final Host host;
  private final Glass glass;

  Darkness(Session session) {
    this.session = session;
    this.host = session.host();
    this.glass = session.profile().glass();
  }

  /** The module must be as the failure left it. */
  Optional<Diagnosed> explain() {
    if (session.profile().bus() == Bus.I2C && !host.liveRails().isEmpty()) {
      int other = session.profile().i2cAddress() ^ 1;
      if (!host.scan(List.of(other)).isEmpty()) {
        return Optional.of(
            new Diagnosed(
                "wrong-address",
                "the module has moved to I2C address "
                    + Hex.of(other)
                    + ": its address pin, SA0, may be floating",
                Diagnosed.Reach.TEST,
                null));
      }
    }
    return Faults.when(
            goesDarkUnderLoad() && goesDarkUnderLoad(),
            () ->
                "the glass goes dark under load: it lights with few dots on, and with all on the"
                    + " controller resets or its converter stops")
        .map(words -> new Diagnosed(Diagnosed.MALFUNCTION, words, Diagnosed.Reach.TEST, null));
  }

  private boolean goesDarkUnderLoad() {
    host.finish(false);
    if (!staysLit(TestPattern.THIRTY_PERCENT)) {
      return false;
    }
    return !staysLit(TestPattern.ALL);
  }

  private boolean staysLit(TestPattern pattern) {
    session.showPlainly(pattern.on(glass));
    host.idle(LOADED);
    return !session.watch().lookAtAnything().dots().isDark();
  }
}
