package oledqa.cli;

import java.util.ArrayList;
import java.util.List;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.Population;
import oledqa.emulator.unit.Specimen;
import oledqa.emulator.unit.Variant;
import oledqa.input.InputException;
import oledqa.part.Profile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which unit is in the emulator's socket. */
final class EmulatorOptions {
  @Option(
      names = "--fault",
      paramLabel = "F",
      order = 60,
      description = "Give the emulated unit a fault; 'oledqa faults' lists them.")
  private List<String> faults = new ArrayList<>();

  @Option(
      names = "--variant",
      paramLabel = "V",
      order = 61,
      description = "Give its controller a harmless quirk; 'oledqa faults' lists these too.")
  private List<String> variants = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 62,
      description =
          "Emulate a random good unit, with instrument noise, instead of the typical one.")
  private @Nullable Long seed;

  @Option(
      names = "--glyph-style",
      paramLabel = "N",
      order = 63,
      description = "Give it glyphs and a font ROM that differ from the built-in ones, by number.")
  private int glyphStyle;

  Specimen specimen(Profile part) {
    Specimen unit = seed == null ? Specimen.TYPICAL : Population.goodUnit(part, seed);
    return unit.inGlyphStyle(glyphStyle)
        .with(
            variants.stream().map(name -> Variant.parse(name, part)).toList(),
            faults.stream().map(text -> Fault.parse(text, part)).toList());
  }

  /** For a command that is to use a jig. */
  void requireUnused() {
    if (!faults.isEmpty() || !variants.isEmpty() || seed != null || glyphStyle != 0) {
      throw new InputException(
          "--fault, --variant, --glyph-style and --seed are for the emulator; with a jig, give them"
              + " to 'oledqa jig serve'");
    }
  }

  String serial() {
    return seed == null ? "SIM-TYPICAL" : "SIM-" + seed;
  }
}
