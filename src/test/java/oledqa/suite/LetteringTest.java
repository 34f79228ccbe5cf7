package oledqa.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import oledqa.Benches;
import oledqa.Prerequisites;
import oledqa.Runs;
import oledqa.bench.Bench;
import oledqa.bench.Forwarding;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.font.Glyphs;
import oledqa.part.Profile;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.trace.Hex;
import oledqa.verdict.Check;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Units whose glyphs are not the project's, with no golden unit to go by. */
class LetteringTest {
  private static final Profile MI = Runs.PARTS.find(Runs.MI);
  private static final Profile WEH = Runs.PARTS.find(Runs.WEH);
  private static final String NO_GOLDEN =
      "no golden unit shows what these characters should look like";
  private static final Dots UNDERLINE = Dots.of(5, 8, (x, y) -> y == 7);

  /**
   * The typical unit with some of its glyphs replaced, and nothing to stand in for a golden one.
   */
  private static Bench redrawn(Profile part, Map<Dots, Dots> glyphs) {
    Bench seen =
        Benches.seeing(
            new EmulatedBench(part, Specimen.TYPICAL),
            frame -> {
              Dots[][] cells = new Dots[part.glass().lines()][part.glass().columns()];
              for (int line = 0; line < cells.length; line++) {
                for (int column = 0; column < cells[line].length; column++) {
                  Dots cell = Glass.cell(frame.dots(), line, column);
                  Dots body = cell.without(UNDERLINE);
                  boolean cursor = UNDERLINE.without(cell).isDark() && glyphs.containsKey(body);
                  cells[line][column] =
                      cursor ? glyphs.get(body).or(UNDERLINE) : glyphs.getOrDefault(cell, cell);
                }
              }
              Dots dots = part.glass().of(cells);
              return (x, y) -> dots.lit(x, y) ? frame.normal() : 0;
            });
    return new Forwarding(seen) {
      @Override
      public boolean typicalIsGolden() {
        return false;
      }

      @Override
      public Optional<Glyphs> approvedGlyphs() {
        return Optional.empty();
      }
    };
  }

  private static Dots drawing(char character) {
    return Glyphs.drawings().cell(character);
  }

  /**
   * Only the scenarios that are about fonts may remark on one, and then only for want of a golden
   * unit.
   */
  private static void passesWithFontsForReview(UnitRecord unit) {
    assertThat(Runs.messages(unit, Outcome.FAIL, Outcome.ERROR, Outcome.NOT_CHECKED)).isEmpty();
    assertThat(Runs.messages(unit, Outcome.REVIEW))
        .isNotEmpty()
        .allMatch(
            message ->
                message.matches("(..-FNT|..-CHT|WS-RST-04|WS-INI-07)\\S*: " + NO_GOLDEN + ".*"));
  }

  @Test
  void theVendorsGlyphsPass() throws IOException {
    Path file = Prerequisites.shared("outside/us2066-glyphs.txt");
    Map<Dots, Dots> glyphs = new HashMap<>();
    for (String line : Files.readAllLines(file)) {
      List<String> words = List.of(line.split(" "));
      if (line.matches("B [2-7].*") && Character.isLetterOrDigit(Hex.parse(words.get(1), 0xFF))) {
        glyphs.put(drawing((char) Hex.parse(words.get(1), 0xFF)), Dots.parse(words.subList(2, 10)));
      }
    }
    assertThat(glyphs.get(drawing('P'))).isNotEqualTo(drawing('P'));
    passesWithFontsForReview(Runs.test(MI, redrawn(MI, glyphs), ""));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, -1, -2, -3})
  void anySoundFontPasses(int style) {
    for (Profile part : List.of(MI, WEH)) {
      passesWithFontsForReview(Runs.test(part, Specimen.TYPICAL.inGlyphStyle(style), ""));
    }
  }

  @Test
  void aFontInWhichEachLetterLooksLikeAnotherOfOursPassesTheCursorChecks() {
    Map<Dots, Dots> glyphs = new HashMap<>();
    IntStream.range(0, 26)
        .forEach(i -> glyphs.put(drawing((char) ('A' + i)), drawing((char) ('A' + (i + 2) % 26))));
    assertThat(
            Runs.test(WEH, redrawn(WEH, glyphs), "@id:CSR-03 or @id:DSP-04 or @id:WS-INI-04")
                .checks())
        .extracting(Check::outcome)
        .containsOnly(Outcome.PASS);
  }

  @Test
  void aBlankLetterFailsOnceAndIsNamed() {
    UnitRecord unit = Runs.test(WEH, redrawn(WEH, Map.of(drawing('K'), drawing(' '))), "@incoming");
    assertThat(Runs.messages(unit, Outcome.FAIL))
        .containsExactly("CHR-01: the character ROM has a blank for 'K'");
    assertThat(
            Runs.test(WEH, redrawn(WEH, Map.of(drawing('K'), drawing(' '))), "@id:DSP-04")
                .verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void manyLettersOfOneShapeFail() {
    Dots one = drawing('A');
    UnitRecord unit =
        Runs.test(
            WEH,
            redrawn(WEH, Map.of(drawing('B'), one, drawing('C'), one, drawing('D'), one)),
            "@id:CHR-01");
    assertThat(Runs.messages(unit, Outcome.FAIL))
        .containsExactly("CHR-01: the characters A B C D all have one shape");
  }

  @Test
  void textInTheWrongOrderFailsInAnyFont() {
    String feature =
"""
Feature: Order
  Scenario: Backwards
    Given the module is started
    When the host writes "CBA"
    Then the glass shows "ABC"
""";
    try (Tester tester = new Tester(Suite.of(Map.of("order.feature", feature)).select(MI, ""))) {
      UnitRecord unit = tester.test(Benches.real(MI, Specimen.TYPICAL), "T1", check -> {});
      assertThat(Runs.messages(unit, Outcome.FAIL))
          .containsExactly("order.feature:2: line 1, column 1 shows 'C', not 'A'");
    }
  }
}
