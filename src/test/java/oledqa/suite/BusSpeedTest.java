package oledqa.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import oledqa.Runs;
import oledqa.bench.Bench;
import oledqa.bench.BusTiming;
import oledqa.bench.CycleTime;
import oledqa.bench.Forwarding;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;
import oledqa.verdict.Check;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The timing checks say how fast the bus ran, and pass whatever that was. */
class BusSpeedTest {
  private static final Profile PART = Runs.PARTS.find(Runs.MI);

  static Stream<Arguments> benches() {
    return Stream.of(
        Arguments.of(
            new CycleTime.Known(500, 500, "simulated"),
            "the bus reached a cycle of 500 ns (simulated), against the printed 500 ns"),
        Arguments.of(
            new CycleTime.Known(13_600, 13_600, "counted"),
            "the bus reached a cycle of 13.6 µs (counted), against the printed 500 ns: 27 times as"
                + " long, so that limit was not tested"),
        Arguments.of(
            new CycleTime.Known(12_900, 24_100, "timed"),
            "the bus reached a cycle of between 12 µs and 25 µs (timed), against the printed 500"
                + " ns: at least 25 times as long, so that limit was not tested"),
        Arguments.of(
            new CycleTime.Known(500, 1900, "timed"),
            "the bus reached a cycle of between 500 ns and 1.9 µs (timed), against the printed 500"
                + " ns, which may not have been tested"),
        Arguments.of(
            new CycleTime.Unknown("it has no clock"),
            "the bus cycle reached is unknown, as it has no clock, so the printed 500 ns may not"
                + " have been tested"));
  }

  @ParameterizedTest
  @MethodSource("benches")
  void eachResultStatesTheCycle(CycleTime reached, String message) {
    Bench bench =
        new Forwarding(new EmulatedBench(PART, Specimen.TYPICAL)) {
          @Override
          public CycleTime cycleTime(BusTiming asked) {
            return reached;
          }
        };
    UnitRecord unit = Runs.test(PART, bench, "@id:LIM-01 or @id:LIM-02");
    assertThat(Runs.messages(unit, Outcome.PASS))
        .containsExactly("LIM-01: " + message, "LIM-02: " + message);
  }

  @Test
  void aFailureKeepsItsOwnMessageAndHasTheSpeedBesideIt() {
    Check failed =
        Runs.test(PART, Runs.faulty(PART, "slow-bus"), "@id:LIM-01").checks(Outcome.FAIL).get(0);
    assertThat(failed.message()).doesNotContain("reached a cycle");
    assertThat(failed.reach()).contains("a cycle of 500 ns");
  }
}
