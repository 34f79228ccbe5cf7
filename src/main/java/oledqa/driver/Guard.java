package oledqa.driver;

import java.time.Duration;
import oledqa.bench.Clock;
import oledqa.bench.Register;
import oledqa.input.InputException;
import oledqa.part.Profile;
import oledqa.trace.Token;

/**
 * Refuses, before it reaches the pins, whatever a feature or a profile asks that harms a module.
 */
final class Guard {
  private static final Duration LONGEST_STILL = Duration.ofSeconds(30);

  private final Profile profile;
  private final Rails rails;
  private final Clock clock;
  private Duration changedAt = Duration.ZERO;

  Guard(Profile profile, Rails rails, Clock clock) {
    this.profile = profile;
    this.rails = rails;
    this.clock = clock;
  }

  /** Starts timing a new picture. */
  void pictureChanged() {
    changedAt = clock.elapsed();
  }

  Duration still() {
    return clock.elapsed().minus(changedAt);
  }

  void allow(Token token) {
    String logic = profile.logicRail().name();
    if (token instanceof Token.Wait wait) {
      Duration still = still().plus(wait.duration());
      refuseIf(
          rails.logicOn() && still.compareTo(LONGEST_STILL) > 0,
          token,
          "a picture must not stay over 30 s");
    } else if (token instanceof Token.Power power
        && profile.rail(power.rail()).name().equals(logic)) {
      refuseIf(!power.on() && rails.othersOn(), token, logic + " must go down last");
      pictureChanged();
    } else if (!(token instanceof Token.Power power) || power.on()) {
      refuseIf(!rails.logicOn(), token, logic + " is off");
      if (token instanceof Token.Write write && write.register() == Register.DATA) {
        pictureChanged();
      }
    }
  }

  private static void refuseIf(boolean harmful, Token token, String reason) {
    if (harmful) {
      throw new InputException("'" + token + "' was refused to protect the module: " + reason);
    }
  }
}
