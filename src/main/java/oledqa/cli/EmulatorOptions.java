package oledqa.cli;

import java.util.ArrayList;
import java.util.List;
import oledqa.desk.EmulatedUnit;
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

  EmulatedUnit unit() {
    return new EmulatedUnit(faults, variants, seed, glyphStyle);
  }
}
