package oledqa.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.Function;
import oledqa.bench.NotObserved;
import oledqa.font.Glyphs;
import oledqa.input.InputException;
import oledqa.part.Golden;
import oledqa.picture.Difference;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.picture.TestPattern;
import oledqa.verdict.Sighting;

/** Compares the glass with what it should show. Every judgement of a whole picture comes here. */
final class Viewer {
  private final Session session;
  private final Glass glass;

  Viewer(Session session) {
    this.session = session;
    this.glass = session.profile().glass();
  }

  void expect(Dots expected, String context) {
    Optional<Eye> eye = session.eye();
    if (eye.isPresent()) {
      eye.get().expect(expected, context + TestPattern.name(expected, glass), Seen.WRONG_DOTS);
    } else {
      // A scenario that asks for darkness straight after the display is switched on means that
      // moment.
      boolean atOnce = expected.isDark() && session.host().justSwitchedOn();
      compare(
          atOnce ? session.watch().lookAtOnce() : session.watch().look(),
          expected,
          difference -> context + difference.describe());
    }
  }

  /** Expects text with some other dots on top of it, such as the cursor. */
  void expect(Text text, Dots overlay, String context) {
    expect(text, overlay, false, context);
  }

  /** Expects text in the golden unit's shapes, whatever the unit's own are. */
  void expectDotForDot(Text text, String context) {
    expect(text, glass.dark(), true, context);
  }

  private void expect(Text text, Dots overlay, boolean judgingShapes, String context) {
    if (text.lines().size() > glass.lines()) {
      throw new InputException("this glass has only " + glass.lines() + " lines");
    }
    Optional<Eye> eye = session.eye();
    if (eye.isPresent()) {
      showToOperator(eye.get(), text, overlay, context);
      return;
    }
    // Refuses a character that no controller has.
    text.lines()
        .forEach(
            line ->
                line.chars()
                    .filter(each -> each != Text.ANY)
                    .forEach(each -> Glyphs.drawings().shape((char) each)));
    Typesetter typesetter = new Typesetter(session, judgingShapes);
    compare(session.watch().look(), text, overlay, typesetter, context);
    if (typesetter.inDoubt()) {
      session.doubt("no golden unit shows what these characters should look like; see the picture");
    }
  }

  /** Holds letters to the golden unit's shapes, or with none to what any font has. */
  void expectLettering(Text text, Frame frame) {
    compare(frame, text, glass.dark(), new Typesetter(session, true), "");
  }

  private void compare(
      Frame frame, Text text, Dots overlay, Typesetter typesetter, String context) {
    compare(
        frame,
        typesetter.set(text, overlay, frame.dots()),
        difference ->
            context + typesetter.explain(difference, text).orElseGet(difference::describe));
  }

  /**
   * A person reads the characters. With no golden unit, the project's drawings only illustrate
   * them.
   */
  private void showToOperator(Eye eye, Text text, Dots overlay, String context) {
    if (text.quoted().indexOf(Text.ANY) >= 0) {
      throw NotObserved.lacking("a camera, to judge only some cells of a picture");
    }
    Optional<Glyphs> approved =
        Optional.ofNullable(session.profile().golden())
            .flatMap(Golden::glyphs)
            .or(session.bench()::approvedGlyphs);
    Glyphs glyphs = approved.orElse(Glyphs.drawings());
    Dots[][] cells = new Dots[glass.lines()][glass.columns()];
    for (int line = 0; line < glass.lines(); line++) {
      for (int column = 0; column < glass.columns(); column++) {
        cells[line][column] = glyphs.cell(text.at(line, column));
      }
    }
    String lettering = approved.isPresent() ? "" : ", in any lettering";
    eye.expect(glass.of(cells).or(overlay), context + text.quoted() + lettering, Seen.WRONG_DOTS);
  }

  void compare(Frame frame, Dots expected, Function<Difference, String> message) {
    Difference difference = new Difference(expected, frame.dots(), session.reportedDots());
    session.saw(new Sighting(frame, expected, difference.wrong()));
    assertThat(difference.wrong().isDark())
        .withFailMessage(() -> message.apply(difference))
        .isTrue();
    if (!difference.seen().equals(expected)) {
      throw session.hiddenByReportedDots();
    }
  }
}
