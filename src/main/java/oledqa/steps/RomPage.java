package oledqa.steps;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;

/** One screenful of a run of character codes, as it was seen. */
record RomPage(Glass glass, int first, int length, Frame frame) {
  IntStream codes() {
    return IntStream.range(first, first + length);
  }

  /** The part of a picture where a code was shown. */
  Dots cell(Dots picture, int code) {
    return Glass.cell(picture, (code - first) / glass.columns(), (code - first) % glass.columns());
  }

  /** The code that was shown at a dot; beyond the last on the blank end of a page. */
  int codeAt(int x, int y) {
    return first + y / Glass.CELL_HEIGHT * glass.columns() + x / Glass.CELL_WIDTH;
  }

  /** What the page would be, if its codes had these shapes. */
  Dots set(IntFunction<Dots> shapes) {
    List<Dots> cells = codes().mapToObj(shapes).toList();
    return glass.picture(
        (x, y) ->
            x / Glass.CELL_WIDTH < glass.columns()
                && codeAt(x, y) < first + length
                && cells
                    .get(codeAt(x, y) - first)
                    .lit(x % Glass.CELL_WIDTH, y % Glass.CELL_HEIGHT));
  }
}
