package oledqa.emulator.unit;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import oledqa.input.Names;
import oledqa.part.Chip;
import oledqa.part.Profile;

/** Internal. The commands that {@link FaultKind#DEAD_COMMAND} can name. */
public enum Command {
  INVERSE,
  ALL_ON,
  CONTRAST,
  START_LINE,
  OFFSET,
  REMAP,
  SCAN_DIRECTION,
  MULTIPLEX,
  WINDOW,
  VERTICAL_MODE,
  SCROLL,

  CLEAR,
  HOME,
  DECREMENT,
  ENTRY_SHIFT,
  CURSOR,
  BLINK,
  CURSOR_MOVE,
  DISPLAY_SHIFT;

  /** Those that this part's controller has. */
  static List<Command> of(Profile profile) {
    Chip chip = profile.controller();
    Set<Command> commands =
        chip.character() ? EnumSet.range(CLEAR, DISPLAY_SHIFT) : EnumSet.range(INVERSE, SCROLL);
    if (chip == Chip.US2066) {
      commands.addAll(List.of(CONTRAST, INVERSE));
    }
    return List.copyOf(commands);
  }

  /** Those that do nothing on this unit. */
  public static Set<Command> deadOn(Specimen specimen) {
    Set<Command> dead = EnumSet.noneOf(Command.class);
    for (Fault fault : specimen.faults(FaultKind.DEAD_COMMAND)) {
      dead.add(Names.find("command", fault.text(0), Command.class));
    }
    return dead;
  }
}
