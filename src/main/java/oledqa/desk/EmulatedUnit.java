package oledqa.desk;

import java.util.List;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.Population;
import oledqa.emulator.unit.Specimen;
import oledqa.emulator.unit.Variant;
import oledqa.input.InputException;
import oledqa.part.Profile;
import org.jspecify.annotations.Nullable;

/**
 * The emulated unit that a user asks for, of whatever part. Internal.
 *
 * @param seed picks a random good unit; null for the typical one
 */
public record EmulatedUnit(
    List<String> faults, List<String> variants, @Nullable Long seed, int glyphStyle) {
  Specimen specimen(Profile part) {
    Specimen unit = seed == null ? Specimen.TYPICAL : Population.goodUnit(part, seed);
    return unit.inGlyphStyle(glyphStyle)
        .with(
            variants.stream().map(name -> Variant.parse(name, part)).toList(),
            faults.stream().map(text -> Fault.parse(text, part)).toList());
  }

  /** For a command that is to use a jig. */
  public void requireUnused() {
    if (!faults.isEmpty() || !variants.isEmpty() || seed != null || glyphStyle != 0) {
      throw new InputException(
          "--fault, --variant, --glyph-style and --seed are for the emulator; with a jig, give them"
              + " to 'oledqa jig serve'");
    }
  }

  public String serial() {
    return seed == null ? "SIM-TYPICAL" : "SIM-" + seed;
  }
}
