package oledqa.suite;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import oledqa.bench.Bench;
import oledqa.bench.Operator;
import oledqa.bench.Photometer;
import oledqa.bench.Prompt;
import oledqa.picture.Difference;
import oledqa.picture.Dots;
import oledqa.picture.Frame;

/**
 * A stand-in for a person. It looks at the emulated glass and compares it with the prompt, and like
 * a person it misses a few wrong dots in a busy picture.
 */
final class Watcher implements Operator {
  final List<Prompt> asked = new ArrayList<>();
  final Deque<String> readings = new ArrayDeque<>();

  /** May change an answer, given the number of the question from 1. */
  BiFunction<Integer, String, String> slip = (number, answer) -> answer;

  private final Bench bench;
  private final Map<String, Boolean> watched = new HashMap<>();
  private String answer = "";

  Watcher(Bench bench) {
    this.bench = bench;
  }

  @Override
  public String name() {
    return "QA-7";
  }

  @Override
  public void show(Prompt prompt) {
    if (prompt.kind() == Prompt.Kind.WATCH) {
      Prompt.Picture picture = prompt.pictures().get(0);
      bench.clock().pause(Duration.ofSeconds(2));
      watched.put(picture.caption(), compare(picture, bench.sight().look()).equals("Y"));
    } else if (!prompt.text().contains("is now off")) {
      asked.add(prompt);
      answer = slip.apply(asked.size(), decide(prompt));
    }
  }

  private String decide(Prompt prompt) {
    List<Prompt.Picture> pictures = prompt.pictures();
    if (prompt.kind() == Prompt.Kind.READING) {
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
    if (prompt.text().startsWith("Did the glass")) {
      return IntStream.range(0, pictures.size())
          .filter(i -> !watched.get(pictures.get(i).caption()))
          .mapToObj(i -> "" + (i + 1))
          .findFirst()
          .orElse("Y");
    }
    Frame frame = bench.sight().look();
    if (prompt.text().startsWith("Is the glass lit")) {
      return frame.dots().count() > frame.dots().width() ? "Y" : "N";
    }
    if (prompt.text().startsWith("Which")) {
      Comparator<Prompt.Picture> distance =
          Comparator.comparingInt(picture -> picture.dots().xor(frame.dots()).count());
      return "" + (1 + pictures.indexOf(Collections.min(pictures, distance)));
    }

    if (prompt.text().contains("blink") || prompt.text().contains("hold still")) {
      return moves(frame.dots()) == prompt.text().contains("blink") ? "Y" : "N";
    }
    String seen = compare(pictures.get(0), frame);
    return seen.equals("Y") && prompt.text().contains("equally") ? evenness(frame) : seen;
  }

  private boolean moves(Dots first) {
    return IntStream.range(0, 60).anyMatch(look -> !bench.sight().look().dots().equals(first));
  }

  private String compare(Prompt.Picture picture, Frame frame) {
    if (picture.caption().contains("moving")) {
      return moves(frame.dots()) ? "Y" : "W";
    }
    return compare(picture.dots(), frame);
  }

  private static String compare(Dots expected, Frame frame) {
    Difference difference = new Difference(expected, frame.dots(), expected.without(expected));
    int all = expected.width() * expected.height();
    int edges =
        Dots.of(
                expected.width() - 2,
                expected.height(),
                (x, y) -> expected.lit(x, y) != expected.lit(x + 2, y))
            .count();
    int wrong = difference.wrong().count();
    if (wrong <= (edges > all / 4 ? all / 50 : 0)) {
      return "Y";
    }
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

  private static String evenness(Frame frame) {
    long odd =
        frame.dots().litDots().stream()
            .filter(dot -> Math.abs(frame.percentOfNormal(dot.x(), dot.y()) - 100) > 29)
            .count();
    return odd == 0 ? "Y" : odd == 1 ? "K" : "U";
  }

  @Override
  public Optional<String> answer(Duration patience) {
    return Optional.of(answer);
  }

  @Override
  public void clear() {
    answer = "";
  }
}
