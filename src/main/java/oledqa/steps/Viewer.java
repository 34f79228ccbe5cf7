package oledqa.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.Function;
import oledqa.bench.NotObserved;
import oledqa.font.Glyphs;
import oledqa.input.InputException;
import oledqa.picture.Difference;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.picture.TestPattern;
import oledqa.verdict.Sighting;

/** Compares the glass with what it should show. Every judgement of a whole picture comes here. */
final class Viewer {
  /** A real glyph may differ from the project's drawing of it in this many of its 40 dots. */
  private static final int GLYPH_TOLERANCE = 9;

  /** Unless another character is nearer to it by this many. */
  private static final int CLEARLY_NEARER = 4;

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
      compare(session.look(), expected, difference -> context + difference.describe());
    }
  }

  /**
   * Expects text with some other dots on top of it, such as the cursor. Characters must match the
   * approved sample dot for dot; with no such sample they need only be recognisable.
   */
  void expect(Text text, Dots overlay, String context) {
    if (text.lines().size() > glass.lines()) {
      throw new InputException("this glass has only " + glass.lines() + " lines");
    }
    Optional<Glyphs> approved = session.approvedGlyphs();
    Glyphs glyphs = approved.orElse(Glyphs.drawings());
    Optional<Eye> eye = session.eye();
    if (eye.isPresent()) {
      if (text.quoted().indexOf(Text.ANY) >= 0) {
        throw NotObserved.lacking("a camera, to judge only some cells of a picture");
      }
      Dots picture = typeset(text, glyphs, true, glass.dark()).or(overlay);
      String lettering = approved.isPresent() ? "" : ", in any lettering";
      eye.get().expect(picture, context + text.quoted() + lettering, Seen.WRONG_DOTS);
      return;
    }
    Frame frame = session.look();
    compare(
        frame,
        typeset(text, glyphs, approved.isPresent(), frame.dots()).or(overlay),
        difference -> context + describeText(difference, text, glyphs));
  }

  /** The text as dots, taking from what is seen whatever the text leaves open. */
  private Dots typeset(Text text, Glyphs glyphs, boolean exact, Dots seen) {
    Dots[][] cells = new Dots[glass.lines()][glass.columns()];
    for (int line = 0; line < glass.lines(); line++) {
      for (int column = 0; column < glass.columns(); column++) {
        char character = text.at(line, column);
        Dots shown = Glass.cell(seen, line, column);
        if (character == Text.ANY) {
          cells[line][column] = shown;
        } else {
          Dots body = withoutCursorRow(shown, glyphs.cell(character));
          cells[line][column] =
              !exact && resembles(body, character) ? body : glyphs.cellLike(body, character);
        }
      }
    }
    return glass.picture(
        (x, y) ->
            x / Glass.CELL_WIDTH < glass.columns()
                && cells[y / Glass.CELL_HEIGHT][x / Glass.CELL_WIDTH].lit(
                    x % Glass.CELL_WIDTH, y % Glass.CELL_HEIGHT));
  }

  /** A full bottom row is the cursor, unless the character has one of its own. */
  private static Dots withoutCursorRow(Dots cell, Dots drawing) {
    Dots cursor = Dots.of(cell.width(), cell.height(), (x, y) -> y == cell.height() - 1);
    return cursor.without(cell).isDark() && !cursor.without(drawing).isDark()
        ? cell.without(cursor)
        : cell;
  }

  private static boolean resembles(Dots cell, char character) {
    if (character == ' ' || cell.isDark()) {
      return false;
    }
    Glyphs drawings = Glyphs.drawings();
    int distance = drawings.distance(cell, character);
    return distance < CLEARLY_NEARER
        || (distance <= GLYPH_TOLERANCE
            && distance - drawings.distance(cell, drawings.nearest(cell)) < CLEARLY_NEARER);
  }

  /** Names the first cell that plainly shows another character; failing that, the dots. */
  private String describeText(Difference difference, Text text, Glyphs glyphs) {
    String dots = difference.describe();
    Dot first = difference.wrong().litDots().get(0);
    int line = first.y() / Glass.CELL_HEIGHT;
    int column = first.x() / Glass.CELL_WIDTH;
    Dots shown = Glass.cell(difference.seen(), line, column);
    char found = glyphs.nearest(shown);
    char wanted = text.at(line, column);
    if (difference.seen().isDark()
        || difference.swapped()
        || glyphs.distance(shown, found) > 0
        || glyphs.cell(found).equals(glyphs.cell(wanted))) {
      return dots;
    }
    return "line %d, column %d shows '%c', not '%c'".formatted(line + 1, column + 1, found, wanted);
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
