package oledqa.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oledqa.lot.Event;
import oledqa.lot.Lot;
import oledqa.lot.SampleUnit;
import oledqa.verdict.Defect;
import oledqa.verdict.Headline;
import oledqa.verdict.Limit;
import oledqa.verdict.Measurement;
import oledqa.verdict.Outcome;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** A lot as one table, with a row for each check, measurement, finding and visual defect. */
final class LotCsv {
  private static final List<String> COLUMNS =
      List.of(
          ("lot data part supplier decision position pick serial counts_as kind attempt counts"
                  + " at by reason check name outcome value uncertainty unit min typical max source"
                  + " defect class aql length_mm width_mm detail headline")
              .split(" ", -1));
  private static final Pattern DECIMAL = Pattern.compile("\\d{1,9}(\\.\\d{1,9})?");

  /** Cells by column. Those that are not given stay empty. */
  private record Row(Map<String, Object> cells) {
    Row copy() {
      return new Row(new HashMap<>(cells));
    }

    Row text(String column, @Nullable String text) {
      if (text != null && !text.isEmpty()) {
        cells.put(column, SafeCell.of(text));
      }
      return this;
    }

    Row number(String column, @Nullable Number number) {
      if (number != null && Double.isFinite(number.doubleValue())) {
        cells.put(column, new BigDecimal(number.toString()));
      }
      return this;
    }

    /** A figure as it was typed: a number if it is a plain one. */
    Row typed(String column, @Nullable String text) {
      return text != null && DECIMAL.matcher(text).matches()
          ? number(column, new BigDecimal(text))
          : text(column, text);
    }

    Row defect(@Nullable Defect defect) {
      return defect == null
          ? this
          : text("defect", defect.item())
              .text("class", defect.aqlClass())
              .typed("aql", defect.aql());
    }

    Row attempt(int attempt, oledqa.lot.Entry<?> entry, boolean counts) {
      return number("attempt", attempt)
          .text("counts", counts ? "yes" : "no")
          .text("at", entry.at().toString())
          .text("by", entry.by());
    }
  }

  private final CSVPrinter printer;

  private LotCsv(CSVPrinter printer) {
    this.printer = printer;
  }

  static byte[] of(Lot lot) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // The byte-order mark makes Excel read it as UTF-8.
    bytes.writeBytes("\uFEFF".getBytes(UTF_8));
    try (CSVPrinter printer =
        new CSVPrinter(new OutputStreamWriter(bytes, UTF_8), CSVFormat.DEFAULT)) {
      printer.printRecord(COLUMNS);
      LotCsv table = new LotCsv(printer);
      for (SampleUnit unit : lot.units()) {
        table.unit(lot, unit);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void unit(Lot lot, SampleUnit unit) throws IOException {
    Row row =
        new Row(new HashMap<>())
            .text("lot", lot.id())
            .text("data", lot.terms().simulated() ? Text.SIMULATED : "real")
            .text("part", lot.terms().part())
            .text("supplier", lot.terms().supplier())
            .text("decision", Ruling.decision(lot).orElse("open"))
            .number("position", unit.position())
            .number("pick", unit.pick())
            .text("serial", unit.serial())
            .text("counts_as", Defects.countsAs(lot, unit).orElse(null));
    if (unit.tests().isEmpty()) {
      print("untested", row);
    }
    long counting = unit.test().map(test -> test.number()).orElse(-1L);
    int attempt = 0;
    for (var test : unit.tests()) {
      Row tested =
          row.copy()
              .attempt(++attempt, test, test.number() == counting)
              .text("reason", test.event().reason());
      for (Event.Result result : test.event().results()) {
        check(tested.copy().text("check", result.id()), result);
      }
    }
    attempt = 0;
    for (var seen : unit.inspections()) {
      attempt++;
      inspection(
          row.copy().attempt(attempt, seen, attempt == unit.inspections().size()), seen.event());
    }
  }

  private void check(Row row, Event.Result result) throws IOException {
    print(
        "check",
        row.copy()
            .text("name", result.title())
            .text("outcome", result.outcome().toString())
            .defect(result.outcome() == Outcome.FAIL ? result.defect() : null)
            .text("detail", result.message())
            .text("headline", result.headline().map(Headline::text).orElse(null)));
    for (Measurement each : result.measurements()) {
      Limit limit = each.limit();
      print(
          "measurement",
          row.copy()
              .text("name", each.name())
              .text("outcome", each.outcome().toString())
              .number("value", each.value())
              .number("uncertainty", each.uncertainty())
              .text("unit", limit.unit())
              .number("min", limit.min())
              .number("typical", limit.typical())
              .number("max", limit.max())
              .text("source", limit.source())
              .text("detail", each.remark()));
    }
  }

  private void inspection(Row row, Event.Inspected seen) throws IOException {
    row.text("reason", seen.reason()).text("check", "VISUAL");
    print(
        "inspection",
        row.copy()
            .text("outcome", seen.flaws().isEmpty() ? "pass" : "fail")
            .text(
                "detail",
                Stream.concat(Stream.of(Text.pairs(seen.conditions())), seen.remarks().stream())
                    .filter(text -> !text.isEmpty())
                    .collect(joining("; "))));
    for (Map<String, String> finding : seen.findings()) {
      Map<String, String> rest = new LinkedHashMap<>(finding);
      print(
          "finding",
          row.copy()
              .text("name", rest.remove("defect"))
              .typed("length_mm", rest.remove("length_mm"))
              .typed("width_mm", rest.remove("width_mm"))
              .text("detail", Text.pairs(rest)));
    }
    for (Event.Flaw flaw : seen.flaws()) {
      print(
          "flaw",
          row.copy().text("outcome", "fail").defect(flaw.defect()).text("detail", flaw.detail()));
    }
  }

  private void print(String kind, Row row) throws IOException {
    printer.printRecord(
        COLUMNS.stream()
            .map(column -> column.equals("kind") ? kind : row.cells().getOrDefault(column, ""))
            .toList());
  }
}
