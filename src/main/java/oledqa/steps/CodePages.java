package oledqa.steps;

import java.util.function.BiConsumer;
import oledqa.picture.Glass;
import oledqa.trace.Trace;

/** Puts a run of character codes on the glass, a screenful at a time. */
final class CodePages {
  private static final int SET_ADDRESS = 0x80;
  private static final int LINE_STRIDE = 0x40;

  private CodePages() {}

  /** Tells {@code shown} of each page's first code and its length, while the page is up. */
  static void show(Session session, int first, int count, BiConsumer<Integer, Integer> shown) {
    Glass glass = session.profile().glass();
    int screenful = glass.columns() * glass.lines();
    for (int from = 0; from < count; from += screenful) {
      int length = Math.min(screenful, count - from);
      Trace.Builder trace = new Trace.Builder();
      for (int cell = 0; cell < screenful; cell++) {
        if (cell % glass.columns() == 0) {
          trace.commands(SET_ADDRESS + LINE_STRIDE * (cell / glass.columns()));
        }
        trace.data(cell < length ? first + from + cell : ' ');
      }
      session.host().send(trace.build());
      shown.accept(first + from, length);
    }
  }
}
