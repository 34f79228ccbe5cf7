package oledqa.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoarseReadingTest {
  @ParameterizedTest
  @CsvSource({
    // A supply's milliamps, against a sleep current; and a gross leak, which even it can see.
    ", 1, 5, 0, 1000, true",
    ", 1, 5, 3000, 1000, false",
    // Surely within the limit, however coarse.
    ", 13, 26, 2, 14, false",
    // Near a limit on a fine meter is a review.
    ", 27.9, 34.9, 34.8, 0.5, false",
    "118, 120, , 119, 2.4, false",
    "0.25, 0.29, 0.33, 0.29, 0.05, true",
    // Printed as typical only.
    ", 16, , 16, 10, true",
    ", 16, , 16, 5, false",
    ", 16, , 90, 10, false"
  })
  void onlyAReadingThatSettlesNothingIsTooCoarse(
      Double min, Double typical, Double max, double value, double uncertainty, boolean coarse) {
    assertThat(new Limit(min, typical, max, "", "datasheet", null).tooCoarse(value, uncertainty))
        .isEqualTo(coarse);
  }
}
