package oledqa.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import oledqa.Runs;
import oledqa.part.Profile;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MixedTypesTest {
  private static UnitRecord test(String name, String chip) {
    Profile part = Runs.PARTS.find(name);
    return Runs.test(part, Runs.faulty(part, "controller:" + chip), "@incoming");
  }

  @ParameterizedTest
  @CsvSource({
    "MCOB200016AV-YP, US2066",
    "WEH000802ALPP5N00000, HD44780",
    "MI1602AO-WP, WS0010",
    "MI1602AO-WP, HD44780",
    "MDOB128032HV-WS, SH1106",
    "MCOT096016AV-WI, SH1106"
  })
  void aWrongControllerIsNamed(String part, String chip) {
    assertThat(Runs.messages(test(part, chip), Outcome.FAIL, Outcome.ERROR))
        .singleElement()
        .asString()
        .contains(" as " + chip);
  }

  @ParameterizedTest
  @ValueSource(strings = {"SSD1306", "SSD1306B", "SSD1315"})
  void aLaterSsd1306IsRecordedAndPasses(String chip) {
    for (String part : List.of(Runs.MDOB, Runs.MCOT)) {
      UnitRecord unit = test(part, chip);
      assertThat(unit.verdict()).isEqualTo(Verdict.PASS);
      assertThat(unit.notes())
          .contains("The controller behaves as an " + chip + ". This is recorded, not judged.");
    }
  }
}
