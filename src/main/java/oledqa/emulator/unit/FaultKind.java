package oledqa.emulator.unit;

import static java.util.stream.Collectors.joining;
import static oledqa.emulator.unit.Argument.BIT;
import static oledqa.emulator.unit.Argument.CGRAM_ADDRESS;
import static oledqa.emulator.unit.Argument.CGRAM_LINE;
import static oledqa.emulator.unit.Argument.CIE_X;
import static oledqa.emulator.unit.Argument.CIE_Y;
import static oledqa.emulator.unit.Argument.COMMAND;
import static oledqa.emulator.unit.Argument.DDRAM_ADDRESS;
import static oledqa.emulator.unit.Argument.DDRAM_LINE;
import static oledqa.emulator.unit.Argument.DIRECTION;
import static oledqa.emulator.unit.Argument.FONT;
import static oledqa.emulator.unit.Argument.GLYPH_CODE;
import static oledqa.emulator.unit.Argument.GLYPH_ROW;
import static oledqa.emulator.unit.Argument.GRAPHIC_LINE;
import static oledqa.emulator.unit.Argument.LEFT_OF_PAIR;
import static oledqa.emulator.unit.Argument.LETTER_OR_DIGIT;
import static oledqa.emulator.unit.Argument.LEVEL;
import static oledqa.emulator.unit.Argument.LOWER_BIT_OF_PAIR;
import static oledqa.emulator.unit.Argument.MILLISECONDS;
import static oledqa.emulator.unit.Argument.PERCENT;
import static oledqa.emulator.unit.Argument.PIN;
import static oledqa.emulator.unit.Argument.PIN_OF_PAIR;
import static oledqa.emulator.unit.Argument.RAIL;
import static oledqa.emulator.unit.Argument.RAM_COLUMN;
import static oledqa.emulator.unit.Argument.RAM_ROW;
import static oledqa.emulator.unit.Argument.RATIO;
import static oledqa.emulator.unit.Argument.ROM_ADDRESS;
import static oledqa.emulator.unit.Argument.SIDE;
import static oledqa.emulator.unit.Argument.UPPER_OF_PAIR;
import static oledqa.emulator.unit.Argument.VOLTS;
import static oledqa.emulator.unit.Argument.X;
import static oledqa.emulator.unit.Argument.X2;
import static oledqa.emulator.unit.Argument.Y;
import static oledqa.emulator.unit.Argument.Y2;

import java.util.Arrays;
import java.util.List;
import oledqa.input.Names;
import oledqa.part.Bus;
import oledqa.part.Chip;
import oledqa.part.Profile;
import oledqa.part.Rail;

/** The faults that an emulated unit can have. Places count from 0 at the top left. */
public enum FaultKind {
  NO_DISPLAY("the glass never lights"),
  DEAD_DOT("one dot never lights", X, Y),
  STUCK_DOT("one dot is lit whenever the display is on", X, Y),
  DIM_DOT("one dot gives this share of the normal light", X, Y, PERCENT),
  MISSING_ROW("one row never lights", Y),
  MISSING_COLUMN("one column never lights", X),
  STUCK_ROW("one row is lit whenever the display is on", Y),
  STUCK_COLUMN("one column is lit whenever the display is on", X),
  DIM_ROW("one row gives this share of the normal light", Y, PERCENT),
  DIM_COLUMN("one column gives this share of the normal light", X, PERCENT),
  SHORTED_ROWS("rows Y and Y+1 light together", UPPER_OF_PAIR),
  SHORTED_COLUMNS("columns X and X+1 light together", LEFT_OF_PAIR),
  UNEVEN_AREA("the dots within 3 of this one give this share of the normal light", X, Y, PERCENT),
  NEVER_OFF("with the display off, the top row of dots lights"),

  LUMINANCE("the whole glass gives this share of the typical light", PERCENT),
  COLOUR("the light has these CIE 1931 coordinates", CIE_X, CIE_Y),
  CONTRAST("dark dots glow, leaving this contrast ratio", RATIO),
  CURRENT("with the display on, every rail draws this share of the typical current", PERCENT),
  RAIL_CURRENT("the same, on one rail", RAIL, PERCENT),
  SLEEP_CURRENT(
      "with the display off, a rail draws this share of the typical current", RAIL, PERCENT),
  SUPPLY_SHORT("a rail is shorted to ground", RAIL),
  DEAD_PUMP("the module's own converter or charge pump gives nothing"),
  PUMP_VOLTAGE("the charge pump makes this voltage", VOLTS),

  DATA_LINE_LOW("a data line stays low; on a serial bus, that bit of every byte", BIT),
  DATA_LINE_HIGH("a data line stays high; on a serial bus, that bit of every byte", BIT),
  DATA_LINES_BRIDGED("data lines BIT and BIT+1 are joined, and low wins", LOWER_BIT_OF_PAIR),
  LINE_LOW("another signal pin stays low", PIN),
  LINE_HIGH("another signal pin stays high", PIN),
  LINES_BRIDGED("a signal pin is joined to the next on the connector", PIN_OF_PAIR),
  WRONG_ADDRESS("the module answers at its other I2C address"),
  SLOW_BUS("data loses a bit within 2 % of the printed cycle time"),
  FAILS_AT_LOW_SUPPLY("data loses a bit within 2 % of the lowest supply"),
  FAILS_AT_HIGH_SUPPLY("data loses a bit within 2 % of the highest supply"),

  DDRAM_BIT("one bit of the text RAM is stuck at a level", DDRAM_ADDRESS, BIT, LEVEL),
  DDRAM_ADDRESS_LINE("one address line of the text RAM stays low", DDRAM_LINE),
  CGRAM_BIT(
      "one bit of a user character is stuck at a level", CGRAM_ADDRESS, Argument.CGRAM_BIT, LEVEL),
  CGRAM_ADDRESS_LINE("one address line of the user characters stays low", CGRAM_LINE),
  GRAPHIC_BIT("one bit of the graphic RAM is stuck at a level", RAM_COLUMN, RAM_ROW, LEVEL),
  GRAPHIC_ADDRESS_LINE("one address line of the graphic RAM stays low", GRAPHIC_LINE),
  WRONG_FONT("one font table holds another's characters", FONT),
  FONT_ROM_BIT("one bit of the font ROM is flipped", ROM_ADDRESS, BIT),
  FONT_ROM_BLANK("the font ROM was never programmed"),

  CONTROLLER("the module carries this controller", Argument.CONTROLLER),
  BUSY_STUCK("the busy flag always reads as set"),
  SLOW_BUSY("a clear takes this long", MILLISECONDS),
  ROWS_SWAP("a function set with the display on, as in a warm restart, swaps the two lines"),

  DDRAM_COUPLING(
      "a write to the cell on that side forces one bit of the text RAM to a level",
      DDRAM_ADDRESS,
      BIT,
      LEVEL,
      SIDE),
  CGRAM_COUPLING(
      "a write to the cell on that side forces one bit of a user character to a level",
      CGRAM_ADDRESS,
      Argument.CGRAM_BIT,
      LEVEL,
      SIDE),
  GRAPHIC_COUPLING(
      "a write to the column on that side forces one bit of the graphic RAM to a level",
      RAM_COLUMN,
      RAM_ROW,
      LEVEL,
      SIDE),
  DDRAM_DECAY(
      "one bit of the text RAM falls to a level 1 s after it is written",
      DDRAM_ADDRESS,
      BIT,
      LEVEL),
  CGRAM_DECAY(
      "one bit of a user character falls to a level 1 s after it is written",
      CGRAM_ADDRESS,
      Argument.CGRAM_BIT,
      LEVEL),
  GRAPHIC_DECAY(
      "one bit of the graphic RAM falls to a level 1 s after it is written",
      RAM_COLUMN,
      RAM_ROW,
      LEVEL),

  WRONG_GLYPH("one code shows another character, in every font table", GLYPH_CODE),
  BLANK_GLYPH("one ASCII letter or digit is blank, in every font table", LETTER_OR_DIGIT),
  DEAD_GLYPH_ROW("one row of every built-in character is dark", GLYPH_ROW),
  DEAD_COMMAND("one command is taken and does nothing", COMMAND),

  INTERMITTENT_ROW("one row is open a fifth of the time", Y),
  INTERMITTENT_COLUMN("one column is open a fifth of the time", X),
  WARM_ROW("one row opens after 4 s of light, until a power cycle", Y),
  WARM_COLUMN("one column opens after 4 s of light, until a power cycle", X),
  LIGHT_DRIFT("the light falls by this share each second from power-on", PERCENT),
  CURRENT_DRIFT(
      "every rail's current rises by this share each second that the display is on", PERCENT),
  CURRENT_SPIKES("a tenth of the time, the current is this share of normal", PERCENT),
  FLICKER("three times a second, for 60 ms, the glass loses this share of its light", PERCENT),
  SLOW_CLOCK("frames, scrolling, fading and blinking take this many times as long", RATIO),

  GHOST_ROW("a dark dot of one row glows at this share beside a lit one in the next", Y, PERCENT),
  GHOST_COLUMN(
      "a dark dot of one column glows at this share beside a lit one in the next", X, PERCENT),
  LOST_WRITES("about one data write in this many is lost", RATIO),
  DOUBLED_WRITES("about one data write in this many is taken twice", RATIO),
  DISTANT_COLUMNS("columns X and X2 light together", X, X2),
  DISTANT_ROWS("rows Y and Y2 light together", Y, Y2),
  SLOPE(
      "the light falls evenly from normal at one edge to this share at the other",
      DIRECTION,
      PERCENT);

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
    return Arrays.stream(values()).filter(kind -> kind.suits(profile)).toList();
  }

  private boolean suits(Profile profile) {
    Chip chip = profile.controller();
    return switch (this) {
      case DDRAM_BIT,
          DDRAM_ADDRESS_LINE,
          CGRAM_BIT,
          CGRAM_ADDRESS_LINE,
          WRONG_FONT,
          BUSY_STUCK,
          SLOW_BUSY,
          DDRAM_COUPLING,
          CGRAM_COUPLING,
          DDRAM_DECAY,
          CGRAM_DECAY,
          WRONG_GLYPH,
          BLANK_GLYPH,
          DEAD_GLYPH_ROW ->
          chip.character();
      case GRAPHIC_BIT, GRAPHIC_ADDRESS_LINE, GRAPHIC_COUPLING, GRAPHIC_DECAY ->
          chip != Chip.US2066;
      case ROWS_SWAP -> chip == Chip.WS0010;
      case FONT_ROM_BIT, FONT_ROM_BLANK -> profile.fontRom();
      case PUMP_VOLTAGE -> profile.rail(Rail.Role.PANEL).isPresent();
      case WRONG_ADDRESS -> profile.bus() == Bus.I2C;
      default -> true;
    };
  }
}
