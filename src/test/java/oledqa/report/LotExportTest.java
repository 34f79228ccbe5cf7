package oledqa.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import oledqa.cli.Cli;
import oledqa.lot.Event;
import oledqa.lot.Inspection;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LotExportTest {
  @TempDir private Path folder;
  private TestLots lots;
  private Inspection lot;

  @BeforeEach
  void start() {
    lots = new TestLots(folder);
    lot = lots.open("=1+1", true);
    TestLots.test(lot, "007", null, TestLots.current(30));
    TestLots.test(lot, "007", "@home, \"é\"", Records.deadDot(), TestLots.current(-0.5));
    TestLots.look(lot, "007", TestLots.SCRATCH);
    lot.close("Ines");
    lot.dispose(Event.Disposition.RETURN, "", "Max");
    lot.correct("wrong order", "Max");
  }

  @AfterEach
  void stop() {
    lots.close();
  }

  private Cli run(Object... words) {
    return Cli.run(
        Stream.concat(
                Arrays.stream(words),
                Stream.of("SIM-0001", "--records", folder.resolve("records.db")))
            .toArray());
  }

  @Test
  void jsonHoldsEveryAttemptWithNumbersAsNumbers() throws IOException {
    JsonNode json = run("lot", "export", "--json").json();

    Map.of(
            "/format",
            "1",
            "/simulated",
            "true",
            "/decision",
            "\"reject\"",
            "/terms/supplier",
            "\"=1+1\"",
            "/classes/1/result",
            "\"undecided\"",
            "/dispositions/0/disposition",
            "\"return\"",
            "/corrections/0/note",
            "\"wrong order\"",
            "/units/0/serial",
            "\"007\"",
            "/units/19/serial",
            "null")
        .forEach(
            (field, value) -> assertThat(json.at(field).toString()).as(field).isEqualTo(value));
    Map.of(
            "/tests/0/counts",
            "false",
            "/tests/1/counts",
            "true",
            "/tests/0/checks/0/measurements/0/value",
            "30.0",
            "/tests/1/checks/0/wrongDots",
            "\"70,9\"",
            "/inspections/0/findings/0/defect",
            "\"scratch\"")
        .forEach(
            (field, value) ->
                assertThat(json.at("/units/0" + field).toString()).as(field).isEqualTo(value));
  }

  @Test
  void csvGuardsTextAndLeavesNumbersAlone() throws IOException {
    String csv = run("lot", "export").out();
    assertThat(csv).startsWith("\uFEFFlot,");
    List<CSVRecord> rows =
        CSVFormat.DEFAULT
            .builder()
            .setHeader()
            .get()
            .parse(new StringReader(csv.substring(1)))
            .getRecords();

    assertThat(rows.subList(0, 9))
        .extracting(row -> row.get("kind"))
        .containsExactly(
            "check",
            "measurement",
            "check",
            "check",
            "measurement",
            "inspection",
            "finding",
            "flaw",
            "untested");
    assertThat(rows.get(1).toMap()).containsAllEntriesOf(Map.of("counts", "no", "outcome", "fail"));
    assertThat(rows.get(4).toMap())
        .containsAllEntriesOf(
            Map.of(
                "data",
                "SIMULATED",
                "supplier",
                "'=1+1",
                "serial",
                "'007",
                "reason",
                "'@home, \"é\"",
                "value",
                "-0.5",
                "max",
                "26.0",
                "counts",
                "yes"));
    assertThat(rows.get(6).get("length_mm")).isEqualTo("3.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=A1",
        "+A1",
        "-A1",
        "@A1",
        " =A1",
        "＝A1",
        "'a",
        "007",
        "12E3",
        "1234567890123456",
        "3-4",
        "MAR1",
        "1.10",
        "true"
      })
  void textThatASpreadsheetWouldChangeIsMarked(String text) {
    assertThat(SafeCell.of(text)).isEqualTo("'" + text);
  }

  @Test
  void otherTextIsLeftAloneUnlessASemicolonWouldStartAFormula() {
    List<String> plain =
        List.of("U001", "1207", "a = b", "1 dot is dark", "2025-03-04T05:06:07Z", "%");
    assertThat(plain.stream().map(SafeCell::of)).containsExactlyElementsOf(plain);
    assertThat(SafeCell.of("\t=A1")).isEqualTo("'\t'=A1");
    assertThat(SafeCell.of("a;=A1\n+A1")).isEqualTo("a;'=A1\n'+A1");
  }

  @Test
  void fileGetsTheFormatOfItsNameAndTheRecordsAreNeverReplaced() throws IOException {
    Path file = folder.resolve("lot.json");
    assertThat(run("lot", "export", "--out", file).status()).isZero();
    assertThat(Files.readString(file)).isEqualTo(LotExport.json(lot.lot()) + "\n");

    run("lot", "export", "--out", folder.resolve("records.db")).isRefused("is a database");
    run("lot", "export", "--format", "xml").isRefused("xml");
    run("lot", "export", "--format", "csv", "--json").isRefused("--out");
  }

  @Test
  void reportCommandNamesThePagesThatItWrote() throws IOException {
    JsonNode json = run("lot", "report", "--json", "--out", folder.resolve("new")).json();

    assertThat(json)
        .hasSize(3)
        .allSatisfy(path -> assertThat(Path.of(path.asText())).isNotEmptyFile());
  }
}
