package oledqa.desk;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import oledqa.Runs;
import oledqa.bench.Bench;
import oledqa.bench.Forwarding;
import oledqa.bench.PowerSupply;
import oledqa.bench.Reading;
import oledqa.cli.Cli;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;
import oledqa.verdict.Check;
import oledqa.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The supply goes past the tested range only when a person asks. */
class SoldSupplyTest {
  private static final Profile PART = Runs.PARTS.find(Runs.MDOB);
  private static final String FLAG = "--up-to-sold-supply";
  private static final String SHORTFALL =
      "VIN is sold for up to 5.2 V, but is tested only up to 3.3 V.";

  @TempDir Path folder;

  private final List<Double> applied = new ArrayList<>();

  private Bench watched(Specimen unit) {
    return new Forwarding(new EmulatedBench(PART, unit)) {
      @Override
      public PowerSupply supply() {
        PowerSupply real = super.supply();
        return new PowerSupply() {
          @Override
          public double toleranceVolts() {
            return real.toleranceVolts();
          }

          @Override
          public void on(String rail, double volts, double limit) {
            applied.add(volts);
            real.on(rail, volts, limit);
          }

          @Override
          public void off(String rail) {
            real.off(rail);
          }

          @Override
          public boolean shorted(String rail) {
            return real.shorted(rail);
          }

          @Override
          public Reading milliamps(String rail) {
            return real.milliamps(rail);
          }

          @Override
          public Reading volts(String rail) {
            return real.volts(rail);
          }
        };
      }
    };
  }

  private Cli capture(String part, Object... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "golden",
                    "capture",
                    "--part",
                    part,
                    "--serial",
                    "X-1",
                    "--by",
                    "QA",
                    "--no-report",
                    "--golden",
                    folder),
                Stream.of(more))
            .toArray());
  }

  @Test
  void noRunAndNoOrdinaryCaptureGoesPastTheTestedRange() {
    assertThat(Runs.SUITE.select(PART, "@for:sold-supply or @id:LIM-04").scenarios()).isEmpty();
    FirstArticle article =
        FirstArticle.test(
            Runs.SUITE.captures(PART), watched(Specimen.TYPICAL), "G", "QA", check -> {});
    assertThat(Collections.max(applied)).isBetween(3.28, 3.3);
    assertThat(article.unit().notes()).contains(SHORTFALL);
    assertThat(article.golden()).isPresent();
  }

  @Test
  void onRequestItIsAppliedOnceAndTheUnitIsNotKept() {
    FirstArticle article =
        new SoldSupply(Runs.SUITE.captures(PART))
            .test(watched(Specimen.TYPICAL), "X", "QA", check -> {});
    assertThat(applied.stream().filter(volts -> volts > 3.3))
        .singleElement()
        .matches(volts -> volts > 5.18 && volts < 5.2);
    assertThat(article.unit().verdict()).isEqualTo(Verdict.PASS);
    assertThat(article.unit().checks())
        .extracting(Check::id)
        .endsWith("LIM-04", "LIM-05", "LIM-06");
    assertThat(article.unit().notes())
        .doesNotContain(SHORTFALL)
        .first()
        .asString()
        .contains("5.19 V on VIN", "The unit worked there");
    assertThat(article.golden()).isEmpty();
  }

  @Test
  void aUnitThatIsFaultyAlreadyIsSpared() {
    FirstArticle article =
        new SoldSupply(Runs.SUITE.captures(PART))
            .test(watched(Runs.faulty(PART, "missing-row:3")), "X", "QA", check -> {});
    assertThat(Collections.max(applied)).isLessThan(3.3);
    assertThat(article.objection().orElseThrow()).startsWith("5.2 V on VIN was not applied");
  }

  @Test
  void theCommandWarnsFirstAndKeepsNothing() {
    Cli good = capture(Runs.MDOB, FLAG);
    assertThat(good.status()).as(good.out()).isZero();
    assertThat(good.out())
        .startsWith("Warning: This may destroy the unit.")
        .contains("signals follow", "Nothing was captured");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aUnitThatDoesNotBearItFailsAndCannotBeWaived() throws IOException {
    Cli weak = capture(Runs.MDOB, FLAG, "--fault", "fails-at-high-supply", "--json");
    assertThat(weak.status()).isEqualTo(1);
    JsonNode found = weak.json().at("/disagreements/0");
    assertThat(found.get("id").asText()).isEqualTo("LIM-04");
    assertThat(found.get("needs").asText()).isEqualTo("supplier");
    assertThat(weak.json().get("waiverLines").asText()).isEmpty();
  }

  @Test
  void aPartWithNoSuchSupplyIsRefused() {
    Cli refused = capture(Runs.MI, FLAG);
    refused.isRefused("no rail in its profile has 'soldFor'");
    assertThat(refused.out()).isEmpty();
  }
}
