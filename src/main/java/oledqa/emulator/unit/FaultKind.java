package oledqa.emulator.unit;

import static java.util.stream.Collectors.joining;
import static oledqa.emulator.unit.Argument.BIT;
import static oledqa.emulator.unit.Argument.CIE_X;
import static oledqa.emulator.unit.Argument.CIE_Y;
import static oledqa.emulator.unit.Argument.LEFT_OF_PAIR;
import static oledqa.emulator.unit.Argument.PERCENT;
import static oledqa.emulator.unit.Argument.RAIL;
import static oledqa.emulator.unit.Argument.RATIO;
import static oledqa.emulator.unit.Argument.UPPER_OF_PAIR;
import static oledqa.emulator.unit.Argument.X;
import static oledqa.emulator.unit.Argument.Y;

import java.util.List;
import oledqa.input.Names;
import oledqa.part.Profile;

/** The faults that an emulated unit can have. Places count from 0 at the top left. */
public enum FaultKind {
  NO_DISPLAY("the glass never lights"),
  DEAD_DOT("one dot never lights", X, Y),
  STUCK_DOT("one dot is lit whenever the display is on", X, Y),
  DIM_DOT("one dot gives this share of the normal light", X, Y, PERCENT),
  MISSING_ROW("one row never lights", Y),
  MISSING_COLUMN("one column never lights", X),
  SHORTED_COLUMNS("columns X and X+1 light together", LEFT_OF_PAIR),
  SHORTED_ROWS("rows Y and Y+1 light together", UPPER_OF_PAIR),
  UNEVEN_AREA("the dots within 3 of this one give this share of the normal light", X, Y, PERCENT),
  LUMINANCE("the whole glass gives this share of the typical light", PERCENT),
  COLOUR("the light has these CIE 1931 coordinates", CIE_X, CIE_Y),
  CONTRAST("dark dots glow, leaving this contrast ratio", RATIO),
  CURRENT("with the display on, every rail draws this share of the typical current", PERCENT),
  SUPPLY_SHORT("a rail is shorted to ground", RAIL),
  DATA_LINE_LOW("a data line stays low; on a serial bus, that bit of every byte", BIT),
  DATA_LINE_HIGH("a data line stays high; on a serial bus, that bit of every byte", BIT),
  CONTROLLER("the module carries this controller", Argument.CONTROLLER);

  private final String description;
  private final List<Argument> arguments;

  FaultKind(String description, Argument... arguments) {
    this.description = description;
    this.arguments = List.of(arguments);
  }

  public String description() {
    return description;
  }

  public List<Argument> arguments() {
    return arguments;
  }

  /** How it is written, such as {@code dead-dot:X,Y}. */
  public String usage() {
    return Names.of(this)
        + (arguments.isEmpty() ? "" : ":")
        + arguments.stream().map(Argument::label).collect(joining(","));
  }

  /** The faults that this part can have. */
  public static List<FaultKind> of(Profile profile) {
    return List.of(values());
  }
}
