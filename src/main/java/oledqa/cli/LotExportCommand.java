package oledqa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Locale;
import oledqa.desk.Published;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.lot.Inspection;
import oledqa.lot.Journal;
import oledqa.lot.Lot;
import oledqa.report.LotExport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code oledqa lot export}. */
@Command(name = "export", description = "Write out a lot's every result, as CSV or JSON.")
final class LotExportCommand extends OneLot {
  /** What an export can be written as. */
  enum Format {
    CSV,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "F",
      order = 1,
      description = "csv or json. Default: csv, unless FILE ends in .json or --json prints it.")
  private @Nullable String format;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      order = 2,
      description = "Default: standard output.")
  private @Nullable Path out;

  private record Written(String file) implements Published {}

  @Override
  int work(Inspection inspection, Journal journal) {
    Lot lot = inspection.lot();
    boolean json = chosen() == Format.JSON;
    if (out != null) {
      LotExport.save(json ? (LotExport.json(lot) + "\n").getBytes(UTF_8) : LotExport.csv(lot), out);
      String file = out.toAbsolutePath().normalize().toString();
      console.say("Export: " + file);
      if (console.json()) {
        console.printAsJson(new Written(file));
      }
    } else if (json) {
      console.printJson(LotExport.json(lot));
    } else if (console.json()) {
      throw new InputException("--json keeps standard output for JSON; give --out FILE for CSV");
    } else {
      console.printFile(new String(LotExport.csv(lot), UTF_8));
    }
    return Exit.PASS;
  }

  private Format chosen() {
    if (format != null) {
      return Names.find("format", format, Format.class);
    }
    boolean json =
        out == null ? console.json() : out.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    return json ? Format.JSON : Format.CSV;
  }
}
