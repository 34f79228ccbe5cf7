package oledqa.emulator.unit;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import oledqa.input.Names;
import oledqa.part.Chip;
import oledqa.part.Profile;
import oledqa.part.StartUp;

/** A way in which good controllers differ from each other, or may for all that anyone knows. */
public enum Variant {
  RANDOM_RAM(
      "RAM that the datasheet leaves undefined holds noise at power-on", Chip.WS0010, Chip.US2066),
  SLOW_INSTRUCTIONS("every instruction takes 0.6 ms", Chip.WS0010, Chip.US2066),
  FIVE_BIT_CGRAM("the unused high bits of CGRAM read as 0", Chip.WS0010),
  CLEAR_KEEPS_ADDRESS("a clear leaves the address counter alone", Chip.WS0010),
  CLEAR_KEEPS_GRAPHICS("a clear leaves the graphic RAM alone", Chip.WS0010),
  BUSY_STICKS_IF_POLLED("the busy flag sticks if read within 2 ms of a clear", Chip.WS0010),
  POWER_ON_DECREMENT("the address counter counts down after power-on", Chip.WS0010),
  POWER_ON_DCDC_OFF("the DC-DC converter is off after power-on", Chip.WS0010),
  DCDC_OFF_IS_DARK("with the DC-DC converter off the glass is dark, not dim", Chip.WS0010),
  WRAP_AT_COLUMN_40("the address steps from 27 to 40, not from 3F", Chip.WS0010),
  FUNCTION_SET_LOCKS(
      "a later function set is ignored unless it changes the bus width", Chip.WS0010),
  NO_FOURTH_FONT("FT=11 shows the default font table", Chip.WS0010),
  READS_SHIFT("with entry shift on, a data read shifts the display too", Chip.WS0010),
  BLINK_BLANKS("a blinking cell goes dark instead of fully lit", Chip.WS0010),
  GRAPHIC_RUNS_ON("after x=99 the graphic address runs on into the other half", Chip.WS0010),
  MODE_CHANGE_SPOILS_RAM("character and graphic RAM do not survive a change of mode", Chip.WS0010),
  ZERO_DATA_SLIPS("on 4 bits, a run of zero data puts the nibbles out of step", Chip.WS0010),

  CLEAR_KEEPS_SHIFT("a clear leaves the display shifted", Chip.US2066),
  ID_ALTERNATES_FREELY(
      "a write does not restart the alternation of address and part ID", Chip.US2066),
  ADDRESS_RUNS_ON("the address does not wrap from the last line to 00", Chip.US2066),
  SHIFT_MASK_ALWAYS_APPLIES("the shift mask applies while dot scroll is chosen, too", Chip.US2066),
  ROM_FIXED_BY_PINS("command 72 changes neither the ROM nor OPR", Chip.US2066),
  NO_CGRAM_COPIES("with OPR 00, codes 08 to 0F are blank", Chip.US2066),
  CURSOR_DOES_NOT_INVERT("the inverting cursor only hides the underline", Chip.US2066),
  STRAPPED_MIRRORED("the picture is mirrored until the direction is set", Chip.US2066),
  OFF_CENTRE_GLASS(
      "mirroring moves the picture, as the glass uses 80 of 100 segments", Chip.US2066),
  STANDBY_SPOILS_RAM("the RAM does not survive with the regulator off", Chip.US2066),

  SSD1306B("the chip is an SSD1306B", Chip.SSD1306),
  SSD1315("the chip is an SSD1315", Chip.SSD1306),
  NO_IREF_RESISTOR("a later chip is dim until AD turns its own IREF on", Chip.SSD1306),
  NO_FADE_OR_ZOOM("commands 23 and D6 do nothing, as in the first manuals", Chip.SSD1306),
  FAST_OSCILLATOR("the oscillator runs 10 % fast", Chip.SSD1306),
  SLOW_OSCILLATOR("the oscillator runs 10 % slow", Chip.SSD1306, Chip.WS0010, Chip.US2066),
  PAGE_COMMANDS_NEED_PAGE_MODE("00 to 1F and B0 to B7 do nothing in the other modes", Chip.SSD1306),
  WINDOW_IN_PAGE_MODE("21 and 22 act in page mode too", Chip.SSD1306),
  INVERSE_DARKENS_ALL_ON("A7 inverts A5 as well", Chip.SSD1306),
  SCROLL_FOLLOWS_REMAP("A1 turns the direction of scrolling round", Chip.SSD1306),
  NO_STATUS_READ("the status cannot be read over I2C", Chip.SSD1306);

  private final String description;
  private final Set<Chip> chips;

  Variant(String description, Chip first, Chip... others) {
    this.description = description;
    this.chips = Set.copyOf(EnumSet.of(first, others));
  }

  public String description() {
    return description;
  }

  /** The variants that a good unit of this part may be. */
  public static List<Variant> of(Profile profile) {
    // A module is made without the resistor only if its start-up does without it.
    boolean ownReference =
        profile.startUp(StartUp.STANDARD).bytes().toString().matches("(?s).*AD\\s[13]0.*");
    return Arrays.stream(values())
        .filter(variant -> variant.chips.contains(profile.controller()))
        .filter(variant -> variant != NO_IREF_RESISTOR || ownReference)
        .toList();
  }

  public static Variant parse(String name, Profile profile) {
    return Names.find("variant of " + profile.part(), name, of(profile), Names::of);
  }
}
