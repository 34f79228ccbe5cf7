package oledqa.emulator;

import java.util.Optional;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.FaultKind;
import oledqa.picture.Dots;
import oledqa.picture.Frame;

/** The faults by which one line of the glass lights another. */
final class Crosstalk {
  private Crosstalk() {}

  /** The dots that a short lights besides those selected; none for any other fault. */
  static Optional<Dots.Rule> shorted(Fault fault, Dots selected) {
    return switch (fault.kind()) {
      case SHORTED_COLUMNS -> Optional.of(columns(fault.whole(0), fault.whole(0) + 1, selected));
      case DISTANT_COLUMNS -> Optional.of(columns(fault.whole(0), fault.whole(1), selected));
      case SHORTED_ROWS -> Optional.of(rows(fault.whole(0), fault.whole(0) + 1, selected));
      case DISTANT_ROWS -> Optional.of(rows(fault.whole(0), fault.whole(1), selected));
      default -> Optional.empty();
    };
  }

  private static Dots.Rule columns(int one, int other, Dots selected) {
    return (x, y) -> (x == one || x == other) && selected.lit(one + other - x, y);
  }

  private static Dots.Rule rows(int one, int other, Dots selected) {
    return (x, y) -> (y == one || y == other) && selected.lit(x, one + other - y);
  }

  static boolean isGhost(Fault fault) {
    return fault.kind() == FaultKind.GHOST_ROW || fault.kind() == FaultKind.GHOST_COLUMN;
  }

  /** The light with a ghost's glow in it. {@code whenLit} is what each dot would give if driven. */
  static Frame.Source withGhost(
      Fault ghost, Dots driven, Frame.Source light, Frame.Source whenLit) {
    int line = ghost.whole(0);
    double share = ghost.number(1) / 100;
    Dots.Rule besideLit =
        ghost.kind() == FaultKind.GHOST_ROW
            ? (x, y) -> y == line && (driven.lit(x, y - 1) || driven.lit(x, y + 1))
            : (x, y) -> x == line && (driven.lit(x - 1, y) || driven.lit(x + 1, y));
    return (x, y) ->
        besideLit.lit(x, y) && !driven.lit(x, y)
            ? Math.max(light.luminance(x, y), share * whenLit.luminance(x, y))
            : light.luminance(x, y);
  }
}
