package oledqa.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import oledqa.input.InputException;

/** Reads a sheet by what it holds, whatever its name, and writes one by its name's ending. */
public final class Sheets {
  static final int MOST_BYTES = 4 << 20;
  static final int MOST_ROWS = 50_000;
  static final int MOST_COLUMNS = 200;

  private Sheets() {}

  /** The table under the first row that is a header; empty if no row is. */
  public static Optional<Table> read(Path file, Predicate<Row> isHeader) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in.readNBytes(MOST_BYTES + 1), isHeader);
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    } catch (InputException e) {
      throw e.at(file);
    }
  }

  private static Optional<Table> read(byte[] bytes, Predicate<Row> isHeader) {
    if (bytes.length > MOST_BYTES) {
      throw new InputException("is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
    }
    if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          "is an old .xls workbook, or has a password; save it as plain .xlsx or .csv");
    }
    return startsWith(bytes, 'P', 'K', 3, 4)
        ? XlsxReader.read(bytes, isHeader)
        : CsvReader.read(bytes, isHeader);
  }

  static boolean startsWith(byte[] bytes, int... start) {
    return bytes.length >= start.length
        && IntStream.range(0, start.length).allMatch(i -> (bytes[i] & 0xFF) == start[i]);
  }

  /**
   * Writes a new file, and never over an old one. No cell can act as a formula.
   *
   * @param tabs the rows of each worksheet, header first; CSV and TSV hold the first alone
   */
  public static void create(Path file, Map<String, List<List<String>>> tabs) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    List<List<String>> first = tabs.values().iterator().next();
    try {
      byte[] content =
          switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
            case ".csv" -> SheetWriter.delimited(first, ',');
            case ".tsv" -> SheetWriter.delimited(first, '\t');
            case ".xlsx" -> SheetWriter.workbook(tabs);
            default -> throw new InputException(file + ": end the name in .csv, .tsv or .xlsx");
          };
      Files.write(file, content, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw InputException.cannot("write", file, e);
    }
  }
}
