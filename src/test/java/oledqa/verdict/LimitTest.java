package oledqa.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitTest {
  @ParameterizedTest
  @CsvSource({
    "8.9, FAIL",
    "9.1, REVIEW",
    "10, REVIEW",
    "10.9, REVIEW",
    "11, PASS",
    "19, PASS",
    "19.1, REVIEW",
    "20.9, REVIEW",
    "21, FAIL"
  })
  void aReadingWithinItsUncertaintyOfALimitIsReviewed(double value, Outcome outcome) {
    assertThat(new Limit(10.0, 12.0, 20.0, "mA", "datasheet", null).judge("I", value, 1).outcome())
        .isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({
    "7.9, REVIEW",
    "8, PASS",
    "24, PASS",
    "24.1, REVIEW",
    "48.05, REVIEW",
    "48.2, FAIL",
    "5.3, REVIEW",
    "5.2, FAIL"
  })
  void aTypicalFigureFailsOnlyBeyondThreeTimesOrAThird(double value, Outcome outcome) {
    assertThat(
            new Limit(null, 16.0, null, "mA", "datasheet", null).judge("I", value, 0.1).outcome())
        .isEqualTo(outcome);
  }

  @Test
  void aContradictedLimitSaysWhyItDoesNotFail() {
    Measurement measurement =
        new Limit(null, null, 6.8, "mA", "datasheet", "it cannot hold").judge("I", 9, 0.1);
    assertThat(measurement.outcome()).isEqualTo(Outcome.REVIEW);
    assertThat(measurement.describe())
        .isEqualTo(
            "I is 9 mA, above the maximum of 6.8 mA (datasheet); no ground to reject: it cannot"
                + " hold");
  }

  @Test
  void aReadingThatIsNoNumberIsNotJudged() {
    Limit limit = new Limit(1.0, null, null, "", "datasheet", null);
    assertThatThrownBy(() -> limit.judge("x", Double.NaN, 0))
        .hasMessage("the instrument gave no number for x");
  }

  @Test
  void verdictsRankFailureOverErrorOverGaps() {
    assertThat(Verdict.of(List.of(Outcome.NOT_CHECKED, Outcome.ERROR, Outcome.FAIL)))
        .isEqualTo(Verdict.FAIL);
    assertThat(Verdict.of(List.of(Outcome.NOT_CHECKED, Outcome.ERROR))).isEqualTo(Verdict.ERROR);
    assertThat(Verdict.of(List.of(Outcome.NOT_CHECKED, Outcome.PASS)))
        .isEqualTo(Verdict.INCOMPLETE);
    assertThat(Verdict.of(List.of())).isEqualTo(Verdict.INCOMPLETE);
    assertThat(Verdict.of(List.of(Outcome.REVIEW, Outcome.PASS))).isEqualTo(Verdict.PASS);
  }
}
