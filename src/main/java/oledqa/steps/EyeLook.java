package oledqa.steps;

import java.util.List;
import java.util.Optional;
import oledqa.api.Look;
import oledqa.bench.NotObserved;
import oledqa.font.Glyphs;
import oledqa.part.Golden;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.picture.TestPattern;

/** The glass as an operator sees it. They are asked once it is known what it should show. */
record EyeLook(Session session, Eye eye, String context) implements Look {
  @Override
  public Glass glass() {
    return session.profile().glass();
  }

  @Override
  public Dots dots() {
    throw NotObserved.lacking("a camera, and this cannot be judged by eye");
  }

  @Override
  public double luminance(int x, int y) {
    throw NotObserved.lacking("a camera, and this cannot be judged by eye");
  }

  @Override
  public Optional<String> departureFrom(Dots expected) {
    return eye.expect(expected, context + TestPattern.name(expected, glass()), Seen.WRONG_DOTS);
  }

  /**
   * A person reads the characters. With no golden unit, the project's drawings only illustrate
   * them.
   */
  @Override
  public Optional<String> departureFrom(List<String> lines, Dots overlay) {
    Text text = new Text(lines);
    return eye.expect(lettered(text).or(overlay), context + words(text), Seen.WRONG_DOTS);
  }

  private Optional<Glyphs> approved() {
    return Optional.ofNullable(session.profile().golden())
        .flatMap(Golden::glyphs)
        .or(session.bench()::approvedGlyphs);
  }

  String words(Text text) {
    return text.on(glass()).quoted() + (approved().isPresent() ? "" : ", in any lettering");
  }

  Dots lettered(Text whole) {
    Glass glass = glass();
    Text text = whole.on(glass);
    if (text.quoted().indexOf(Text.ANY) >= 0) {
      throw NotObserved.lacking("a camera, to judge only some cells of a picture");
    }
    Glyphs glyphs = approved().orElse(Glyphs.drawings());
    Dots[][] cells = new Dots[glass.lines()][glass.columns()];
    for (int line = 0; line < glass.lines(); line++) {
      for (int column = 0; column < glass.columns(); column++) {
        cells[line][column] = glyphs.cell(text.at(line, column));
      }
    }
    return glass.of(cells);
  }
}
