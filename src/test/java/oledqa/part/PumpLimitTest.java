package oledqa.part;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import oledqa.Runs;
import oledqa.bench.Bench;
import oledqa.bench.Forwarding;
import oledqa.emulator.EmulatedBench;
import oledqa.verdict.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MCOT096016AV-WI's pump, with no golden unit to vouch for its stand-in start-up bytes. */
class PumpLimitTest {
  private static final Profile PART = Runs.PARTS.find(Runs.MCOT);

  private static Outcome judge(Profile part, double volts) {
    Bench real =
        new Forwarding(new EmulatedBench(part, Runs.faulty(part, "pump-voltage:" + volts))) {
          @Override
          public boolean typicalIsGolden() {
            return false;
          }
        };
    return Runs.test(part, real, "@id:SSD-CUR-03").checks().get(0).outcome();
  }

  @ParameterizedTest
  @CsvSource({"7.5, PASS", "7.9, PASS", "8.4, PASS", "8.5, REVIEW", "8.6, FAIL", "9.5, FAIL"})
  void theHouseMaximumBinds(double volts, Outcome outcome) {
    assertThat(judge(PART, volts)).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({"max: 9.0, 8.8, PASS", "max: 7.8, 8.0, FAIL", "min: 7.2, 8.8, FAIL"})
  void onlyABuyersMaximumReplacesIt(String bound, double volts, Outcome outcome) {
    Map<String, String> texts = new LinkedHashMap<>(Runs.PARTS.texts(PART));
    texts.put("buyer.yaml", "part: " + Runs.MCOT + "\nlimits: {pump-voltage: {" + bound + "}}");
    assertThat(judge(Catalogue.restore(texts), volts)).isEqualTo(outcome);
  }

  @Test
  void aProfileFrozenWithoutItKeepsItsTerms() {
    Map<String, String> texts = new LinkedHashMap<>(Runs.PARTS.texts(PART));
    texts.replaceAll((name, text) -> text.replace(" houseMax: 8.5,", ""));
    assertThat(judge(Catalogue.restore(texts), 9.5)).isEqualTo(Outcome.PASS);
  }
}
