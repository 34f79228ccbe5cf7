package oledqa.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import oledqa.Runs;
import oledqa.part.Profile;
import oledqa.verdict.Check;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultyUnitTest {
  private static UnitRecord test(String partName, String faults) {
    Profile part = Runs.PARTS.find(partName);
    return Runs.test(part, Runs.faulty(part, faults), "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          no-display         | PAT-01: the glass stays dark
          missing-row:3      | PAT-02: row 3 stays dark
          missing-row:7      | PAT-02: row 7 stays dark
          missing-column:17  | PAT-02: column 17 stays dark
          dead-dot:0,0       | PAT-03: dot (0,0) stays dark
          dead-dot:39,15     | PAT-03: dot (39,15) stays dark
          stuck-dot:5,2      | PAT-04: dot (5,2) is lit but should be dark
          shorted-columns:4  | PAT-04: columns 4 and 5 are shorted: they light together
          shorted-rows:7     | PAT-04: rows 7 and 8 are shorted: they light together
          dim-dot:5,2,69     | PAT-06: B/A of dot (5,2) is 69 %, below the minimum of 70 % (datasheet)
          dim-dot:5,2,150    | PAT-07: A/C of dot (5,2) is 66.67 %, below the minimum of 70 % (datasheet)
          uneven-area:9,8,60 | PAT-07: B/A of 49 dots at x 6-12, y 5-11 is 60 %, below the minimum of 70 % (datasheet)
          colour:0.53,0.5    | OPT-02: x coordinate is 0.53, above the maximum of 0.52 (datasheet)
          contrast:1500      | OPT-03: contrast ratio is 1500, below the minimum of 2000 (datasheet)
          data-line-low:3    | BUS-01: DB3 stays low
          data-line-high:7   | BUS-01: DB7 stays high
          supply-short:VDD   | BUS-01: VDD is shorted: it draws the jig's whole limit of 150 mA
          controller:hd44780 | BUS-02: the controller answers as HD44780 (05 05 06 06), not as WS0010
          """)
  void oneFaultFailsOneCheckAndNamesThePlace(String fault, String message) {
    for (String part : List.of(Runs.MCOB, Runs.WEH)) {
      UnitRecord unit = test(part, fault);
      assertThat(Runs.messages(unit, Outcome.FAIL, Outcome.ERROR)).containsExactly(message);
      assertThat(unit.checks(Outcome.FAIL).get(0).defect().aql()).isEqualTo("0.65");
    }
  }

  @Test
  void separateFaultsAreEachReported() {
    assertThat(
            Runs.messages(
                test(Runs.WEH, "missing-row:3 dead-dot:8,9 stuck-dot:20,1"), Outcome.FAIL))
        .containsExactly(
            "PAT-02: row 3 stays dark",
            "PAT-03: dot (8,9) stays dark",
            "PAT-04: dot (20,1) is lit but should be dark");
  }

  @ParameterizedTest
  @CsvSource({
    "current:160, CUR-02",
    "current:40, CUR-02",
    "luminance:45, OPT-01",
    "'dim-dot:5,2,70', PAT-06"
  })
  void aTypicalFigureOrADoubtfulReadingCallsForReviewOnly(String fault, String id) {
    UnitRecord unit = test(Runs.WEH, fault);
    assertThat(unit.verdict()).isEqualTo(Verdict.PASS);
    assertThat(unit.checks(Outcome.REVIEW)).extracting(Check::id).contains(id);
  }

  @Test
  void aDotWithinTheUniformityRulePasses() {
    assertThat(test(Runs.WEH, "dim-dot:5,2,71").checks())
        .extracting(Check::outcome)
        .containsOnly(Outcome.PASS);
  }

  @Test
  void aShortedUnitIsPoweredOnceAndThenLeftAlone() {
    UnitRecord unit = test(Runs.WEH, "supply-short:VDD");
    assertThat(unit.benchSeconds()).isLessThan(0.2);
    assertThat(unit.checks(Outcome.FAIL).get(0).defect().item())
        .isEqualTo("1.5 Current consumption");
    assertThat(unit.checks(Outcome.NOT_CHECKED)).hasSize(unit.checks().size() - 1);
  }

  @Test
  void aShortFailsTheUnitEvenInADisputedScenario() {
    Profile part = Runs.PARTS.find(Runs.WEH);
    assertThat(Runs.test(part, Runs.faulty(part, "supply-short:VDD"), "@disputed").verdict())
        .isEqualTo(Verdict.FAIL);
  }
}
