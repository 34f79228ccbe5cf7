package oledqa.steps;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import oledqa.driver.GraphicRam;
import oledqa.driver.Host;
import oledqa.part.Chip;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.picture.TestPattern;
import oledqa.trace.Trace;

/** Fills every RAM with one level, and later finds the bits that have lost it. */
final class Retention {
  /** A user character, whose opposite is an ordinary glyph and so can be seen to blink. */
  private static final int CODE = 0x02;

  private static final int ALL_FIVE = 0x1F;

  private final Session session;
  private final Host host;
  private final boolean lit;
  private final Chip chip;
  private final GraphicRamCheck graphic;

  /** With {@code lit}, the levels are those that light every dot; otherwise their opposites. */
  Retention(Session session, boolean lit) {
    this.session = session;
    this.host = session.host();
    this.lit = lit;
    this.chip = session.profile().controller();
    this.graphic = new GraphicRamCheck(session);
  }

  void fill() {
    Trace fill = new Trace(List.of());
    if (chip != Chip.US2066) {
      GraphicRam ram = host.dialect().graphicRam();
      // From the last page up, so that a write which disturbs the page below is found too.
      fill = ram.open().then(ram.fillUpwards(dots())).then(ram.close());
    }
    if (chip.character()) {
      fill =
          fill.then(ddram().fill(code()))
              .then(cgram().fill(row()))
              .then(Trace.parse("80"))
              .then(host.dialect().display(true));
    }
    Glass glass = session.profile().glass();
    host.hold(fill, lit ? TestPattern.ALL.on(glass) : chip.character() ? null : glass.dark());
  }

  private Dots dots() {
    return graphic.content((x, y) -> lit);
  }

  private int code() {
    return lit ? CODE : CODE ^ 0xFF;
  }

  private int row() {
    return lit ? ALL_FIVE : 0;
  }

  private RamCheck ddram() {
    return new RamCheck(host, "DDRAM", "00-27 40-67");
  }

  private RamCheck cgram() {
    return new RamCheck(host, "CGRAM", "00-3F");
  }

  /** Waits for what is left of the time. An operator sees only the dots behind the glass. */
  Optional<String> findLoss(Duration time) {
    session.bench().catchUp();
    Duration left = time.minus(host.heldFor());
    if (!chip.character() && session.eye().filter(Eye::spared).isPresent()) {
      return Optional.empty();
    }
    if (!left.isNegative()) {
      host.idle(Duration.ofMillis(left.toMillis() + 1));
    }
    Optional<String> fault = Optional.empty();
    if (chip.character()) {
      session.observedBy(Session.BUS);
      fault = ddram().findLoss(code(), time).or(() -> cgram().findLoss(row(), time));
    } else if (session.eye().isPresent()) {
      Dots picture = host.picture().orElseThrow();
      return session.look("").departureFrom(picture);
    }
    if (chip == Chip.US2066
        || session.eye().isPresent()
        || (chip.character() && session.watch().sight().isEmpty())) {
      return fault;
    }
    return fault.or(() -> graphicLoss(time));
  }

  private Optional<String> graphicLoss(Duration time) {
    if (chip.character()) {
      GraphicRam ram = host.dialect().graphicRam();
      host.send(ram.open().then(ram.showFrom(0)));
      Glass glass = session.profile().glass();
      if (!session
          .watch()
          .lookAtAnything()
          .dots()
          .xor(dots().crop(0, 0, glass.width(), glass.height()))
          .without(session.reportedDots())
          .isDark()) {
        // No datasheet promises that a picture survives character mode, so it is held again here.
        host.sendBulk(
            ram.sweep(dots(), true), "the graphic RAM is filled again, and held in graphic mode");
        host.idle(time);
      } else {
        session.used(session.bench().sight().name());
        return Optional.empty();
      }
    }
    return graphic.departureFrom(dots());
  }
}
