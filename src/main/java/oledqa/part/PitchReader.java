package oledqa.part;

import java.util.List;
import oledqa.input.Setting;
import oledqa.picture.Glass;
import oledqa.picture.Pitch;

/** Reads where a profile's dots lie. Each figure is a pair: across, and down. */
public final class PitchReader {
  /** No dot is further than this from square, nor smaller than this against its pitch. */
  private static final double MOST_RATIO = 2;

  private static final double MOST_GAP_DOTS = 4;
  private static final double ROUNDING = 1e-4;

  private PitchReader() {}

  public static Pitch read(Setting pitch, Glass glass) {
    pitch.only("dot", "size", "cell");
    if (!glass.cells() && pitch.find("cell").isPresent()) {
      throw pitch.get("cell").problem("is only for a glass with 'cells: true'");
    }
    Pitch.Spacing across = spacing(pitch, 0, Glass.CELL_WIDTH, glass.cells());
    Pitch.Spacing down = spacing(pitch, 1, Glass.CELL_HEIGHT, glass.cells());
    if (Math.max(across.dot(), down.dot()) > MOST_RATIO * Math.min(across.dot(), down.dot())) {
      throw pitch.get("dot").problem("one pitch must not be over twice the other");
    }
    return new Pitch(across, down);
  }

  private static Pitch.Spacing spacing(Setting pitch, int axis, int perCell, boolean cells) {
    double dot = figure(pitch.get("dot"), axis);
    double size = figure(pitch.get("size"), axis);
    double cell = cells ? figure(pitch.get("cell"), axis) : perCell * dot;
    if (size > dot || MOST_RATIO * size < dot) {
      throw pitch.get("size").problem("must be from half of the dot pitch to all of it");
    }
    double gap = cell / dot - perCell;
    if (gap < -ROUNDING || gap > MOST_GAP_DOTS) {
      throw pitch
          .get("cell")
          .problem("must be the pitch of a cell: its 5 by 8 dots, and a gap of up to 4 more");
    }
    return new Pitch.Spacing(dot, size, cell);
  }

  private static double figure(Setting pair, int axis) {
    List<Setting> figures = pair.items();
    if (figures.size() != 2) {
      throw pair.problem("give two figures in mm, across and down, such as [0.60, 0.70]");
    }
    return figures.get(axis).positive();
  }
}
