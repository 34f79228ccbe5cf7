package oledqa.suite;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import oledqa.bench.Bench;
import oledqa.bench.Operator;
import oledqa.bench.Photometer;
import oledqa.bench.Prompt;
import oledqa.font.Glyphs;
import oledqa.picture.Difference;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Frame;

/**
 * A stand-in for a person. It looks at the emulated glass for 2.5 s and compares it with the
 * prompt. Like a person, it misses a few wrong dots in a busy picture, a brightness within 29 %,
 * and anything between its glimpses. It reads digits as the nearest that they look like.
 */
public final class Watcher implements Operator {
  private static final Duration LOOK = Duration.ofMillis(2500);
  private static final Duration GLIMPSE = Duration.ofMillis(250);

  public final List<Prompt> asked = new ArrayList<>();
  final Deque<String> readings = new ArrayDeque<>();

  /** May change an answer, given the number of the prompt from 1. */
  BiFunction<Integer, String, String> slip = (number, answer) -> answer;

  /** Whether it happens to overlook one or two wrong dots, even in a plain picture. */
  public BooleanSupplier careless = () -> false;

  private final Bench bench;
  private final List<Frame> glimpses = new ArrayList<>();
  private Prompt prompt;
  private Duration until = Duration.ZERO;
  private boolean overlooks;
  private String marks = "";

  public Watcher(Bench bench) {
    this.bench = bench;
  }

  @Override
  public String name() {
    return "QA-7";
  }

  @Override
  public void show(Prompt next) {
    if (!next.text().contains("is now off") && !next.text().contains("once through")) {
      asked.add(next);
      prompt = next;
      glimpses.clear();
      overlooks = careless.getAsBoolean();
      until = bench.clock().elapsed().plus(LOOK);
    }
  }

  @Override
  public Optional<String> answer(Duration patience) {
    Duration from = bench.clock().elapsed();
    Duration left = until.minus(from);
    if (left.toMillis() > 0 || glimpses.isEmpty()) {
      // The emulator's noise is a camera's, which an eye does not have.
      Frame raw = bench.sight().look();
      glimpses.add(
          new Frame(
              raw.dots().width(),
              raw.dots().height(),
              (x, y) -> raw.luminance(x, y) < 8 ? 0 : raw.luminance(x, y)));
      Duration rest =
          (left.compareTo(GLIMPSE) < 0 ? left : GLIMPSE).minus(bench.clock().elapsed().minus(from));
      bench.clock().pause(rest.isNegative() ? Duration.ZERO : rest);
      return Optional.empty();
    }
    return Optional.of(slip.apply(asked.size(), decide()));
  }

  private String decide() {
    Frame frame = glimpses.get(glimpses.size() - 1);
    return switch (prompt.kind()) {
      case READING -> reading();
      case MARKS -> marks;
      case CODE ->
          code(
              frame.dots(),
              prompt.pictures().get(0).dots().litDots().stream().anyMatch(dot -> dot.y() > 7)
                  ? 2
                  : 1);
      default -> question(frame);
    };
  }

  private String reading() {
    Photometer.Light light = bench.photometer().measure();
    return readings.isEmpty()
        ? String.format(
            Locale.ROOT,
            "%.4f %.3f %.3f",
            Math.abs(light.luminance().value()),
            light.x().value(),
            light.y().value())
        : readings.remove();
  }

  /** The digits at the top left, each so many times the size of a character. */
  public static String code(Dots seen, int scale) {
    int pitch = scale == 1 ? 5 : 14;
    StringBuilder digits = new StringBuilder();
    int wrong = seen.count() - seen.crop(0, 0, 3 * pitch, 8 * scale).count();
    for (int left = 0; left < 3 * pitch; left += pitch) {
      int from = left;
      Dots cell = Dots.of(5, 8, (x, y) -> seen.lit(from + scale * x, scale * y));
      ToIntFunction<Character> distance = digit -> Glyphs.drawings().cell(digit).xor(cell).count();
      char nearest =
          "0123456789"
              .chars()
              .mapToObj(c -> (char) c)
              .min(Comparator.comparingInt(distance))
              .orElseThrow();
      digits.append(nearest);
      wrong += distance.applyAsInt(nearest);
    }
    return seen.isDark() ? "D" : wrong > 4 ? "W" : digits.toString();
  }

  private String question(Frame frame) {
    List<Prompt.Picture> pictures = prompt.pictures();
    String text = prompt.text();
    if (text.contains("Is the glass lit")) {
      return frame.dots().count() > frame.dots().width() ? "Y" : "N";
    }
    if (text.contains("Which is nearest")) {
      Comparator<Prompt.Picture> distance =
          Comparator.comparingInt(picture -> picture.dots().xor(frame.dots()).count());
      return "" + (1 + pictures.indexOf(Collections.min(pictures, distance)));
    }
    if (text.contains("this place") || text.contains("hold still")) {
      return moves() == text.contains("blink") ? "Y" : "N";
    }
    String seen = pictures.size() > 1 ? stages(pictures) : still(pictures.get(0));
    if (seen.equals("Y") && text.contains("equally")) {
      return evenness(frame);
    }
    boolean offered = prompt.choices().stream().anyMatch(choice -> choice.key().equals(seen));
    return offered ? seen : prompt.choices().get(1).key().equals("N") ? "N" : "W";
  }

  private boolean moves() {
    return glimpses.stream().map(Frame::dots).distinct().count() > 1;
  }

  private String still(Prompt.Picture picture) {
    if (picture.caption().contains("moving")) {
      if (picture.caption().contains("any height")) {
        return moves() ? "Y" : "W";
      }
      Function<Dots, List<Integer>> rows =
          dots -> dots.litDots().stream().map(Dot::y).distinct().sorted().toList();
      Dots fullest =
          Collections.max(glimpses, Comparator.comparingInt(each -> each.dots().count())).dots();
      return moves()
              && rows.apply(fullest).equals(rows.apply(picture.dots()))
              && fullest.count() == picture.dots().count()
          ? "Y"
          : "W";
    }
    if (picture.caption().contains("in any lettering")) {
      return used(picture.dots()).equals(used(glimpses.get(0).dots())) ? "Y" : "W";
    }
    String seen =
        glimpses.stream()
            .map(each -> compare(picture.dots(), each))
            .filter(key -> !key.equals("Y"))
            .findFirst()
            .orElse("Y");
    double brightest = glimpses.stream().mapToDouble(Frame::normal).max().orElseThrow();
    boolean flickers = glimpses.stream().anyMatch(each -> each.normal() < 0.71 * brightest);
    return seen.equals("Y") && picture.caption().contains("flicker") && flickers ? "W" : seen;
  }

  /** The cells in which there is something to read. */
  private static Set<Dot> used(Dots dots) {
    return dots.litDots().stream().map(dot -> new Dot(dot.x() / 5, dot.y() / 8)).collect(toSet());
  }

  /** Every stage must come, and nothing else. */
  private String stages(List<Prompt.Picture> pictures) {
    double brightest = glimpses.stream().mapToDouble(Frame::normal).max().orElseThrow();
    BiPredicate<Prompt.Picture, Frame> is =
        (picture, frame) ->
            compare(picture.dots(), frame).equals("Y")
                && (!picture.caption().equals("dim") || frame.normal() < 0.71 * brightest);
    return pictures.stream()
                .allMatch(picture -> glimpses.stream().anyMatch(frame -> is.test(picture, frame)))
            && glimpses.stream()
                .allMatch(frame -> pictures.stream().anyMatch(picture -> is.test(picture, frame)))
        ? "Y"
        : "N";
  }

  private String compare(Dots expected, Frame frame) {
    Difference difference = new Difference(expected, frame.dots(), expected.without(expected));
    int all = expected.width() * expected.height();
    int edges =
        Dots.of(
                expected.width() - 2,
                expected.height(),
                (x, y) -> expected.lit(x, y) != expected.lit(x + 2, y))
            .count();
    int wrong = difference.wrong().count();
    if (wrong <= (edges > all / 4 ? all / 50 : overlooks ? 2 : 0)) {
      return "Y";
    }
    Dot first = difference.wrong().litDots().get(0);
    marks = first.x() + "," + first.y();
    if (frame.dots().isDark()) {
      return "D";
    }
    if (difference.missing().isDark() && wrong < all / 4) {
      return "E";
    }
    if (!difference.extra().isDark() || wrong > all / 4) {
      return "W";
    }
    return difference.missingLines().isDark() ? "M" : "L";
  }

  private String evenness(Frame frame) {
    long odd =
        frame.dots().litDots().stream()
            .filter(dot -> Math.abs(frame.percentOfNormal(dot.x(), dot.y()) - 100) > 29)
            .count();
    return odd <= (overlooks ? 2 : 0) ? "Y" : odd == 1 ? "K" : "U";
  }

  @Override
  public void clear() {}
}
