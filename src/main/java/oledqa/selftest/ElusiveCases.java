package oledqa.selftest;

import oledqa.emulator.unit.Argument;
import oledqa.emulator.unit.Command;
import oledqa.emulator.unit.Fault;
import oledqa.input.Names;
import oledqa.verdict.Outcome;

/** What an inspector should be told of the faults that hide, move, or come and go. */
final class ElusiveCases {
  /** In place of ids, for a fault whose cause must be named by whichever check comes upon it. */
  static final String ANYWHERE = "|";

  private ElusiveCases() {}

  static Case expect(Fault fault) {
    String line = fault.kind().arguments().contains(Argument.X) ? "column" : "row";
    String which = line + " " + fault.text(0);
    return switch (fault.kind()) {
      case DDRAM_COUPLING ->
          FaultCatalogue.disputed(fault)
              ? new Case(fault, Outcome.REVIEW, "WS-RAM-01", characterBit(fault) + " goes")
              : fails(fault, "BUS-03", characterBit(fault) + " goes");
      case CGRAM_COUPLING -> fails(fault, "BUS-04", characterBit(fault) + " goes");
      case GRAPHIC_COUPLING ->
          fails(fault, ANYWHERE, graphicBit(fault) + " is changed by a write to another address");
      case DDRAM_DECAY, CGRAM_DECAY ->
          fails(fault, "RET-0", characterBit(fault) + " does not keep its level");
      case GRAPHIC_DECAY -> fails(fault, ANYWHERE, graphicBit(fault) + " does not keep its level");
      case WRONG_GLYPH -> fails(fault, "CHR-01", "code " + fault.text(0));
      case BLANK_GLYPH -> fails(fault, "CHR-01", "a blank for '" + (char) fault.hex(0) + "'");
      case DEAD_GLYPH_ROW -> fails(fault, "CHR-01", which + " of every letter");
      case DEAD_COMMAND ->
          fails(fault, "CMD-0|SSD-CMD-0|US-CMD-0", "the " + command(fault) + " command");
      case INTERMITTENT_ROW, INTERMITTENT_COLUMN ->
          fails(fault, ANYWHERE, which + " is intermittent");
      case WARM_ROW, WARM_COLUMN ->
          fails(fault, ANYWHERE, which + " goes dark as the module warms");
      case LIGHT_DRIFT -> reviewed(fault, "STD-01", "drift of the light");
      case CURRENT_DRIFT -> reviewed(fault, "STD-01", "it keeps rising");
      case CURRENT_SPIKES -> reviewed(fault, "STD-0", "it has spikes");
      case FLICKER -> reviewed(fault, "STD-01", "it flickers");
      case SLOW_CLOCK -> reviewed(fault, "CMD-04|SSD-CMD-05", "the oscillator is slow");
      case GHOST_ROW, GHOST_COLUMN -> reviewed(fault, "PAT-04", which + " ");
      case LOST_WRITES, DOUBLED_WRITES -> fails(fault, ANYWHERE, "reseat the unit");
      case DISTANT_COLUMNS, DISTANT_ROWS ->
          fails(
              fault,
              ANYWHERE,
              line + "s " + fault.text(0) + " and " + fault.text(1) + " are shorted");
      case SLOPE -> fails(fault, "PAT-07", "the light slopes");
      default -> throw new IllegalArgumentException("the catalogue has no case for " + fault);
    };
  }

  private static String command(Fault fault) {
    return switch (Names.find("command", fault.text(0), Command.class)) {
      case ALL_ON -> "entire display on";
      case OFFSET -> "display offset";
      case REMAP -> "segment remap";
      case MULTIPLEX -> "multiplex ratio";
      case VERTICAL_MODE -> "vertical addressing";
      case HOME -> "return home";
      case DECREMENT, ENTRY_SHIFT -> "entry mode";
      default -> fault.text(0).replace('-', ' ');
    };
  }

  private static String characterBit(Fault fault) {
    return (fault.kind().arguments().contains(Argument.DDRAM_ADDRESS) ? "DDRAM" : "CGRAM")
        + " address "
        + fault.text(0)
        + ", bit "
        + fault.text(1)
        + ",";
  }

  static String graphicBit(Fault fault) {
    return "the graphic RAM's bit at column " + fault.text(0) + ", row " + fault.text(1);
  }

  private static Case fails(Fault fault, String checks, String words) {
    return new Case(fault, Outcome.FAIL, checks, words);
  }

  private static Case reviewed(Fault fault, String checks, String words) {
    return new Case(fault, Outcome.REVIEW, checks, words, true);
  }
}
