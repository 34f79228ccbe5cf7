package oledqa.emulator.unit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import oledqa.font.StandInFontRom;
import oledqa.input.Names;
import oledqa.part.Chip;
import oledqa.part.Profile;
import oledqa.part.Rail;
import oledqa.picture.Glass;
import oledqa.trace.Hex;

/** An argument of a fault. */
public enum Argument {
  X("X"),
  Y("Y"),
  LEFT_OF_PAIR("X"),
  UPPER_OF_PAIR("Y"),
  PERCENT("PERCENT"),
  BIT("BIT"),
  LOWER_BIT_OF_PAIR("BIT"),
  LEVEL("LEVEL"),
  CIE_X("CIE_X"),
  CIE_Y("CIE_Y"),
  RATIO("RATIO"),
  VOLTS("VOLTS"),
  MILLISECONDS("MS"),
  RAIL("RAIL"),
  PIN("PIN"),
  PIN_OF_PAIR("PIN"),
  DDRAM_ADDRESS("ADDRESS"),
  DDRAM_LINE("BIT"),
  CGRAM_ADDRESS("ADDRESS"),
  CGRAM_BIT("BIT"),
  CGRAM_LINE("BIT"),
  RAM_COLUMN("X"),
  RAM_ROW("Y"),
  GRAPHIC_LINE("BIT"),
  ROM_ADDRESS("ADDRESS"),
  FONT("TABLE"),
  CONTROLLER("NAME"),
  SIDE("SIDE"),
  GLYPH_CODE("CODE"),
  LETTER_OR_DIGIT("CODE"),
  GLYPH_ROW("ROW"),
  COMMAND("NAME"),
  X2("X2"),
  Y2("Y2"),
  DIRECTION("DIRECTION");

  private final String label;

  Argument(String label) {
    this.label = label;
  }

  /** What it is called in the list of faults. */
  public String label() {
    return label;
  }

  /** What it may be on a part. */
  public Domain domain(Profile profile) {
    boolean ws0010 = profile.controller() == Chip.WS0010;
    return switch (this) {
      case X, X2 -> Domain.Choice.upTo(profile.glass().width());
      case Y, Y2 -> Domain.Choice.upTo(profile.glass().height());
      case LEFT_OF_PAIR -> Domain.Choice.upTo(profile.glass().width() - 1);
      case UPPER_OF_PAIR -> Domain.Choice.upTo(profile.glass().height() - 1);
      case PERCENT -> new Domain.Span(0, 100_000);
      case BIT -> Domain.Choice.upTo(8);
      case LOWER_BIT_OF_PAIR, DDRAM_LINE -> Domain.Choice.upTo(7);
      case LEVEL -> Domain.Choice.upTo(2);
      case CIE_X, CIE_Y -> new Domain.Span(0, 1);
      case RATIO -> new Domain.Span(1, 1_000_000);
      case VOLTS -> new Domain.Span(0, 12);
      case MILLISECONDS -> new Domain.Span(0, 10_000);
      case RAIL -> new Domain.Choice(profile.rails().stream().map(Rail::name).toList());
      case PIN -> new Domain.Choice(Pins.control(profile));
      case PIN_OF_PAIR -> new Domain.Choice(Pins.withNeighbour(profile));
      case DDRAM_ADDRESS ->
          hex(IntStream.range(0, 0x80).filter(address -> ws0010 || address % 0x40 < 40));
      case CGRAM_ADDRESS -> hex(IntStream.range(0, 0x40));
      case CGRAM_BIT -> Domain.Choice.upTo(Glass.CELL_WIDTH);
      case CGRAM_LINE -> Domain.Choice.upTo(6);
      // Nothing can bring a WS0010's other columns onto a narrow glass.
      case RAM_COLUMN -> Domain.Choice.upTo(ws0010 ? profile.glass().width() : 128);
      case RAM_ROW -> Domain.Choice.upTo(ws0010 ? 16 : 64);
      case GRAPHIC_LINE -> Domain.Choice.upTo(ws0010 ? 8 : 10);
      case ROM_ADDRESS -> new Domain.Addresses(StandInFontRom.SIZE);
      case FONT ->
          new Domain.Choice(ws0010 ? List.of("00", "01", "10", "11") : List.of("A", "B", "C"));
      case CONTROLLER ->
          new Domain.Choice(
              Arrays.stream(Chip.values())
                  .filter(chip -> chip.character() == profile.controller().character())
                  .map(Chip::name)
                  .toList());
      case SIDE -> new Domain.Choice(List.of("before", "after"));
      case GLYPH_CODE -> hex(IntStream.range(0x10, 0x100));
      case LETTER_OR_DIGIT -> hex(IntStream.range(0, 0x80).filter(Character::isLetterOrDigit));
      case GLYPH_ROW -> Domain.Choice.upTo(Glass.CELL_HEIGHT - 1);
      case COMMAND -> new Domain.Choice(Command.of(profile).stream().map(Names::of).toList());
      case DIRECTION -> new Domain.Choice(List.of("across", "down"));
    };
  }

  private static Domain hex(IntStream addresses) {
    return new Domain.Choice(addresses.mapToObj(Hex::of).toList());
  }
}
