package oledqa.emulator.unit;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import oledqa.input.Names;
import oledqa.part.Chip;
import oledqa.part.Profile;

/** A way in which good controllers differ from each other, or may for all that anyone knows. */
public enum Variant {
  RANDOM_RAM("RAM that the datasheet leaves undefined holds noise at power-on", Chip.WS0010),
  SLOW_INSTRUCTIONS("every instruction takes 0.6 ms", Chip.WS0010),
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
  ZERO_DATA_SLIPS("on 4 bits, a run of zero data puts the nibbles out of step", Chip.WS0010);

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
    return Arrays.stream(values()).filter(v -> v.chips.contains(profile.controller())).toList();
  }

  public static Variant parse(String name, Profile profile) {
    return Names.find("variant of " + profile.part(), name, of(profile), Names::of);
  }
}
