package oledqa.part;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import oledqa.bench.BusTiming;
import oledqa.criteria.Specification;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.picture.Glass;
import oledqa.picture.Pitch;
import oledqa.trace.Trace;
import oledqa.verdict.Waiver;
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
 * @param rules read when first needed, since few commands need them
 * @param golden the approved unit that others are compared with, if one has been captured
 * @param waivers from the overlays, in their order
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
    Supplier<Specification> rules,
    @Nullable Golden golden,
    List<Waived> waivers) {
  /** A part with no check waived. */
  public Profile(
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
      Supplier<Specification> rules,
      @Nullable Golden golden) {
    this(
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
        startUps,
        limits,
        sampling,
        citations,
        emulation,
        rules,
        golden,
        List.of());
  }

  /** What the golden unit did, if there is one. */
  public Precedent precedent() {
    return golden == null ? Precedent.NONE : golden.precedent();
  }

  /** The last that was given for a check, or for the outline of which it is a row. */
  public Optional<Waiver> waiver(String id) {
    return waivers.stream()
        .filter(waived -> waived.covers(id))
        .map(Waived::waiver)
        .reduce((earlier, later) -> later);
  }

  /** What its datasheet says of inspection by eye, and of stress. */
  public Specification inspection() {
    return rules.get();
  }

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
    if (startUp(StartUp.STANDARD).standIn() != null) {
      traits.add("stand-in");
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
    notes.addAll(unlikeTheCapture());
    rails.forEach(rail -> rail.shortfall().ifPresent(notes::add));
    return notes;
  }

  /** Where the terms on which the golden unit was approved are not these. */
  public List<String> unlikeTheCapture() {
    List<String> lines = new ArrayList<>();
    Precedent precedent = precedent();
    if (!precedent.startUps().isEmpty()
        && !precedent.had(StartUp.STANDARD, startUp(StartUp.STANDARD))) {
      lines.add(
          "The golden unit was captured with other start-up bytes, so its currents and brightness"
              + " may not compare. Capture it again with these.");
    }
    String dropped =
        precedent.waivers().keySet().stream()
            .filter(id -> waiver(id).isEmpty())
            .collect(joining(", "));
    if (!dropped.isEmpty()) {
      lines.add(
          "The golden unit was approved with "
              + dropped
              + " waived, but no overlay waives that here, so units like it may not pass.");
    }
    return lines;
  }

  /** This part, with a golden unit. */
  public Profile with(Golden newGolden) {
    return with(rails, startUps, limits, newGolden, waivers);
  }

  /** This part, with these waivers in place of its own. */
  public Profile waiving(List<Waived> newWaivers) {
    return with(rails, startUps, limits, golden, List.copyOf(newWaivers));
  }

  /** This part, with each rail's maximum at what it is sold for. That may destroy a unit. */
  public Profile upToSoldSupply() {
    List<Rail> raised =
        rails.stream()
            .map(
                rail ->
                    new Rail(
                        rail.name(),
                        rail.role(),
                        rail.min(),
                        rail.nominal(),
                        rail.highest(),
                        rail.absoluteMax(),
                        rail.currentLimit()))
            .toList();
    return with(raised, startUps, limits, golden, waivers);
  }

  Profile with(Map<String, StartUp> newStartUps, Map<String, PartLimit> newLimits) {
    return with(rails, newStartUps, newLimits, golden, waivers);
  }

  private Profile with(
      List<Rail> newRails,
      Map<String, StartUp> newStartUps,
      Map<String, PartLimit> newLimits,
      @Nullable Golden newGolden,
      List<Waived> newWaivers) {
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
        newRails,
        powerOn,
        powerDown,
        newStartUps,
        newLimits,
        sampling,
        citations,
        emulation,
        rules,
        newGolden,
        newWaivers);
  }
}
