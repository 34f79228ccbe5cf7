package oledqa.steps;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import oledqa.picture.Glass;
import oledqa.trace.Trace;

/** Puts a run of character codes on the glass, a screenful at a time. */
final class CodePages {
  private static final int SET_ADDRESS = 0x80;
  private static final int LINE_STRIDE = 0x40;

  private CodePages() {}

  /** Tells {@code shown} of each page's first code and its length, while the page is up. */
  static void show(Session session, int first, int count, BiConsumer<Integer, Integer> shown) {
    findFault(
        session,
        first,
        count,
        (code, length) -> {
          shown.accept(code, length);
          return Optional.empty();
        });
  }

  /** The same, until a page is found to be wrong. */
  static Optional<String> findFault(
      Session session, int first, int count, BiFunction<Integer, Integer, Optional<String>> judge) {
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
      session.host().sendBulk(trace.build(), "");
      Optional<String> fault = judge.apply(first + from, length);
      if (fault.isPresent()) {
        return fault;
      }
    }
    return Optional.empty();
  }
}
