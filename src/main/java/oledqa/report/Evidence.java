package oledqa.report;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.verdict.Sighting;

/** Says what is wrong in a sighting. */
final class Evidence {
  private static final int DOTS_NAMED = 8;
  private static final int DOTS_ACROSS = 30;

  private Evidence() {}

  /** Such as "2 dots at fault: (3,4) dark, (9,0) lit at 55 % of normal". */
  static String describe(Sighting sighting) {
    List<Dot> wrong = sighting.wrong().litDots();
    if (wrong.isEmpty()) {
      return "no single dot is at fault";
    }
    Dots seen = sighting.seen().dots();
    StringJoiner words =
        new StringJoiner(
            ", ",
            wrong.size() + (wrong.size() == 1 ? " dot" : " dots") + " at fault: ",
            wrong.size() > DOTS_NAMED ? " and " + (wrong.size() - DOTS_NAMED) + " more" : "");
    for (Dot dot : wrong.subList(0, Math.min(DOTS_NAMED, wrong.size()))) {
      long percent = Math.round(sighting.seen().percentOfNormal(dot.x(), dot.y()));
      words.add(
          dot + (seen.lit(dot.x(), dot.y()) ? " lit at " + percent + " % of normal" : " dark"));
    }
    return words.toString();
  }

  /** The character cells around the first wrong dot, as seen and as expected. */
  static List<String> rows(Sighting sighting) {
    Dots seen = sighting.seen().dots();
    Dots expected = sighting.expected();
    if (expected == null || sighting.wrong().isDark()) {
      return List.of();
    }
    Dot first = sighting.wrong().litDots().get(0);
    int width = Math.min(DOTS_ACROSS, seen.width());
    int left = Math.min(first.x() / Glass.CELL_WIDTH * Glass.CELL_WIDTH, seen.width() - width);
    int top = first.y() / Glass.CELL_HEIGHT * Glass.CELL_HEIGHT;
    List<String> due = expected.crop(left, top, width, Glass.CELL_HEIGHT).rows();
    List<String> rows = new ArrayList<>();
    rows.add(("%-" + width + "s   expected").formatted("seen, from " + new Dot(left, top)));
    seen.crop(left, top, width, Glass.CELL_HEIGHT)
        .rows()
        .forEach(row -> rows.add(row + "   " + due.get(rows.size() - 1)));
    return rows;
  }
}
