package oledqa.steps;

import java.util.Arrays;
import java.util.Set;
import oledqa.bench.Prompt;
import oledqa.picture.Dots;
import oledqa.picture.Frame;

/** What an operator can say of a picture on the glass. */
enum Seen {
  RIGHT("Y", "Yes", ""),
  DARK("D", "Dark", "the glass stays dark"),
  LINE_MISSING("L", "A line is missing", "a row or column stays dark"),
  DOT_MISSING("M", "Dots are missing", "some dots stay dark"),
  EXTRA("E", "Extra dots are lit", "dots are lit that should be dark"),
  DARKER_DOT("K", "A dot is darker", "a dot is darker than the rest"),
  UNEVEN("U", "Uneven light", "the light is uneven"),
  WRONG("W", "Another picture", "the picture is wrong");

  /** The answers by which some dot is lit or dark that should not be. */
  static final Set<Seen> WRONG_DOTS = Set.of(DARK, LINE_MISSING, DOT_MISSING, EXTRA, WRONG);

  private static final double LIT = 100;

  final Prompt.Choice choice;
  final String complaint;

  Seen(String key, String words, String complaint) {
    this.choice = new Prompt.Choice(key, words);
    this.complaint = complaint;
  }

  /** "Dark" is true of a good glass that shows no dots, and must not be there to fail it. */
  boolean canBeSaidOf(Dots picture) {
    return switch (this) {
      case RIGHT, WRONG -> true;
      case EXTRA -> picture.count() < picture.width() * picture.height();
      default -> !picture.isDark();
    };
  }

  /** The glass as the operator describes it, with this fault at the dots that they marked. */
  Frame frame(Dots picture, Dots marks) {
    double faulty = this == DARKER_DOT || this == UNEVEN ? LIT / 2 : 0;
    return new Frame(
        picture.width(),
        picture.height(),
        (x, y) -> {
          boolean lit = picture.lit(x, y);
          if (!marks.lit(x, y)) {
            return lit ? LIT : 0;
          }
          return this == EXTRA || (this == WRONG && !lit) ? LIT : lit ? faulty : 0;
        });
  }

  static Seen of(String key) {
    return Arrays.stream(values())
        .filter(seen -> seen.choice.key().equals(key))
        .findFirst()
        .orElseThrow();
  }
}
