package oledqa.steps;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import oledqa.api.Look;
import oledqa.driver.GraphicRam;
import oledqa.driver.Host;
import oledqa.picture.Difference;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.picture.TestPattern;
import oledqa.trace.Trace;
import oledqa.verdict.Sighting;

/**
 * Tests a graphic RAM by sight. It is written from the left and from the right, at both levels, so
 * that every cell holds each level while every other is written.
 */
final class GraphicRamCheck {
  private static final Trace INVERT = Trace.parse("A7");
  private static final Trace NORMAL = Trace.parse("A6");
  private static final Duration DECAY = Duration.ofMillis(1500);

  /** More wrong dots than this are not one faulty byte. */
  private static final int MOST_DOTS = 8;

  private final Session session;
  private final Host host;
  private final Glass glass;
  private boolean bitNamed;

  GraphicRamCheck(Session session) {
    this.session = session;
    this.host = session.host();
    this.glass = session.profile().glass();
  }

  private GraphicRam ram() {
    return host.dialect().graphicRam();
  }

  /** The columns behind the glass, and the one that is their neighbour. */
  Dots content(Dots.Rule rule) {
    return Dots.of(Math.min(ram().width(), glass.width() + 1), ram().height(), rule);
  }

  Optional<String> findFault() {
    host.send(ram().open());
    if (session.eye().isPresent()) {
      // A person cannot find one wrong dot in noise, but can in a solid band. No two bands whose
      // pages differ in one address line are alike.
      return bothLevels(content((x, y) -> Integer.bitCount(y / 8) % 2 == 0), true);
    }
    if (ram().sweepsBothLevels()) {
      Dots noise = content(TestPattern::scatter);
      return bothLevels(noise, true).or(() -> bothLevels(noise, false));
    }
    Dots stripes = content((x, y) -> (x + y) % 2 == 0);
    return bothLevels(Dots.of(ram().width(), ram().height(), TestPattern::scatter), true)
        .or(() -> bothLevels(stripes, true))
        .or(() -> bothLevels(stripes, false));
  }

  private Optional<String> bothLevels(Dots content, boolean rightwards) {
    Dots inverse = Dots.of(content.width(), content.height(), (x, y) -> !content.lit(x, y));
    return sweep(content, rightwards).or(() -> sweep(inverse, rightwards));
  }

  private Optional<String> sweep(Dots content, boolean rightwards) {
    host.sendBulk(
        ram().sweep(content, rightwards),
        "the graphic RAM is written from the " + (rightwards ? "left" : "right"));
    return departureFrom(content);
  }

  /** Brings each part of the RAM onto the glass, and says what is wrong with the first that is. */
  Optional<String> departureFrom(Dots content) {
    for (int row = 0; row < ram().height(); row += glass.height()) {
      int top = Math.min(row, ram().height() - glass.height());
      host.send(ram().showFrom(top));
      Dots expected = content.crop(0, top, glass.width(), glass.height());
      Look look =
          session.lookAfterSwitch(expected, "graphic RAM, shown from its row " + top + ": ");
      Optional<String> fault = look.departureFrom(expected);
      if (fault.isPresent()) {
        return session.eye().isPresent()
            ? fault
            : fault.map(
                symptom ->
                    oneDot(look.dots().xor(expected))
                            .map(dot -> name(dot, top, content) + "; ")
                            .orElse("")
                        + symptom);
      }
    }
    return Optional.empty();
  }

  /** One of a few wrong dots that lie in one byte. */
  private Optional<Dot> oneDot(Dots wrong) {
    List<Dot> dots = wrong.without(session.reportedDots()).litDots();
    return dots.size() > MOST_DOTS
            || dots.stream().map(dot -> new Dot(dot.x(), dot.y() / 8)).distinct().count() != 1
        ? Optional.empty()
        : Optional.of(dots.get(0));
  }

  /** Writes a wrong dot's byte alone, and watches what becomes of it. */
  private String name(Dot dot, int top, Dots content) {
    bitNamed = true;
    int row = top + dot.y();
    boolean level = content.lit(dot.x(), row);
    BooleanSupplier kept =
        () -> session.watch().lookAtAnything().dots().lit(dot.x(), dot.y()) == level;
    host.send(ram().write(dot.x(), row / 8, GraphicRam.column(content, dot.x(), row / 8)));
    String bit = "the graphic RAM's bit at column " + dot.x() + ", row " + row;
    if (!kept.getAsBoolean()) {
      return bit + " stays " + (level ? "low" : "high");
    }
    host.idle(DECAY);
    return bit
        + (kept.getAsBoolean()
            ? " is changed by a write to another address (RAM coupling)"
            : " does not keep its level (RAM retention)");
  }

  /**
   * Tells a wrong bit in an SSD1306's RAM from a faulty dot: only the dot that a bit drives follows
   * the inverse command. The failed picture must still be on the glass.
   */
  Optional<Diagnosed> explain(Sighting failed) {
    Dots expected = requireNonNull(failed.expected());
    Optional<Dot> wrong = oneDot(failed.seen().dots().xor(expected));
    if (session.profile().controller().character() || wrong.isEmpty()) {
      return Optional.empty();
    }
    if (host.picture().filter(expected::equals).isEmpty()) {
      // Commands may have brought any part of the RAM into view.
      session.showPlainly(glass.dark());
      return findFault().filter(words -> bitNamed).map(GraphicRamCheck::inRam);
    }
    Dot dot = wrong.get();
    host.send(INVERT);
    boolean follows =
        session.watch().lookAtAnything().dots().lit(dot.x(), dot.y())
            == expected.lit(dot.x(), dot.y());
    host.send(NORMAL);
    return Faults.when(
            follows,
            () ->
                name(dot, 0, expected)
                    + "; "
                    + new Difference(expected, failed.seen().dots(), session.reportedDots())
                        .describe()
                    + ", though the dot itself works")
        .map(GraphicRamCheck::inRam);
  }

  private static Diagnosed inRam(String words) {
    return new Diagnosed(Diagnosed.MALFUNCTION, words, Diagnosed.Reach.TEST, null);
  }
}
