package oledqa.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import oledqa.Runs;
import oledqa.input.InputException;
import oledqa.picture.Pitch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PitchTest {
  private static Profile withLine(String line) {
    String text = Runs.PARTS.texts(Runs.PARTS.find(Runs.MI)).values().iterator().next();
    return Catalogue.restore(Map.of("own.yaml", text.replaceFirst("(?m)^pitch:.*", line)));
  }

  /** The datasheets print the active area apart from the pitches. */
  @ParameterizedTest
  @CsvSource({
    "MCOB200016AV-YP, 95.94, 17.86",
    "WEH000802ALPP5N00000, 28.16, 11.86",
    "MI1602AO-WP, 56.22, 11.52",
    "MDOB128032HV-WS, 25.58, 6.38",
    "MCOT096016AV-WI, 17.26, 3.18"
  })
  void theDotsSpanTheActiveArea(String name, double width, double height) {
    Profile part = Runs.PARTS.find(name);
    assertThat(span(part.pitch().across(), part.glass().width(), 5))
        .isCloseTo(width, within(0.005));
    assertThat(span(part.pitch().down(), part.glass().height(), 8))
        .isCloseTo(height, within(0.005));
  }

  private static double span(Pitch.Spacing spacing, int dots, int perCell) {
    int cells = (dots - 1) / perCell;
    return cells * spacing.cell() + ((dots - 1) % perCell) * spacing.dot() + spacing.size();
  }

  @Test
  void aProfileWithoutItLoads() {
    assertThat(withLine("").pitch().across()).isEqualTo(new Pitch.Spacing(1, 0.9, 6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{dot: 0.6, size: [0.5, 0.5], cell: [3.6, 6]} | two figures",
        "{dot: [0.6, 0.7], size: [0.7, 0.6], cell: [3.6, 6]} | pitch.size",
        "{dot: [0.6, 0.7], size: [0.57, 0.67], cell: [2.97, 5.57]} | pitch.cell",
        "{dot: [0.6, 0.7], size: [0.57, 0.67]} | is missing"
      })
  void figuresThatCannotBeAreRefused(String pitch, String words) {
    assertThatThrownBy(() -> withLine("pitch: " + pitch))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("own.yaml:", words);
  }
}
