package oledqa.selftest;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oledqa.emulator.unit.Argument;
import oledqa.emulator.unit.Domain;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.FaultKind;
import oledqa.font.StandInFontRom;
import oledqa.part.Bus;
import oledqa.part.Profile;
import oledqa.part.Rail;
import oledqa.picture.Glass;
import oledqa.trace.Hex;
import oledqa.verdict.Outcome;

/** Every fault of a part at every position, with what an inspector should be told of each. */
final class FaultCatalogue {
  private static final int RULE = 70;

  /** Many dim dots pull the median down with them. */
  private static final int PULL = 2;

  private static final int ROM_STRIDE = 4099;

  private final Profile part;

  /** Beyond the 70 % rule by twice the uncertainty of the sight. */
  private final int dim;

  private FaultCatalogue(Profile part, double sightUncertainty) {
    this.part = part;
    this.dim = (int) (RULE - 2 * sightUncertainty);
  }

  /** The cases of each kind of fault. */
  static Map<FaultKind, List<Case>> of(Profile part, double sightUncertainty) {
    FaultCatalogue catalogue = new FaultCatalogue(part, sightUncertainty);
    Map<FaultKind, List<Case>> cases = new EnumMap<>(FaultKind.class);
    FaultKind.of(part).forEach(kind -> cases.put(kind, catalogue.cases(kind)));
    cases.values().removeIf(List::isEmpty);
    return cases;
  }

  private List<Case> cases(FaultKind kind) {
    return switch (kind) {
      case DIM_DOT ->
          Stream.concat(
                  everywhere(kind, "" + dim),
                  everywhere(kind, "" + (int) Math.ceil(100.0 * 100 / dim)))
              .toList();
      case DIM_ROW, DIM_COLUMN, UNEVEN_AREA -> everywhere(kind, "" + (dim - PULL)).toList();
      case LUMINANCE,
          COLOUR,
          CONTRAST,
          CURRENT,
          RAIL_CURRENT,
          SLEEP_CURRENT,
          PUMP_VOLTAGE,
          SLOW_BUSY ->
          new LimitCases(part).cases(kind);
      case FONT_ROM_BIT -> romBits();
      case LIGHT_DRIFT -> sizes(kind, "4", "8");
      case CURRENT_DRIFT -> sizes(kind, "4", "6");
      case CURRENT_SPIKES -> sizes(kind, "150", "200");
      case FLICKER -> sizes(kind, "20", "40");
      case SLOW_CLOCK -> sizes(kind, "3", "6");
      case LOST_WRITES, DOUBLED_WRITES -> sizes(kind, "30", "100", "200");
      case GHOST_ROW, GHOST_COLUMN -> everywhere(kind, "12").toList();
      case SLOPE -> everywhere(kind, "40").toList();
      case DISTANT_COLUMNS, DISTANT_ROWS ->
          everywhere(kind, "")
              .filter(pair -> pair.fault().whole(0) < pair.fault().whole(1))
              .toList();
      case DDRAM_DECAY -> everywhere(kind, "").filter(bit -> !disputed(bit.fault())).toList();
      case GRAPHIC_COUPLING, GRAPHIC_DECAY ->
          everywhere(kind, "").filter(bit -> bit.fault().whole(0) < part.glass().width()).toList();
      case CONTROLLER ->
          everywhere(kind, "")
              .filter(
                  wrong ->
                      !Set.of(part.controller().name(), "SSD1306B", "SSD1315")
                          .contains(wrong.fault().text(0)))
              .toList();
      default -> everywhere(kind, "").toList();
    };
  }

  /**
   * The fault at each combination of its arguments, with {@code amount} for one that is a number.
   */
  private Stream<Case> everywhere(FaultKind kind, String amount) {
    List<List<String>> places = List.of(List.of());
    for (Argument argument : kind.arguments()) {
      List<String> values =
          argument.domain(part) instanceof Domain.Choice choice ? choice.values() : List.of(amount);
      places =
          places.stream()
              .flatMap(
                  start ->
                      values.stream()
                          .map(value -> Stream.concat(start.stream(), Stream.of(value)).toList()))
              .toList();
    }
    return places.stream().map(arguments -> expect(new Fault(kind, arguments)));
  }

  private List<Case> sizes(FaultKind kind, String... amounts) {
    return Arrays.stream(amounts).flatMap(amount -> everywhere(kind, amount)).toList();
  }

  static boolean disputed(Fault ddram) {
    return ddram.hex(0) % 0x40 >= 40;
  }

  /** The ROM is compared whole, so its four million bits are stood for by one in each 4 KB. */
  private List<Case> romBits() {
    int last = StandInFontRom.SIZE - 1;
    return IntStream.concat(
            IntStream.iterate(0, at -> at < last, at -> at + ROM_STRIDE), IntStream.of(last))
        .mapToObj(
            at ->
                expect(
                    new Fault(FaultKind.FONT_ROM_BIT, List.of("%06X".formatted(at), "" + at % 8))))
        .toList();
  }

  private Case expect(Fault fault) {
    return switch (fault.kind()) {
      case NO_DISPLAY -> fails(fault, "PAT-01", "the glass stays dark");
      case DEAD_DOT -> fails(fault, "PAT-03", dot(fault) + " stays dark");
      case STUCK_DOT -> fails(fault, "PAT-04", dot(fault) + " is lit");
      case DIM_DOT ->
          fault.number(2) < 100
              ? fails(fault, "PAT-06", "B/A of " + dot(fault))
              : fails(fault, "PAT-07", "A/C of " + dot(fault));
      case MISSING_ROW -> fails(fault, "PAT-02", "row " + fault.text(0) + " stays dark");
      case MISSING_COLUMN -> fails(fault, "PAT-02", "column " + fault.text(0) + " stays dark");
      case STUCK_ROW -> fails(fault, "PAT-04", "row " + fault.text(0) + " is lit");
      case STUCK_COLUMN -> fails(fault, "PAT-04", "column " + fault.text(0) + " is lit");
      case DIM_ROW -> fails(fault, "PAT-07", ", y " + fault.text(0) + " is");
      case DIM_COLUMN -> fails(fault, "PAT-07", "at x " + fault.text(0) + ",");
      case SHORTED_ROWS -> fails(fault, "PAT-04", "rows " + pair(fault, "") + " are shorted");
      case SHORTED_COLUMNS -> fails(fault, "PAT-04", "columns " + pair(fault, "") + " are shorted");
      case UNEVEN_AREA ->
          fails(
              fault,
              "PAT-07",
              "at x "
                  + near(fault.whole(0), part.glass().width())
                  + ", y "
                  + near(fault.whole(1), part.glass().height()));
      case NEVER_OFF -> fails(fault, "DSP-04|SSD-CMD-07", "should be dark");
      case SUPPLY_SHORT -> fails(fault, "BUS-01|PAT-01|I2C-01", fault.text(0) + " is shorted");
      case DEAD_PUMP ->
          part.rail(Rail.Role.PANEL).isPresent()
              ? fails(fault, "SSD-CUR-03", "the charge pump is dead, or the controller has none")
              : fails(fault, "PAT-01", "the glass stays dark");
      case DDRAM_BIT, CGRAM_BIT -> characterRamBit(fault);
      case DDRAM_ADDRESS_LINE -> fails(fault, "BUS-03", "DDRAM address line " + fault.text(0));
      case CGRAM_ADDRESS_LINE -> fails(fault, "BUS-04", "CGRAM address line " + fault.text(0));
      case GRAPHIC_BIT -> graphicBit(fault);
      case GRAPHIC_ADDRESS_LINE -> fails(fault, "WS-GFX-01|PAT-0|SSD-CMD|SSD-RAM-01", "");
      case WRONG_FONT ->
          new Case(
              fault,
              Set.of("11", "A", "C").contains(fault.text(0)) ? Outcome.REVIEW : Outcome.FAIL,
              "CHR-01|WS-FNT|US-FNT",
              Set.of("00", "B").contains(fault.text(0))
                  ? "of the character ROM"
                  : "line 1, column");
      case FONT_ROM_BIT -> fails(fault, "ROM-04|ROM-06", "first at address " + fault.text(0));
      case FONT_ROM_BLANK -> fails(fault, "ROM-01", "every byte is FF");
      case CONTROLLER -> fails(fault, "BUS-02|I2C-02|SSD-IDN-01", " as " + fault.text(0));
      case BUSY_STUCK -> fails(fault, "BUS-01", "the busy flag stays set");
      case WRONG_ADDRESS -> fails(fault, "I2C-01", "answers at " + Hex.of(part.i2cAddress() ^ 1));
      case SLOW_BUS -> fails(fault, "LIM-01", "fails with the bus at its printed limits");
      case FAILS_AT_LOW_SUPPLY ->
          fails(fault, "US-FNT-01|LIM-03.1", "fails with the supply at its minimum");
      case FAILS_AT_HIGH_SUPPLY -> fails(fault, "LIM-03.2", "fails with the supply at its maximum");
      case ROWS_SWAP -> fails(fault, "WS-INI-08", "rows are swapped");
      case DATA_LINE_LOW, DATA_LINE_HIGH, DATA_LINES_BRIDGED, LINE_LOW, LINE_HIGH, LINES_BRIDGED ->
          part.bus() == Bus.PARALLEL ? parallelLine(fault) : serialLine(fault);
      default -> ElusiveCases.expect(fault);
    };
  }

  private Case characterRamBit(Fault fault) {
    boolean ddram = fault.kind() == FaultKind.DDRAM_BIT;
    String words =
        "%s address %s, bit %s, stays %s"
            .formatted(
                ddram ? "DDRAM" : "CGRAM",
                fault.text(0),
                fault.text(1),
                fault.whole(2) == 0 ? "low" : "high");
    boolean disputed = ddram && disputed(fault);
    return disputed
        ? new Case(fault, Outcome.REVIEW, "WS-RAM-01", words)
        : fails(fault, ddram ? "BUS-03" : "BUS-04", words);
  }

  private Case graphicBit(Fault fault) {
    Glass glass = part.glass();
    if (fault.whole(0) >= glass.width()) {
      return new Case(fault, Outcome.REVIEW, "SSD-RAM-02", "");
    }
    return fails(
        fault,
        ElusiveCases.ANYWHERE,
        ElusiveCases.graphicBit(fault) + " stays " + (fault.whole(2) == 0 ? "low" : "high"));
  }

  private static Case parallelLine(Fault fault) {
    String pin = fault.text(0);
    String words =
        switch (fault.kind()) {
          case DATA_LINE_LOW -> "DB" + pin + " stays low";
          case DATA_LINE_HIGH -> "DB" + pin + " stays high";
          case DATA_LINES_BRIDGED ->
              pin.equals("6") ? "bridged to DB6" : pair(fault, "DB") + " are bridged";
          default -> pin.equals("RW") ? "R/W" : pin.equals("E") ? " E " : pin;
        };
    return fails(fault, "BUS-01", words);
  }

  /**
   * A serial bus gives no answer, so a bench sees only what a faulty line does, not which it is.
   */
  private Case serialLine(Fault fault) {
    String pin = fault.text(0);
    boolean high = fault.kind() == FaultKind.LINE_HIGH;
    boolean low = fault.kind() == FaultKind.LINE_LOW;
    if (Character.isDigit(pin.charAt(0))) {
      // A stuck bit in the shift register mangles the start-up, and any picture may follow.
      return fails(fault, Case.ANY, "");
    }
    if (pin.equals("RES") && high) {
      return fails(fault, "SSD-RST-01", "RES#");
    }
    if (part.bus() == Bus.I2C) {
      return fails(fault, "I2C-01", pin.equals("SDA") && low ? "SDA stays low" : "no response");
    }
    if (pin.equals("SDO") || pin.equals("CS_G")) {
      return fails(fault, "ROM-01", "the font ROM does not answer");
    }
    if (pin.equals("CS") && low) {
      return fails(fault, "ROM-03", "CS#");
    }
    return pin.equals("DC") && low
        ? fails(fault, "PAT-08", "does not follow the data")
        : fails(fault, "PAT-01", "the glass stays dark");
  }

  private static Case fails(Fault fault, String checks, String words) {
    return new Case(fault, Outcome.FAIL, checks, words);
  }

  private static String dot(Fault fault) {
    return "dot (" + fault.text(0) + "," + fault.text(1) + ")";
  }

  private static String pair(Fault fault, String prefix) {
    return prefix + fault.whole(0) + " and " + prefix + (fault.whole(0) + 1);
  }

  private static String near(int centre, int size) {
    return Math.max(0, centre - 3) + "-" + Math.min(size - 1, centre + 3);
  }
}
