package oledqa.cli;

import java.util.ArrayList;
import java.util.List;
import oledqa.picture.Dots;

/** Draws a picture in the terminal, two rows of dots to a line, in a frame. */
final class Blocks {
  private static final String HALVES = " ▀▄█";

  private Blocks() {}

  static List<String> lines(Dots dots) {
    String edge = "─".repeat(dots.width());
    List<String> lines = new ArrayList<>(List.of("┌" + edge + "┐"));
    for (int y = 0; y < dots.height(); y += 2) {
      StringBuilder line = new StringBuilder("│");
      for (int x = 0; x < dots.width(); x++) {
        line.append(HALVES.charAt((dots.lit(x, y) ? 1 : 0) + (dots.lit(x, y + 1) ? 2 : 0)));
      }
      lines.add(line + "│");
    }
    lines.add("└" + edge + "┘");
    return lines;
  }
}
