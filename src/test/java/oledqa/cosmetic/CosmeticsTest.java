package oledqa.cosmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import oledqa.Runs;
import oledqa.part.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the features cannot say about judging findings. */
class CosmeticsTest {
  private static CosmeticVerdict judge(String defect, Map<String, String> values) {
    Finding finding = new Finding("1", defect, values, "here");
    return Cosmetics.judge(Runs.PARTS.find(Runs.WEH), List.of(finding)).get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"major", "minor"})
  void anExampleBreachFailsExactlyItsClass(String aqlClass) {
    for (Profile part : Runs.PARTS.all()) {
      for (long seed = 0; seed < 50; seed++) {
        List<Finding> findings = Cosmetics.exampleBreach(part, "S", aqlClass, seed);
        assertThat(Cosmetics.judge(part, findings).get(0).breaches())
            .extracting(breach -> breach.defect().aqlClass())
            .containsOnly(aqlClass);
      }
    }
  }

  @Test
  void densityWithoutPositionsIsReportedAsUnchecked() {
    Map<String, String> three = Map.of("length_mm", "0.1", "width_mm", "0.1", "count", "3");
    assertThat(judge("bubble", three).rule()).contains("Dense bubbles: not checked");
  }

  @Test
  void aVerdictOnStandInLimitsSaysSo() {
    assertThat(judge("spot", Map.of("length_mm", "1", "width_mm", "1")).rule())
        .contains("stand-in");
    assertThat(judge("spot", Map.of("length_mm", "0.1", "width_mm", "0.1")).rule())
        .contains("stand-in");
  }
}
