package oledqa.steps;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import oledqa.driver.Host;
import oledqa.part.Bus;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.picture.TestPattern;
import oledqa.trace.Hex;
import oledqa.verdict.Numbers;
import oledqa.verdict.Sighting;

/** Finds out why a glass is dark that should have lit, where more can be said than that. */
final class Darkness {
  /** Long enough for a supply that cannot carry every dot to give way. */
  private static final Duration LOADED = Duration.ofMillis(400);

  private final Session session;
  private final Host host;
  private final Glass glass;
  private final Duration litFor;

  /** It must be made before anything else is sent to the module. */
  Darkness(Session session) {
    this.session = session;
    this.host = session.host();
    this.glass = session.profile().glass();
    this.litFor = host.litFor();
  }

  /** Whether more of a picture is dark than some open lines would explain. */
  static boolean mostlyDark(Sighting failed) {
    Dots expected = requireNonNull(failed.expected());
    return failed.seen().dots().isDark()
        || expected.without(failed.seen().dots()).count() > expected.count() / 3;
  }

  /** Whether a camera sees nothing now, on a glass that has lit and is meant to be on. */
  boolean darkNow() {
    return session.eye().isEmpty()
        && session.watch().sawLight()
        && !host.liveRails().isEmpty()
        && !host.displayOff()
        && host.picture().filter(Dots::isDark).isEmpty()
        && session.watch().lookAtAnything().dots().isDark();
  }

  /** For a glass that was dark once, and lit when the scenario was repeated. */
  Diagnosed passing() {
    boolean neverLit = litFor.compareTo(LOADED) < 0;
    return new Diagnosed(
        Diagnosed.INTERMITTENT,
        (neverLit
                ? "the module does not always start: it stayed dark after one power-on, and lit"
                    + " after the next. Its power-on reset"
                : "the display goes off by itself: it went dark after "
                    + Numbers.plain(Math.round(litFor.toMillis() / 100.0) / 10.0, "s")
                    + " of light, and lit again after a new start. A reset of the controller")
            + " or a poor contact may be the cause: reseat the unit and test it again",
        Diagnosed.Reach.TEST,
        null);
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
            IntStream.range(0, 2).allMatch(attempt -> goesDarkUnderLoad()),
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
