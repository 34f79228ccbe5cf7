package oledqa.steps;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import oledqa.bench.BenchFault;
import oledqa.bench.NotObserved;
import oledqa.bench.Reading;
import oledqa.driver.Host;
import oledqa.part.StartUp;
import oledqa.picture.Dots;
import oledqa.picture.TestPattern;
import oledqa.verdict.Numbers;
import oledqa.verdict.Sighting;

/**
 * What must be true of the bench before a unit is blamed: its rails are up, its lens sees, and its
 * light meter agrees with its sight. No one instrument is believed when it says that all is dark.
 */
final class Preconditions {
  /** A light meter and a sight that differ by more than this factor cannot both be right. */
  private static final double MOST_DISAGREEMENT = 2;

  /** In cd/m², over a glass with every dot on. */
  private static final double PLAINLY_LIT = 3;

  /** A panel that draws this much more with every dot on than with none is being driven. */
  private static final double DRIVEN = 1.2;

  private final Session session;
  private final Host host;
  private boolean drivenInTheDark;

  Preconditions(Session session) {
    this.session = session;
    this.host = session.host();
  }

  /** After a step that the unit did not meet. Throws {@link BenchFault} if the bench is why. */
  void require(Session.Evidence evidence) {
    requireRails();
    session.cleaning().requireBlameless(evidence);
    List<Sighting> sightings = evidence.sightings();
    if (!sightings.isEmpty() && sightings.get(sightings.size() - 1).seen().dots().isDark()) {
      if (session.watch().sawLight()) {
        requireLens();
      }
    } else if (evidence.observers().contains(Meters.LIGHT_METER)) {
      requireMeter();
    }
  }

  private void requireRails() {
    Optional<String> sagging = host.saggingRail();
    if (sagging.isPresent()) {
      throw fault(
          sagging.get() + "; check the jig's supply and its wiring, and run 'oledqa jig check'");
    }
  }

  /** After a dark picture, where a lit one was due. */
  void requireLens() {
    showAll();
    if (!session.watch().look().dots().isDark()) {
      return;
    }
    requireRails();
    OptionalDouble glow = session.meters().glow();
    // The light may have come since the camera looked.
    if (glow.isEmpty()
        ? driven()
        : glow.getAsDouble() > PLAINLY_LIT && session.watch().lookAtOnce().dots().isDark()) {
      throw fault(
          (glow.isEmpty()
                  ? "the module draws current as if lit"
                  : "the light meter sees the glass lit")
              + ", and the camera sees nothing; uncover the lens, or aim the camera again");
    }
    try {
      drivenInTheDark = glow.isPresent() && driven();
    } catch (NotObserved e) {
      drivenInTheDark = false;
    }
  }

  /**
   * What to add to the complaint about a dark glass. With both instruments covered, a good one
   * looks so too.
   */
  String caution() {
    return drivenInTheDark
        ? ", though it draws current as if lit; make sure that nothing covers it"
        : "";
  }

  /**
   * After a camera has found a picture no dimmer. One that holds its brightest dots steady would.
   *
   * @param dimmed the share of the light that would have passed
   */
  void requireLockedExposure(Dots picture, double dimmed) {
    if (session.bench().sight().photograph().isEmpty()) {
      return;
    }
    OptionalDouble low = session.meters().glow();
    // A glass that is dark for another reason cannot dim.
    if (low.orElse(0) < PLAINLY_LIT) {
      return;
    }
    host.remark("making sure of the bench");
    session.showPlainly(picture);
    host.awaitLight();
    // Well inside the limit, so that a unit which only just misses it is still the one at fault.
    if (low.getAsDouble() < dimmed * dimmed * session.meters().glow().orElse(0)) {
      throw fault(
          "auto-exposure is on: the light meter sees the glass dim, and the camera does not; lock"
              + " the camera's exposure and gain, and aim it again");
    }
  }

  private void requireMeter() {
    showAll();
    Reading metered = session.meters().light().luminance();
    if (session.watch().sight().isEmpty()) {
      if (metered.lostInNoise() && driven()) {
        throw fault(
            "the module draws current as if lit, and the light meter sees nothing; uncover its"
                + " sensor");
      }
      return;
    }
    double seen = session.watch().mean(session.watch().look());
    if (seen < PLAINLY_LIT) {
      return;
    }
    if (metered.lostInNoise()) {
      throw fault(
          "the camera sees the glass lit, and the light meter sees nothing; uncover its sensor");
    }
    double factor = Math.max(seen / metered.value(), metered.value() / seen);
    if (session.bench().photometer().absolute() && factor > MOST_DISAGREEMENT) {
      throw fault(
          "the light meter gives "
              + Numbers.plain(metered.value(), "cd/m2")
              + " where the camera gives "
              + Numbers.plain(seen)
              + "; uncover both, and check luminancePerLux in the bench file");
    }
  }

  private void showAll() {
    host.remark("making sure of the bench");
    host.start(StartUp.STANDARD);
    host.draw(TestPattern.ALL.on(session.profile().glass()));
  }

  /** Whether the current follows the picture, which has every dot on. */
  private boolean driven() {
    double lit = milliamps();
    host.draw(session.profile().glass().dark());
    return lit > DRIVEN * milliamps();
  }

  private double milliamps() {
    return host.liveRails().stream()
        .mapToDouble(rail -> session.meters().milliamps(rail.name()).value())
        .sum();
  }

  /** The jig is still there, and need not be left to its watchdog. */
  private BenchFault fault(String advice) {
    host.powerDown();
    session.bench().catchUp();
    return new BenchFault(advice);
  }
}
