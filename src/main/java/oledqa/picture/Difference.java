package oledqa.picture;

import static java.util.stream.Collectors.joining;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * How what the glass shows departs from what it should, in the words of an inspector.
 *
 * @param excused dots left out because they have already been reported
 */
public record Difference(Dots expected, Dots seen, Dots excused) {
  private static final int MOST_NAMED = 6;

  /** Dots that should be lit and are dark. */
  public Dots missing() {
    return expected.without(seen).without(excused);
  }

  /** Dots that should be dark and are lit. */
  public Dots extra() {
    return seen.without(expected).without(excused);
  }

  public Dots wrong() {
    return expected.xor(seen).without(excused);
  }

  /** The missing dots that make up whole rows and columns. */
  public Dots missingLines() {
    return Lines.within(missing(), expected.without(excused)).dots(missing());
  }

  /** The extra dots, and the whole of two shorted lines if that is what lights them. */
  public Dots shorts() {
    return Bridge.explaining(extra(), expected)
        .map(bridge -> Dots.of(seen.width(), seen.height(), bridge::covers))
        .orElse(extra());
  }

  /** Whether the two halves of the picture have changed places. */
  public boolean swapped() {
    int half = seen.height() / 2;
    return Dots.of(seen.width(), seen.height(), (x, y) -> seen.lit(x, (y + half) % seen.height()))
        .equals(expected);
  }

  /** Such as "row 3 stays dark" or "dot (5,2) is lit but should be dark". */
  public String describe() {
    if (seen.isDark() && missing().count() > MOST_NAMED) {
      return "the glass stays dark";
    }
    if (swapped()) {
      return "the upper and lower rows are swapped";
    }
    Optional<Bridge> bridge = Bridge.explaining(extra(), expected);
    if (missing().isDark() && bridge.isPresent()) {
      return bridge.get() + " are shorted: they light together";
    }
    if (!missing().isDark() && !extra().isDark() && wrong().count() > MOST_NAMED) {
      return "the picture is wrong in " + area(wrong());
    }
    StringJoiner words = new StringJoiner("; ");
    name(words, missing(), expected.without(excused), "stays dark", "stay dark");
    Dots shouldBeDark =
        Dots.of(seen.width(), seen.height(), (x, y) -> !expected.lit(x, y) && !excused.lit(x, y));
    name(words, extra(), shouldBeDark, "is lit but should be dark", "are lit but should be dark");
    return words.toString();
  }

  private static void name(StringJoiner words, Dots faulty, Dots asked, String one, String many) {
    Lines lines = Lines.within(faulty, asked);
    words.merge(phrase("row", lines.rows(), one, many));
    words.merge(phrase("column", lines.columns(), one, many));
    Dots rest = faulty.without(lines.dots(faulty));
    if (rest.count() > MOST_NAMED) {
      words.add(area(rest) + " " + many);
    } else {
      words.merge(phrase("dot", rest.litDots(), one, many));
    }
  }

  private static StringJoiner phrase(String noun, List<?> places, String one, String many) {
    StringJoiner phrase = new StringJoiner("");
    if (places.size() == 1) {
      phrase.add(noun + " " + places.get(0) + " " + one);
    } else if (!places.isEmpty()) {
      String named = places.stream().limit(MOST_NAMED).map(Object::toString).collect(joining(", "));
      String more =
          places.size() > MOST_NAMED ? " and " + (places.size() - MOST_NAMED) + " more" : "";
      phrase.add(noun + "s " + named + more + " " + many);
    }
    return phrase;
  }

  /** A few dots by name, or many by their number and the box around them. */
  public static String area(Dots dots) {
    List<Dot> all = dots.litDots();
    if (all.size() <= MOST_NAMED) {
      return (all.size() == 1 ? "dot " : "dots ")
          + all.stream().map(Dot::toString).collect(joining(", "));
    }
    return all.size() + " dots at x " + span(all, Dot::x) + ", y " + span(all, Dot::y);
  }

  private static String span(List<Dot> dots, ToIntFunction<Dot> axis) {
    IntSummaryStatistics range = dots.stream().mapToInt(axis).summaryStatistics();
    return range.getMin() + (range.getMin() == range.getMax() ? "" : "-" + range.getMax());
  }

  /** The rows and columns in which every dot that was asked for is at fault. */
  private record Lines(List<Integer> rows, List<Integer> columns) {
    static Lines within(Dots faulty, Dots asked) {
      int width = faulty.width();
      int height = faulty.height();
      if (faulty.isDark()) {
        return new Lines(List.of(), List.of());
      }
      return new Lines(
          IntStream.range(0, height)
              .filter(y -> whole(faulty.crop(0, y, width, 1), asked.crop(0, y, width, 1), width))
              .boxed()
              .toList(),
          IntStream.range(0, width)
              .filter(x -> whole(faulty.crop(x, 0, 1, height), asked.crop(x, 0, 1, height), height))
              .boxed()
              .toList());
    }

    private static boolean whole(Dots faulty, Dots asked, int length) {
      return faulty.equals(asked) && asked.count() > length * 2 / 5;
    }

    Dots dots(Dots faulty) {
      return Dots.of(
          faulty.width(),
          faulty.height(),
          (x, y) -> faulty.lit(x, y) && (rows.contains(y) || columns.contains(x)));
    }
  }
}
