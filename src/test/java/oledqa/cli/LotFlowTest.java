package oledqa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import oledqa.Runs;
import oledqa.emulator.unit.Specimen;
import oledqa.jig.Cable;
import oledqa.lot.Inspection;
import oledqa.lot.Lot;
import oledqa.lot.Lots;
import oledqa.part.Profile;
import oledqa.records.Databases;
import oledqa.records.Store;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A lot from box to decision, on each kind of store. */
@ParameterizedClass
@ValueSource(strings = {"sqlite", "postgresql"})
class LotFlowTest {
  private static final String LOT = "SIM-0001";

  @Parameter String kind;
  @TempDir Path folder;

  private String records;

  @BeforeEach
  void emptyStore() throws Exception {
    records = Databases.fresh(kind, folder);
  }

  private Cli lot(Object... args) {
    return Cli.run(
        Stream.of(Stream.of("lot"), Stream.of(args), Stream.of("--records", records, "--json"))
            .flatMap(part -> part)
            .toArray());
  }

  private Cli open(int size, Object... more) {
    return lot(
        Stream.concat(
                Stream.of(
                    "open",
                    "--part",
                    Runs.WEH,
                    "--size",
                    size,
                    "--supplier",
                    "Acme",
                    "--simulated"),
                Stream.of(more))
            .toArray());
  }

  private Cli simulate(int size, int defective, int blemished) {
    return lot(
        "simulate",
        "--part",
        Runs.WEH,
        "--size",
        size,
        "--supplier",
        " ACME",
        "--defective",
        defective,
        "--blemished",
        blemished,
        "--no-report");
  }

  private Path sheet(String... rows) throws IOException {
    return Files.writeString(
        folder.resolve("sheet.csv"),
        "serial,defect,length_mm,width_mm\n" + String.join("\n", rows) + "\n");
  }

  private static String major(Cli cli, String field) throws IOException {
    return cli.json().at("/classes/0/" + field).asText();
  }

  @Test
  void aLotIsAcceptedOnlyWhenItsWholeSampleIsDone() throws IOException {
    assertThat(open(3).status()).isZero();
    assertThat(lot("test", LOT, "--serial", "01", "--serial", "02").status()).isZero();
    assertThat(lot("close", LOT).status()).isEqualTo(3);
    lot("test", LOT, "--serial", "03");
    lot("record", LOT, sheet("01,none,,", "02,spot,0.1,0.1"));
    Cli early = lot("close", LOT);
    assertThat(early.status()).isEqualTo(3);
    assertThat(early.json().get("outstanding"))
        .map(JsonNode::asText)
        .containsExactly("1 to inspect by eye: 03");
    lot("record", LOT, sheet("03,none,,"));
    Cli closed = lot("close", LOT);
    assertThat(closed.status()).isZero();
    assertThat(closed.json().get("decision").asText()).isEqualTo("accept");

    lot("test", LOT, "--serial", "01", "--reason", "again")
        .isRefused("is closed, and does not change");
    lot("close", LOT).isRefused("is closed");
    assertThat(
            lot("correct", LOT, "--note", "The order was 1234", "--by", "qa")
                .json()
                .get("decision")
                .asText())
        .isEqualTo("accept");
  }

  @Test
  void aCertainRejectionCanBeClosedEarlyAndDisposedOf() throws IOException {
    open(200);
    lot("dispose", LOT, "return").isRefused("still open");
    Cli failed = lot("test", LOT, "--serial", "A", "--fault", "missing-row:3");
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.json().get("rejectionCertain").booleanValue()).isTrue();
    assertThat(lot("close", LOT).status()).isEqualTo(1);
    lot("dispose", LOT, "stock").isRefused("record a concession");
    lot("dispose", LOT, "concession").isRefused("the note must have");
    JsonNode disposed = lot("dispose", LOT, "concession", "--note", "Row 3 is unused").json();
    assertThat(List.of(disposed.get("decision").asText(), disposed.get("disposition").asText()))
        .containsExactly("reject", "concession");
  }

  @Test
  void aMinorRejectionIsNotCertainWhileTheUnitCouldStillProveMajor() throws IOException {
    open(30);
    assertThat(
            lot("record", LOT, sheet("A,spot,1,1"), "--draw")
                .json()
                .get("rejectionCertain")
                .booleanValue())
        .isFalse();
    assertThat(lot("test", LOT, "--serial", "A").json().get("rejectionCertain").booleanValue())
        .isTrue();
  }

  @Test
  void aSerialCountsOnceAndARetestNeedsAReasonAndErasesNothing() throws IOException {
    open(50);
    lot("test", LOT, "--serial", "ab1", "--fault", "no-display");
    lot("test", LOT, "--serial", " AB1 ").isRefused("has already been tested", "--reason");
    lot("test", LOT, "--serial", "x", "--serial", "X").isRefused("given twice");
    lot("test", LOT, "--serial", "x", "--serial", "y", "--operator", "QA-7")
        .isRefused("one unit at a time");
    lot("test", LOT, "--serial", "ab2", "--reason", "typo").isRefused("has not been tested");
    assertThat(
            major(
                lot("test", LOT, "--serial", "AB1", "--reason", "It was not seated"), "defectives"))
        .isEqualTo("0");
    try (Store store = Store.open(records)) {
      Lot lot = new Lots(store).find(LOT).lot();
      assertThat(lot.units().get(0).tests())
          .map(test -> test.event().verdict() + " " + test.event().reason())
          .containsExactly("fail null", "pass It was not seated");
      assertThat(lot.nextPlace().orElseThrow().position()).isEqualTo(2);
    }
  }

  @Test
  void aSheetIsEnteredWholeOrNotAtAll() throws IOException {
    open(50);
    lot("test", LOT, "--serial", "0012");
    lot("record", LOT, sheet("0012,none,,", "0021,none,,"))
        .isRefused("unknown serial '0021'", "did you mean '0012'");

    assertThat(lot("status", LOT).json().at("/units/0/inspected").booleanValue()).isFalse();
    lot("record", LOT, sheet("0012,none,,"));
    lot("record", LOT, sheet("0012,none,,")).isRefused("already been inspected");
  }

  @Test
  void theLimitsAreThoseOfTheDayItWasOpened() throws IOException {
    Path overlay =
        Files.writeString(
            folder.resolve("buyer.yaml"),
            "part: " + Runs.WEH + "\nlimits:\n  current-50: {max: 20}\n");
    open(50, "--overlay", overlay);
    Files.delete(overlay);
    assertThat(lot("test", LOT, "--serial", "A", "--fault", "current:130").status()).isEqualTo(1);
  }

  @Test
  void thePickListIsRandomAndReproducible() throws IOException {
    List<String> picks = open(1485, "--seed", 7).json().findValuesAsText("pick");
    assertThat(picks)
        .hasSize(125)
        .doesNotHaveDuplicates()
        .allSatisfy(pick -> assertThat(Integer.parseInt(pick)).isBetween(1, 1485));
    assertThat(open(1485, "--seed", 7).json().findValuesAsText("pick")).isEqualTo(picks);
    assertThat(open(1485, "--seed", 8).json().findValuesAsText("pick")).isNotEqualTo(picks);
  }

  @ParameterizedTest
  @CsvSource({"400, 1, 3, accept", "400, 2, 0, reject", "200, 0, 3, reject", "30, 15, 5, reject"})
  void aSimulatedLotHasExactlyTheDefectivesAskedFor(
      int size, int defective, int blemished, String decision) throws IOException {
    Cli cli = simulate(size, defective, blemished);
    assertThat(cli.json().get("classes").findValuesAsText("defectives"))
        .containsExactly("" + defective, "" + blemished);
    assertThat(cli.json().get("decision").asText()).isEqualTo(decision);
    assertThat(cli.status()).isEqualTo(decision.equals("accept") ? 0 : 1);
  }

  @Test
  void severityFollowsTheSuppliersHistoryAndSimulatedLotsStayApart() throws IOException {
    assertThat(major(simulate(2, 1, 0), "nextSeverity")).isEqualTo("normal");
    open(2, "--resubmits", LOT);
    lot("test", "SIM-0002", "--serial", "A", "--fault", "no-display");
    assertThat(major(lot("close", "SIM-0002"), "nextSeverity")).isEqualTo("normal");
    Cli second = simulate(2, 1, 0);
    assertThat(second.json().get("classes").findValuesAsText("nextSeverity"))
        .containsExactly("tightened", "normal");
    assertThat(
            major(lot("open", "--part", Runs.WEH, "--size", 2, "--supplier", "Acme"), "severity"))
        .isEqualTo("normal");
    lot("test", "LOT-0001", "--serial", "A")
        .isRefused("is a real lot, and takes no simulated results");

    for (int rejected = 1; rejected <= 5; rejected++) {
      assertThat(major(simulate(2, 1, 0), "nextSeverity"))
          .isEqualTo(rejected < 5 ? "tightened" : "discontinued");
    }
    open(2).isRefused("is discontinued at AQL 0.65");
    Object[] resume = {
      "switch",
      "resume",
      "--part",
      Runs.WEH,
      "--supplier",
      "acme",
      "--simulated",
      "--by",
      "qa",
      "--reason",
      "New seal"
    };
    assertThat(major(lot(resume), "nextSeverity")).isEqualTo("tightened");
    lot(resume).isRefused("inspection is tightened, not discontinued");
    assertThat(major(open(2), "severity")).isEqualTo("tightened");
  }

  @Test
  void countsThatDoNotFitLeaveNothingBehind() throws IOException {
    simulate(30, 21, 0).isRefused("--defective must be from 0 to the major sample of 20");
    simulate(30, 16, 5).isRefused("--blemished must be from 0 to 4");
    assertThat(lot("list").json().get("lots")).isEmpty();
    lot("status", "SIM-1").isRefused("unknown lot");
  }

  @Test
  void twoJigsWorkAtOnceAndAnIncompleteUnitHoldsTheLotOpen() throws Exception {
    Profile part = Runs.PARTS.find(Runs.WEH);
    try (Cable left = new Cable(folder).serve(part, Specimen.TYPICAL, true);
        Cable blind = new Cable(folder).serve(part, Specimen.TYPICAL, false)) {
      String meter = "{percent: 0.5, floor: 0.0001, calibrated: 2020-01-01, due: 2999-01-01%s}";
      String jig =
          "    {port: '%s', supplyTolerance: 0.01, current: M, voltage: M, light: L}\n"
              .replace("M", meter.formatted(""))
              .replace("L", meter.formatted(", colour: 0.002"));
      Path bench =
          Files.writeString(
              folder.resolve("bench.yaml"),
              "name: b\njigs:\n  left:\n"
                  + jig.formatted(left.port())
                  + "  blind:\n"
                  + jig.formatted(blind.port()));
      open(2);
      Cli both = lot("test", LOT, "--bench", bench, "--serial", "A", "--serial", "B");
      assertThat(both.json().findValuesAsText("test")).containsExactly("pass", "incomplete");
      lot("record", LOT, sheet("A,none,,", "B,none,,"));
      assertThat(lot("close", LOT).status()).isEqualTo(3);
      lot(
          "test",
          LOT,
          "--bench",
          bench,
          "--jig",
          "left",
          "--serial",
          "B",
          "--reason",
          "The other jig has no camera");
      assertThat(lot("close", LOT).status()).isZero();
    }
  }

  @Test
  void findingsMadeOutsideThePrintedConditionsAreNotEntered() throws IOException {
    lot("open", "--part", Runs.MI, "--size", 50, "--supplier", "Acme", "--simulated");
    Cli hot = lot("record", LOT, sheet("A,none,,"), "--draw", "--temperature", 40);
    assertThat(hot.status()).isEqualTo(3);
    assertThat(hot.json().at("/units/0/inspected").booleanValue()).isFalse();
    assertThat(
            lot("record", LOT, sheet("A,none,,"), "--draw", "--temperature", 23)
                .json()
                .at("/units/0/inspected")
                .booleanValue())
        .isTrue();
  }

  @Test
  void aSecondSheetDropsNoDefectUnlessToldTo() throws IOException {
    open(50);
    lot("record", LOT, sheet("a,spot,1,1"), "--draw");
    lot("record", LOT, sheet("a,bubble,0.1,0.1"), "--reason", "One more")
        .isRefused("would drop a: ", "--withdraw");
    JsonNode unit =
        lot("record", LOT, sheet("a,none,,"), "--reason", "It wiped off", "--withdraw")
            .json()
            .at("/units/0");
    assertThat(unit.get("defects")).isEmpty();
    assertThat(unit.at("/repeats/0").asText())
        .isEqualTo("inspected again, from 1 defect(s) to 0: It wiped off");
  }

  @Test
  void aTestOnAnotherStationAtTheSameTimeLiftsNoFailure() {
    open(50);
    Profile part = Runs.PARTS.find(Runs.WEH);
    try (Store store = Store.open(records)) {
      Inspection inspection = new Lots(store).find(LOT);
      inspection.draw("T1", null, "qa");
      inspection.keep(Runs.test(part, Runs.faulty(part, "no-display"), "@incoming"), null, "qa");
      inspection.keep(Runs.test(part, Specimen.TYPICAL, "@incoming"), null, "qa");
      assertThat(inspection.lot().units().get(0).tests()).hasSize(2);
      assertThat(inspection.lot().rejectionCertain()).isTrue();
    }
  }
}
