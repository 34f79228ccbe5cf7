package oledqa.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import oledqa.bench.BusTiming;
import oledqa.criteria.Specification;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.picture.Glass;
import oledqa.picture.Pitch;
import oledqa.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * One part's datasheet, as data.
 *
 * @param i2cAddress 7 bits; of use only on I2C
 * @param fontRom whether a GT21L16T1W shares the SPI bus
 * @param timing the printed limits of the bus
 * @param rails the supply pins; the first sets the logic levels
 * @param powerOn from no power to a module that will take its first instruction
 * @param powerDown from any state to no power, in the datasheet's order
 * @param golden the approved unit that others are compared with, if one has been captured
 */
public record Profile(
    String part,
    String description,
    Chip controller,
    Bus bus,
    int i2cAddress,
    boolean fontRom,
    Glass glass,
    Pitch pitch,
    BusTiming timing,
    List<Rail> rails,
    Trace powerOn,
    Trace powerDown,
    Map<String, StartUp> startUps,
    Map<String, PartLimit> limits,
    SamplingTerms sampling,
    Citations citations,
    Emulation emulation,
    Specification inspection,
    @Nullable Golden golden) {

  public Rail logicRail() {
    return rails.get(0);
  }

  public Rail rail(String name) {
    return Names.find("rail", name, rails, Rail::name);
  }

  public Optional<Rail> rail(Rail.Role role) {
    return rails.stream().filter(rail -> rail.role() == role).findFirst();
  }

  /** Refuses a bus width that this part cannot have. Only a WS0010 can change its own. */
  public void requireDataLines(int dataLines) {
    if (dataLines != 8 && (dataLines != 4 || controller != Chip.WS0010)) {
      throw new InputException(part + " cannot be driven on " + dataLines + " data lines");
    }
  }

  public StartUp startUp(String name) {
    return Names.find("start-up", name, startUps.entrySet(), Map.Entry::getKey).getValue();
  }

  public PartLimit limit(String name) {
    return Names.find("limit", name, limits.entrySet(), Map.Entry::getKey).getValue();
  }

  /** The words, in lower case, by which a {@code @for:} tag can pick this part. */
  public Set<String> traits() {
    Set<String> traits = new TreeSet<>(limits.keySet());
    traits.addAll(startUps.keySet());
    traits.add(part.toLowerCase(Locale.ROOT));
    traits.add(Names.of(controller));
    traits.add(Names.of(bus));
    traits.add(glass.cells() ? "character-glass" : "graphic-glass");
    if (fontRom) {
      traits.add("font-rom");
    }
    if (golden != null) {
      traits.addAll(golden.traits());
    }
    return traits;
  }

  /** What a reader of a verdict must know about this profile. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    startUps.forEach(
        (name, startUp) -> {
          if (startUp.standIn() != null) {
            notes.add("The " + name + " start-up bytes are a stand-in: " + startUp.standIn());
          }
        });
    if (golden != null) {
      notes.add("Compared with the " + golden.name() + ": " + golden.contents() + ".");
    }
    return notes;
  }

  Profile with(Golden newGolden) {
    return with(startUps, limits, newGolden);
  }

  Profile with(Map<String, StartUp> newStartUps, Map<String, PartLimit> newLimits) {
    return with(newStartUps, newLimits, golden);
  }

  private Profile with(
      Map<String, StartUp> newStartUps,
      Map<String, PartLimit> newLimits,
      @Nullable Golden newGolden) {
    return new Profile(
        part,
        description,
        controller,
        bus,
        i2cAddress,
        fontRom,
        glass,
        pitch,
        timing,
        rails,
        powerOn,
        powerDown,
        newStartUps,
        newLimits,
        sampling,
        citations,
        emulation,
        inspection,
        newGolden);
  }
}
