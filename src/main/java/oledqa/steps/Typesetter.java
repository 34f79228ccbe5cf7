package oledqa.steps;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import oledqa.font.Glyphs;
import oledqa.picture.Difference;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Glass;

/**
 * Works out the dots that some text should be, on one unit. Where no shape is known for a character
 * it takes what the glass shows, unless no font has that, and remembers the doubt.
 */
final class Typesetter {
  /** Stands for a letter that should have been there. */
  private static final Dots BOX =
      Dots.of(Glass.CELL_WIDTH, Glass.CELL_HEIGHT, (x, y) -> y < Glass.CELL_HEIGHT - 1);

  private static final Dots BLANK = BOX.without(BOX);
  private static final Dots UNDERLINE =
      Dots.of(Glass.CELL_WIDTH, Glass.CELL_HEIGHT, (x, y) -> !BOX.lit(x, y));

  private final Glass glass;
  private final Alphabet alphabet;
  private final Function<Character, List<Dots>> approved;
  private final boolean ownFont;
  private final boolean judgingShapes;
  private boolean inDoubt;

  /** With {@code judgingShapes}, the unit's own letters count for nothing. */
  Typesetter(Session session, boolean judgingShapes) {
    this.glass = session.profile().glass();
    this.alphabet = session.alphabet();
    this.approved = alphabet.approved();
    this.ownFont = session.host().inStandardFont();
    this.judgingShapes = judgingShapes;
  }

  /** Whether some shape was taken on trust. */
  boolean inDoubt() {
    return inDoubt;
  }

  /** The text with some other dots on top of it, such as the cursor. */
  Dots set(Text text, Dots overlay, Dots seen) {
    Dots[][] cells = new Dots[glass.lines()][glass.columns()];
    for (int line = 0; line < glass.lines(); line++) {
      for (int column = 0; column < glass.columns(); column++) {
        cells[line][column] =
            cell(
                text.at(line, column),
                Glass.cell(overlay, line, column),
                Glass.cell(seen, line, column));
      }
    }
    return glass.of(cells).or(overlay);
  }

  private Dots cell(char character, Dots overlay, Dots shown) {
    if (character == Text.ANY || character == ' ') {
      return character == ' ' ? BLANK : shown;
    }
    Optional<Dots> own =
        alphabet.own(character).filter(shape -> !judgingShapes).map(shape -> shape.in(shown));
    if (own.isPresent() && (ownFont || own.get().or(overlay).equals(shown))) {
      return own.get();
    }
    List<Dots> shapes = approved.apply(character);
    if (!shapes.isEmpty()) {
      return Collections.min(
          shapes, Comparator.comparingInt(shape -> shape.or(overlay).xor(shown).count()));
    }
    Dots body = shown.without(overlay);
    if (body.without(UNDERLINE).isDark() && Character.isLetterOrDigit(character)) {
      return own.filter(shape -> !shape.isDark()).orElse(BOX);
    }
    // In another table a letter may have another shape, but not that of another letter.
    if (own.isPresent() && alphabet.named(body).isPresent()) {
      return own.get();
    }
    inDoubt = true;
    return body;
  }

  /**
   * Names the first cell that is plainly blank or another character, if the first wrong dot is in
   * one.
   */
  Optional<String> explain(Difference difference, Text text) {
    Dot first = difference.wrong().litDots().get(0);
    int line = first.y() / Glass.CELL_HEIGHT;
    int column = first.x() / Glass.CELL_WIDTH;
    Dots shown = Glass.cell(difference.seen(), line, column);
    char wanted = text.at(line, column);
    if (difference.seen().isDark() || difference.swapped() || column >= glass.columns()) {
      return Optional.empty();
    }
    String place = "line " + (line + 1) + ", column " + (column + 1);
    if (shown.isDark() && wanted != ' ') {
      return Optional.of(place + " is blank, not '" + wanted + "'");
    }
    Optional<Character> found =
        alphabet
            .named(shown)
            .filter(own -> !judgingShapes)
            .or(
                () ->
                    Glyphs.drawings().shapes().keySet().stream()
                        .filter(each -> approved.apply(each).contains(shown))
                        .findFirst())
            .filter(character -> character != wanted && character != ' ');
    if (found.isPresent()) {
      return Optional.of(place + " shows '" + found.get() + "', not '" + wanted + "'");
    }
    return Optional.of(
            place + " is not the golden unit's '" + wanted + "': " + difference.describe())
        .filter(words -> wanted != ' ' && (judgingShapes || alphabet.own(wanted).isEmpty()));
  }
}
