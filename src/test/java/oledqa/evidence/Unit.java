package oledqa.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import oledqa.Runs;
import oledqa.bench.Bench;
import oledqa.driver.Replay;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.Specimen;
import oledqa.emulator.unit.Variant;
import oledqa.font.Glyphs;
import oledqa.part.Profile;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.picture.Region;
import oledqa.trace.Trace;

/** An emulated unit, as the tables in this package name it. */
record Unit(Profile part, Specimen specimen, int dataLines) {
  private static final Map<String, Profile> PARTS =
      Map.of(
          "MCOB", Runs.PARTS.find(Runs.MCOB),
          "WEH", Runs.PARTS.find(Runs.WEH),
          "MI", Runs.PARTS.find(Runs.MI),
          "MDOB", Runs.PARTS.find(Runs.MDOB),
          "MCOT", Runs.PARTS.find(Runs.MCOT),
          "I2C-64", ExamplePart.I2C.profile(),
          "SPI-64", ExamplePart.SPI.profile(),
          "I2C-32", ExamplePart.I2C.with32Rows().profile(),
          "SEQUENTIAL-32", ExamplePart.I2C.with32Rows().withSequentialPads().profile(),
          "SEQUENTIAL-64", ExamplePart.I2C.withSequentialPads().profile());

  /**
   * Reads a part's short name, then any of: {@code 4-bit}, variants, and faults with arguments.
   * JUnit calls this to convert a table's cell.
   */
  static Unit of(String description) {
    List<String> words = List.of(description.split(" +"));
    Profile part = PARTS.get(words.get(0));
    Specimen specimen = Specimen.TYPICAL;
    for (String word : words.subList(1, words.size())) {
      if (word.contains(":")) {
        specimen = specimen.with(List.of(), List.of(Fault.parse(word, part)));
      } else if (!word.equals("4-bit")) {
        specimen = specimen.with(List.of(Variant.parse(word, part)), List.of());
      }
    }
    return new Unit(part, specimen, words.contains("4-bit") ? 4 : 8);
  }

  Replay replay(String trace) {
    return Replay.of(Trace.parse(trace), part, new EmulatedBench(part, specimen), dataLines);
  }

  /** A bench with the logic rail up for 500 ms and nothing sent, so the RAM is as it came up. */
  Bench powered() {
    Bench bench = new EmulatedBench(part, specimen);
    var rail = part.logicRail();
    bench.supply().on(rail.name(), rail.nominal(), rail.currentLimit());
    bench.clock().pause(Duration.ofMillis(500));
    return bench;
  }

  /** Reads "dark", places such as "x 0, y 0-7", or lines of text in quotes: "AB" "CD". */
  Dots picture(String description) {
    if (description.equals("dark")) {
      return part.glass().dark();
    }
    if (!description.startsWith("\"")) {
      return Region.parse(description, part.glass());
    }
    String[] lines = description.substring(1, description.length() - 1).split("\" \"", -1);
    return part.glass()
        .picture(
            (x, y) -> {
              int line = y / Glass.CELL_HEIGHT;
              int column = x / Glass.CELL_WIDTH;
              return line < lines.length
                  && column < lines[line].length()
                  && Glyphs.drawings()
                      .cell(lines[line].charAt(column))
                      .lit(x % Glass.CELL_WIDTH, y % Glass.CELL_HEIGHT);
            });
  }

  /** Expects the trace to give this picture, and one warning with each of these words, in order. */
  Replay shows(String trace, String picture, String... warnings) {
    Replay replay = replay(trace);
    assertThat(replay.glass().dots()).isEqualTo(picture(picture));
    assertThat(replay.warnings())
        .zipSatisfy(List.of(warnings), (warning, words) -> assertThat(warning).contains(words));
    return replay;
  }
}
