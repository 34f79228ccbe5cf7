package oledqa.jig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import oledqa.Runs;
import oledqa.bench.Bench;
import oledqa.bench.Complaint;
import oledqa.bench.Forwarding;
import oledqa.cli.Cli;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The features over a pseudo-terminal, through jSerialComm. */
class JigRunTest {
  @TempDir Path folder;

  static Stream<String> parts() {
    return Runs.PARTS.all().stream().map(Profile::part);
  }

  private static List<String> outcomes(UnitRecord unit) {
    return unit.checks().stream()
        .map(check -> check.id() + " " + check.outcome() + " " + check.message())
        .toList();
  }

  private static UnitRecord test(Jig jig, Profile part, String tags) {
    return Runs.test(part, new JigBench(jig, part, Instruments.ofEmulator(), null), tags);
  }

  private Cli run(String part, Object... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "run",
                    "--part",
                    part,
                    "--tags",
                    "@incoming",
                    "--no-report",
                    "--json",
                    "--out",
                    folder.resolve("out")),
                Stream.of(more))
            .toArray());
  }

  @Test
  void anOverVoltageKeepsItsKindAcrossTheLink() throws Exception {
    Profile part = Runs.PARTS.find(Runs.WEH);
    try (Cable cable = new Cable(folder).serve(part, Specimen.TYPICAL, true);
        Jig jig = Jig.open(cable.port(), Jig.PATIENCE)) {
      Bench bench = new Forwarding(new JigBench(jig, part, Instruments.ofEmulator(), null)) {};
      bench.supply().on("VDD", 5.4, 100);
      assertThat(bench.takeComplaints())
          .containsExactly(
              new Complaint(
                  Complaint.Kind.OVER_VOLTAGE, "5.4 V on VDD, whose absolute maximum is 5.3 V"));
    }
  }

  @ParameterizedTest
  @MethodSource("parts")
  void theOutcomesAreThoseInProcessAndTheRoundTripsFew(String name) throws Exception {
    Profile part = Runs.PARTS.find(name);
    try (Cable cable = new Cable(folder).serve(part, Specimen.TYPICAL, true)) {
      try (Jig jig = Jig.open(cable.port(), Jig.PATIENCE)) {
        assertThat(test(jig, part, "@incoming").verdict()).isEqualTo(Verdict.PASS);
        assertThat(jig.roundTrips()).isLessThanOrEqualTo(150);
      }
      try (Jig jig = Jig.open(cable.port(), Jig.PATIENCE)) {
        assertThat(outcomes(test(jig, part, "")))
            .isEqualTo(outcomes(Runs.test(part, Specimen.TYPICAL, "")));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "WEH000802ALPP5N00000, missing-row:3", "MCOB200016AV-YP, data-line-low:2",
        "MI1602AO-WP, supply-short:VDD",
    "MDOB128032HV-WS, 'font-rom-bit:41234,3'", "MCOT096016AV-WI, supply-short:VCC",
        "MCOT096016AV-WI, 'sleep-current:VDD,600'"
  })
  void onANoisyLineTheOutcomesAreThoseOnACleanOne(String name, String fault) throws Exception {
    Profile part = Runs.PARTS.find(name);
    Specimen unit = Runs.faulty(part, fault);
    try (Cable cable = new Cable(folder)) {
      cable.attach(
          line ->
              new JigServer(part, new EmulatedBench(part, unit), true, true)
                  .serve(new NoisyLine(line, 1, 1500), cable::plugged));
      try (Jig jig = Jig.open(cable.port(), Duration.ofSeconds(30))) {
        UnitRecord record = test(jig, part, "@incoming");
        assertThat(record.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(outcomes(record)).isEqualTo(outcomes(Runs.test(part, unit, "@incoming")));
        if (jig.roundTrips() > 60) {
          assertThat(jig.retries()).isPositive();
        }
      }
    }
  }

  @Test
  void withNothingToSeeTheGlassTheUnitIsIncomplete() throws Exception {
    try (Cable cable = new Cable(folder).serve(Runs.PARTS.find(Runs.MI), Specimen.TYPICAL, false)) {
      Cli cli = run(Runs.MI, "--port", cable.port());
      assertThat(cli.status()).isEqualTo(3);
      assertThat(cli.json().at("/units/0/verdict").asText()).isEqualTo("incomplete");
      assertThat(cli.json().at("/units/0/simulated").booleanValue()).isTrue();
      assertThat(cli.json().findValuesAsText("outcome")).containsOnly("pass", "not-checked");
      assertThat(cli.err()).contains("the bench lacks a camera");
    }
  }

  private Path benchFile(Cable cable, String due) throws IOException {
    String meter = "{percent: 0.5, floor: 0.0001, calibrated: 2020-01-01, due: %s%s}";
    String text =
        "name: b\njigs:\n  one:\n    port: %s\n    supplyTolerance: 0.01\n    current: %s\n    voltage: %s\n    light: %s\n"
            .formatted(
                cable.port(),
                meter.formatted(due, ""),
                meter.formatted("2999-01-01", ""),
                meter.formatted("2999-01-01", ", colour: 0.002"));
    return Files.writeString(folder.resolve("bench.yaml"), text);
  }

  @Test
  void anOverdueInstrumentCannotPassAUnit() throws Exception {
    try (Cable cable = new Cable(folder).serve(Runs.PARTS.find(Runs.MI), Specimen.TYPICAL, true)) {
      assertThat(run(Runs.MI, "--bench", benchFile(cable, "2999-01-01")).status()).isZero();
      Cli overdue = run(Runs.MI, "--bench", benchFile(cable, "2021-01-01"));
      assertThat(overdue.status()).isEqualTo(3);
      assertThat(overdue.json().findValuesAsText("message"))
          .contains("the calibration of the current meter ran out on 2021-01-01");
      Cli.run("run", "--part", Runs.MI, "--bench", benchFile(cable, "01/02/2027"))
          .isRefused("bench.yaml:6: jigs.one.current.due: '01/02/2027' is not a date");
    }
  }

  @Test
  void zeroReadingsAreTakenOff() throws Exception {
    try (Cable cable = new Cable(folder).serve(Runs.PARTS.find(Runs.MI), Specimen.TYPICAL, true)) {
      Files.writeString(
          folder.resolve("bench.one.zeros"),
          "taken: 2026-01-01\ndarkLux: 0\nleakage:\n  logic: {4: 0.02, 6: 0.04}\n");
      JsonNode checks =
          run(Runs.MI, "--bench", benchFile(cable, "2999-01-01")).json().at("/units/0/checks");
      assertThat(checks)
          .filteredOn(check -> check.get("id").asText().equals("US-PWR-03"))
          .singleElement()
          .satisfies(
              check ->
                  assertThat(check.at("/measurements/0/value").asDouble())
                      .isCloseTo(370, within(0.01)));
    }
  }

  @Test
  void anEmptyJigIsCheckedAndAsksForAModule() throws Exception {
    Profile part = Runs.PARTS.find(Runs.WEH);
    try (Cable cable = new Cable(folder)) {
      cable.attach(
          line ->
              new JigServer(part, new EmulatedBench(part, Specimen.TYPICAL), false, false)
                  .serve(line, cable::plugged));
      Cli check = Cli.run("jig", "check", "--bench", benchFile(cable, "2999-01-01"));
      assertThat(check.status()).as(check.out() + check.err()).isZero();
      assertThat(Zeros.read(folder.resolve("bench.one.zeros")).leakage()).hasSize(3);
      assertThat(Cli.run("jig", "check", "--bench", benchFile(cable, "2021-01-01")).out())
          .contains("ran out on 2021-01-01", "not fit");
      assertThat(Cli.run("jig", "list", "--port", cable.port()).out())
          .contains("protocol 1", "socket empty");

      Cli empty = run(Runs.WEH, "--port", cable.port());
      assertThat(empty.status()).isEqualTo(3);
      assertThat(empty.json().at("/units/0/checks/0/message").asText())
          .endsWith("the socket is empty; seat the module, and run again");
    }
  }

  @Test
  void aJigWithAModuleInItIsNotChecked() throws Exception {
    try (Cable cable =
        new Cable(folder).serve(Runs.PARTS.find(Runs.MCOT), Specimen.TYPICAL, false)) {
      Cli cli = Cli.run("jig", "check", "--port", cable.port());
      assertThat(cli.status()).isEqualTo(3);
      assertThat(cli.err()).contains("take it out");
    }
  }

  @Test
  void replayWorksOnAJig() throws Exception {
    String trace = "fixtures/examples/hello.trace";
    for (boolean sight : new boolean[] {true, false}) {
      try (Cable cable =
          new Cable(folder).serve(Runs.PARTS.find(Runs.WEH), Specimen.TYPICAL, sight)) {
        JsonNode result =
            Cli.run("replay", "--part", Runs.WEH, "--port", cable.port(), "--json", trace).json();
        assertThat(result.at("/reads/0").asText()).isEqualTo("44");
        assertThat(result.equals(Cli.run("replay", "--part", Runs.WEH, "--json", trace).json()))
            .isEqualTo(sight);
        assertThat(result.get("warnings")).hasSize(sight ? 0 : 1);
      }
    }
  }

  @Test
  void badCombinationsOfOptionsAreRefused() {
    Cli.run("run", "--port", "p").isRefused("name it with --part");
    Cli.run("run", "--part", Runs.MI, "--port", "p", "--fault", "no-display")
        .isRefused("are for the emulator");
    Cli.run("jig", "check").isRefused("--port or --bench");
  }

  @Test
  void aJigIsFoundByItsUsbSerialNumber() {
    List<SerialPorts.Port> ports =
        List.of(
            new SerialPorts.Port("A", "", "85A3", true),
            new SerialPorts.Port("B", "", "77", true),
            new SerialPorts.Port("C", "", "77", true));
    assertThat(SerialPorts.resolve("usb:85a3", () -> ports)).isEqualTo("A");
    assertThatThrownBy(() -> SerialPorts.resolve("usb:77", () -> ports))
        .hasMessageContaining("B and C");
    assertThatThrownBy(() -> SerialPorts.resolve("usb:1", () -> ports))
        .hasMessageContaining("no port has");
  }

  @Test
  void withoutSightADarkUnitFailsOnceAsDark() throws Exception {
    Profile part = Runs.PARTS.find(Runs.WEH);
    try (Cable cable = new Cable(folder).serve(part, Runs.faulty(part, "no-display"), false)) {
      Cli cli = run(Runs.WEH, "--port", cable.port());
      assertThat(cli.json().findValuesAsText("outcome")).containsOnlyOnce("fail");
      assertThat(cli.err()).contains("fail: The glass stays dark", "PAT-01 ");
    }
  }

  @Test
  void anOverVoltageEndsTheTestAndIsNotTheUnitsFault() throws Exception {
    try (Cable cable =
        new Cable(folder).serve(Runs.PARTS.find(Runs.MCOT), Specimen.TYPICAL, false)) {
      assertThat(run(Runs.WEH, "--port", cable.port()).json().findValuesAsText("outcome"))
          .containsOnlyOnce("error")
          .containsOnly("error", "not-checked");
    }
  }
}
