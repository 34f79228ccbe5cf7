package oledqa.firmware;

import static oledqa.Runs.MCOB;
import static oledqa.Runs.MCOT;
import static oledqa.Runs.MDOB;
import static oledqa.Runs.MI;
import static oledqa.Runs.WEH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import oledqa.Runs;
import oledqa.emulator.unit.Specimen;
import oledqa.jig.Jig;
import oledqa.part.Profile;
import oledqa.verdict.Measurement;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A unit is judged the same through the host, the firmware and its pins as it is in-process. */
class SameOutcomesTest {
  private static final String INCOMING = "@incoming";

  private record Run(UnitRecord unit, int roundTrips) {}

  @ParameterizedTest
  @ValueSource(strings = {MCOB, WEH, MI, MDOB, MCOT})
  void aGoodUnitPassesTheIncomingTierInTime(String part) {
    Run run = compare(Runs.PARTS.find(part), Specimen.TYPICAL, INCOMING);

    System.out.printf(
        "%s: %.2f bench seconds, %d round trips%n",
        part, run.unit().benchSeconds(), run.roundTrips());
    assertThat(run.unit().verdict()).isEqualTo(Verdict.PASS);
    assertThat(run.roundTrips()).isLessThanOrEqualTo(150);
    assertThat(run.unit().benchSeconds()).isLessThan(11);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        MCOB + " dead-dot:57,9",
        MCOB + " data-line-high:2",
        WEH + " supply-short:VDD",
        WEH + " colour:0.29,0.31",
        MI + " current:140",
        MI + " line-low:RW",
        MI + " contrast:5000",
        MDOB + " font-rom-bit:4A5B6,3",
        MDOB + " line-high:DC",
        MDOB + " luminance:60",
        MCOT + " missing-column:40",
        MCOT + " wrong-address",
        MCOT + " supply-short:VCC",
        MCOT + " rail-current:VDD,200",
      })
  void aFaultyUnitFailsTheSameChecks(String name, String fault) {
    Profile part = Runs.PARTS.find(name);

    Run run = compare(part, Runs.faulty(part, fault), INCOMING);

    assertThat(run.unit().verdict()).isEqualTo(Verdict.FAIL);
  }

  @ParameterizedTest
  @ValueSource(strings = {MCOB, WEH, MI, MDOB, MCOT})
  @EnabledIfSystemProperty(
      named = "oledqa.nightly",
      matches = "true",
      disabledReason = "nightly only; set -Doledqa.nightly=true")
  void aGoodUnitPassesTheFullSuite(String part) {
    Run run = compare(Runs.PARTS.find(part), Specimen.TYPICAL, "");

    assertThat(run.unit().verdict()).isEqualTo(Verdict.PASS);
  }

  private static Run compare(Profile part, Specimen specimen, String tags) {
    try (Simulator simulator = new Simulator(part, specimen);
        Jig jig = simulator.connect()) {
      UnitRecord wired = Runs.test(part, simulator.bench(jig), tags);
      UnitRecord direct = Runs.test(part, specimen, tags);

      assertThat(outcomes(wired))
          .as("%s", Runs.messages(wired, Outcome.FAIL, Outcome.ERROR, Outcome.REVIEW))
          .isEqualTo(outcomes(direct));
      assertThat(simulator.complaints()).isEmpty();
      assertSameReadings(wired, direct);
      return new Run(wired, jig.roundTrips());
    }
  }

  /** Limits are wide, and a driver that scaled a reading wrongly could hide within them. */
  private static void assertSameReadings(UnitRecord wired, UnitRecord direct) {
    for (int check = 0; check < direct.checks().size(); check++) {
      String id = direct.checks().get(check).id();
      List<Measurement> expected = direct.checks().get(check).measurements();
      List<Measurement> found = wired.checks().get(check).measurements();
      assertThat(found).as(id).hasSameSizeAs(expected);
      for (int i = 0; i < expected.size(); i++) {
        Measurement exact = expected.get(i);
        double value = found.get(i).value();
        if (exact.limit().unit().equals("ns")) {
          // The firmware's bus is slower than the emulator's, and must say so.
          assertThat(value).as(id).isGreaterThan(exact.value());
        } else if (exact.name().startsWith("pace of")) {
          // Looks fall at other moments on the firmware's clock.
          assertThat(value)
              .as(id)
              .isCloseTo(exact.value(), within(exact.uncertainty() + found.get(i).uncertainty()));
        } else if (exact.name().equals("contrast ratio")) {
          // The dark glass is read to half a step of 0.0043 lux, and the lit one gives 60 or more.
          assertThat(1 / value).as(id).isCloseTo(1 / exact.value(), within(0.00215 / 60));
        } else {
          assertThat(value)
              .as("%s: %s", id, exact.name())
              .isCloseTo(exact.value(), within(Math.abs(exact.value()) * 0.005 + 0.002));
        }
      }
    }
  }

  private static List<String> outcomes(UnitRecord unit) {
    return unit.checks().stream().map(check -> check.id() + " " + check.outcome()).toList();
  }
}
