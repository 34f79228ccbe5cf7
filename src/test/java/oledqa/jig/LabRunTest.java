package oledqa.jig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.StreamSupport;
import oledqa.Runs;
import oledqa.cli.Cli;
import oledqa.emulator.lab.Mock;
import oledqa.emulator.lab.MockBench;
import oledqa.emulator.lab.Trouble;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;
import oledqa.suite.Tester;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The drivers against mock instruments, from the command line. */
class LabRunTest {
  private static final Map<Integer, Integer> LOGIC = Map.of(0, 1);
  private static final Map<Integer, Integer> ALL = Map.of(0, 1, 1, 2, 2, 3);
  private static final String METERED = "@id:PAT-01 or @id:CUR-02 or @id:OPT-01 or @id:OPT-02";

  @TempDir Path folder;

  private static MockBench bench(String name, String faults) {
    Profile part = Runs.PARTS.find(name);
    return new MockBench(part, faults.isEmpty() ? Specimen.TYPICAL : Runs.faulty(part, faults));
  }

  private static Cli run(String part, Path bench, String tags) {
    return Cli.run(
        "run", "--part", part, "--bench", bench, "--tags", tags, "--no-report", "--json");
  }

  private static Map<String, String> messages(Cli run, String outcome) throws IOException {
    Map<String, String> found = new LinkedHashMap<>();
    for (JsonNode check : run.json().at("/units/0/checks")) {
      if (check.get("outcome").asText().equals(outcome)) {
        found.put(check.get("id").asText(), check.path("message").asText());
      }
    }
    return found;
  }

  @ParameterizedTest
  @CsvSource({
    "MI1602AO-WP, DP832, 34461A, CA-410",
    "MDOB128032HV-WS, E36312A, , LS-100",
    "WEH000802ALPP5N00000, KA3005P, 34465A, CA-410",
    "MCOB200016AV-YP, 2400, , CA-410",
    "MDOB128032HV-WS, 2450, , CA-410"
  })
  void eachModelReadsWhatTheModuleDoes(String name, String model, String meter, String light)
      throws Exception {
    Profile part = Runs.PARTS.find(name);
    double drawn =
        Runs.test(part, Specimen.TYPICAL, "@id:CUR-02")
            .checks()
            .get(0)
            .measurements()
            .get(0)
            .value();
    try (MockBench bench = bench(name, "")) {
      Mock supply = bench.supply(model, LOGIC);
      if (meter == null) {
        bench.readsBack("current", supply, 0.001);
      } else {
        bench.ammeter(meter, 0);
      }
      bench.light(light);
      Cli run = run(name, bench.start(folder), METERED);
      assertThat(messages(run, "pass")).as(run.out()).containsKeys("PAT-01", "CUR-02", "OPT-01");
      assertThat(messages(run, "not-checked").keySet())
          .isEqualTo(light.equals("LS-100") ? Set.of("OPT-02") : Set.of());
      assertThat(run.json().at("/units/0/checks/1/measurements/0/value").asDouble())
          .isBetween(0.95 * drawn, 1.05 * drawn);
      assertThat(run.json().at("/units/0/notes").toString())
          .contains(model + " at tcp://", MockBench.SERIAL);
      assertThat(supply.outputsOn()).isEmpty();
      assertThat(bench.misuse()).isEmpty();
    }
  }

  @Test
  void aSupplyWorksOnAJigThatHasItsOwn() throws Exception {
    try (MockBench bench = bench(Runs.MCOT, "").ownSupply()) {
      Mock supply = bench.supply("E36312A", ALL);
      bench.ammeter("34465A", 0);
      bench.readsBack("voltage", supply, 0.001);
      bench.light("CA-410");
      Cli run =
          run(
              Runs.MCOT,
              bench.start(folder),
              "@id:PAT-01 or @id:CUR-02 or @id:SSD-CUR-01 or @id:SSD-CUR-03");
      assertThat(run.status()).as(run.out()).isZero();
      assertThat(supply.outputsOn()).isEmpty();
      assertThat(bench.misuse()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "meter  | READ.*       | SILENCE            | 34465A at .* did not answer 'READ\\?' within"
            + " 1 s",
        "meter  | READ.*       | DROPPED_CONNECTION | 34465A at .* the connection has gone",
        "meter  | READ.*       | OVERLOAD           | 34465A at .* overloaded",
        "meter  | READ.*       | ERROR              | 34465A at .* reports the error",
        "supply | .*TRIP.*     | OVP_TRIP           | E36312A at .* protection of output 1 has"
            + " tripped",
        "supply | .*TRIP.*     | DROPPED_CONNECTION | E36312A at .* the connection has gone",
        "supply | .*TRIP.*     | ERROR              | E36312A at .* reports the error",
        "light  | MES.*        | OVERLOAD           | CA-410 at .* over its range"
      })
  void anInstrumentsTroubleIsAnErrorAndLeavesNoOutputOn(
      String which, String command, Trouble trouble, String words) throws Exception {
    try (MockBench bench = bench(Runs.WEH, "")) {
      Map<String, Mock> mocks =
          Map.of(
              "supply",
              bench.supply("E36312A", LOGIC),
              "meter",
              bench.ammeter("34465A", 0),
              "light",
              bench.light("CA-410"));
      mocks.get(which).injectAt(command, trouble);
      Path file = bench.start(folder);
      Files.writeString(file, Files.readString(file).replace("channel: 0", "timeout: 1"));
      Cli run = run(Runs.WEH, file, METERED);
      assertThat(run.status()).isEqualTo(3);
      assertThat(messages(run, "fail")).isEmpty();
      assertThat(String.join(" ", messages(run, "error").values())).containsPattern(words);
      assertThat(mocks.get("supply").outputsOn()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "limit      | its current limit was set to 0.15 A, but reads back as",
        "protection | its over-voltage protection was set to 5.3 V, but reads back as",
        "serial     | the bench file's calibrated one has the serial number 'MOCK0001'",
        "model      | correct 'model' or 'at'",
        "adaptor    | the adaptor is for MCOT096016AV-WI, but the test is of WEH000802ALPP5N00000",
        "no adaptor | no adaptor is fitted"
      })
  void noOutputGoesOnUnlessAllIsAsItShouldBe(String slip, String words) throws Exception {
    try (MockBench bench = bench(Runs.WEH, "")) {
      Mock supply = bench.supply("E36312A", LOGIC);
      Mock meter = bench.ammeter("34461A", 0);
      switch (slip) {
        case "limit" -> supply.ignore(".*CURR .*");
        case "protection" -> supply.ignore(".*PROT .*");
        case "serial" -> meter.serial("MOCK00011");
        case "adaptor" -> bench.adaptor(21_500);
        case "no adaptor" -> bench.adaptor(0xFFFFFFFFL);
        default -> assertThat(slip).isEqualTo("model");
      }
      Path file = bench.start(folder);
      if (slip.equals("model")) {
        Files.writeString(file, Files.readString(file).replace("34461A", "34465A"));
      }
      Cli run = run(Runs.WEH, file, METERED);
      assertThat(run.status()).isEqualTo(3);
      assertThat(String.join(" ", messages(run, "error").values())).contains(words);
      assertThat(supply.heard()).isNotEmpty().noneMatch(command -> command.endsWith("STAT ON"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"DP832", "KA3005P", "2400", "2450"})
  void aShortIsTheUnitsFailure(String model) throws Exception {
    try (MockBench bench = bench(Runs.WEH, "supply-short:VDD")) {
      Mock supply = bench.supply(model, LOGIC);
      bench.ammeter("34461A", 0);
      Cli run = run(Runs.WEH, bench.start(folder), METERED);
      assertThat(messages(run, "fail").values())
          .as(run.out())
          .singleElement()
          .asString()
          .contains("VDD is shorted");
      assertThat(supply.outputsOn()).isEmpty();
    }
  }

  @Test
  void aMeterThatIsNotInTheRailPassesNothing() throws Exception {
    try (MockBench bench = bench(Runs.MI, "")) {
      bench.supply("E36312A", LOGIC);
      bench.ammeter("34461A", 1);
      Path file = bench.start(folder);
      Files.writeString(file, Files.readString(file).replace("channel: 1", "channel: 0"));
      assertThat(messages(run(Runs.MI, file, METERED), "error").get("CUR-02"))
          .contains("no current flows through the meter");
    }
  }

  @ParameterizedTest
  @CsvSource({"meter, CONF.*, which the supply cannot give", "supply, .*OFF, does not go off"})
  void aCommandThatDoesNotTakeIsAnError(String which, String command, String words)
      throws Exception {
    try (MockBench bench = bench(Runs.WEH, "")) {
      Map.of("supply", bench.supply("E36312A", LOGIC), "meter", bench.ammeter("34465A", 0))
          .get(which)
          .ignore(command);
      Cli run = run(Runs.WEH, bench.start(folder), "@id:CUR-02");
      assertThat(run.status()).isEqualTo(3);
      assertThat(String.join(" ", messages(run, "error").values())).contains(words);
    }
  }

  @ParameterizedTest
  @CsvSource({":SOUR:VOLT 5.4, its voltage was set", ":SOUR:CURR 0.02, its current limit was set"})
  void aKnobTurnedInMidTestNeitherPassesNorFailsTheUnit(String turn, String words)
      throws Exception {
    try (MockBench bench = bench(Runs.MI, "")) {
      Mock supply = bench.supply("E36312A", LOGIC);
      bench.ammeter("34465A", 0);
      Station station = BenchFile.read(bench.start(folder)).get(0);
      Profile part = Runs.PARTS.find(Runs.MI);
      try (Jig jig = Jig.open(bench.port(), Jig.PATIENCE);
          Tester tester =
              new Tester(Runs.SUITE.select(part, "@id:BUS-01 or @id:PAT-01 or @id:PAT-03"))) {
        UnitRecord unit =
            tester.test(
                station.bench(jig, part),
                "1",
                check -> {
                  if (check.id().equals("BUS-01")) {
                    tell(bench.port(supply), turn);
                  }
                });
        assertThat(unit.verdict()).isEqualTo(Verdict.ERROR);
        assertThat(Runs.messages(unit, Outcome.ERROR)).anyMatch(message -> message.contains(words));
      }
      assertThat(supply.outputsOn()).isEmpty();
    }
  }

  private static void tell(int port, String command) {
    try (java.net.Socket panel = new java.net.Socket(InetAddress.getLoopbackAddress(), port)) {
      panel.getOutputStream().write((command + ";*OPC?\n").getBytes(UTF_8));
      assertThat(panel.getInputStream().read()).isPositive();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aUsersOwnModelNeedsNoJava() throws Exception {
    try (MockBench bench = bench(Runs.WEH, "")) {
      bench.supply("E36312A", LOGIC);
      Mock meter = bench.ammeter("34461A", 0);
      Path file = bench.start(folder);
      Files.writeString(
          file,
          Files.readString(file).replace("\"34461A\"", "ours")
              + """
              models:
                ours:
                  identity: 34461A
                  first: ["CONF:CURR:DC 1", "CURR:DC:NPLC 0.2"]
                  current: {read: "READ?", step: 0.0001}
              """);
      assertThat(run(Runs.WEH, file, "@id:CUR-02").status()).isZero();
      assertThat(meter.heard()).containsSubsequence("CURR:DC:NPLC 0.2", "READ?");
    }
  }

  private static MockBench coarse(MockBench bench) {
    bench.readsBack("current", bench.supply("E36312A", ALL), 0.001);
    bench.light("LS-100");
    return bench;
  }

  @Test
  void whatJigCheckForetellsIsWhatAUnitIsNotCheckedFor() throws Exception {
    JsonNode forecast;
    try (MockBench bench = coarse(bench(Runs.MCOT, "")).empty()) {
      Cli check =
          Cli.run(
              "jig",
              "check",
              "--part",
              Runs.MCOT,
              "--bench",
              bench.start(folder),
              "--by",
              "QA-7",
              "--json");
      assertThat(check.status()).as(check.err()).isZero();
      forecast = check.json().get("forecast");
    }
    Set<String> foretold =
        StreamSupport.stream(forecast.get("gaps").spliterator(), false)
            .filter(gap -> gap.get("incoming").asBoolean())
            .map(gap -> gap.get("id").asText())
            .collect(toSet());
    assertThat(foretold).contains("OPT-02", "SSD-CUR-02.1", "SSD-CUR-02.2");
    Path overlay =
        Files.writeString(folder.resolve("waivers.yaml"), forecast.get("waiverLines").asText());
    try (MockBench bench = coarse(bench(Runs.MCOT, ""))) {
      Path file = bench.start(folder);
      Cli run = run(Runs.MCOT, file, "@incoming");
      assertThat(messages(run, "not-checked").keySet()).isEqualTo(foretold);
      assertThat(messages(run, "not-checked").get("SSD-CUR-02.1"))
          .contains("fine enough for the VDD current");
      Cli waived =
          Cli.run(
              "run",
              "--part",
              Runs.MCOT,
              "--bench",
              file,
              "--tags",
              "@incoming",
              "--overlay",
              overlay,
              "--no-report");
      assertThat(waived.status()).as(waived.out()).isZero();
    }
  }

  @Test
  void aFineMeterJudgesASleepCurrentOnlyOnceTheJigsOwnLoadIsKnown() throws Exception {
    for (String step : List.of("before", "check", "after", "leaky")) {
      try (MockBench bench =
          bench(Runs.MCOT, step.equals("leaky") ? "sleep-current:VDD,900" : "")) {
        bench.supply("E36312A", ALL);
        bench.ammeter("34465A", 0);
        if (step.equals("check")) {
          assertThat(Cli.run("jig", "check", "--bench", bench.empty().start(folder)).status())
              .isZero();
        } else {
          String outcome =
              Map.of("before", "not-checked", "after", "pass", "leaky", "fail").get(step);
          assertThat(messages(run(Runs.MCOT, bench.start(folder), "@id:SSD-CUR-02"), outcome))
              .as(step)
              .containsKey("SSD-CUR-02.1");
        }
        assertThat(bench.misuse()).isEmpty();
      }
    }
  }
}
