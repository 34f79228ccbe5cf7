package oledqa.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oledqa.input.InputException;
import oledqa.input.Names;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the one visible worksheet of a workbook that holds the table. */
final class XlsxReader {
  private static final int MOST_EXPANDED = 32 << 20;
  private static final int MOST_ENTRIES = 500;
  private static final int MOST_CELLS = 5_000_000;

  /** No column has four letters, and the library would make room for every column up to it. */
  private static final Pattern FAR_CELL = Pattern.compile("\\sr\\s*+=\\s*+[\"'][$A-Za-z]{4}");

  private int cells;

  private XlsxReader() {}

  static Optional<Table> read(byte[] bytes, Predicate<Row> isHeader) {
    Map<String, Table> tables = new LinkedHashMap<>();
    try {
      requireModest(bytes);
      new XlsxReader().findTables(bytes, isHeader, tables);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException("is damaged, or is not an XLSX workbook; save it as .xlsx", e);
    }
    List<String> filled =
        tables.keySet().stream()
            .filter(name -> !Objects.requireNonNull(tables.get(name)).rows().isEmpty())
            .toList();
    if (filled.size() > 1) {
      throw new InputException(
          "the worksheets %s and %s both hold such a table; keep one, or hide the others"
              .formatted(Names.quote(filled.get(0)), Names.quote(filled.get(1))));
    }
    return tables.values().stream().max(Comparator.comparingInt(table -> table.rows().size()));
  }

  /** Counts the bytes as they come out, since the sizes that an archive declares may be false. */
  private static void requireModest(byte[] bytes) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      if (entries.size() > MOST_ENTRIES) {
        throw new InputException("holds more than the limit of " + MOST_ENTRIES + " parts");
      }
      int left = MOST_EXPANDED;
      for (ZipArchiveEntry entry : entries) {
        try (InputStream in = zip.getInputStream(entry)) {
          byte[] content = in.readNBytes(left + 1);
          left -= content.length;
          if (left < 0) {
            throw new InputException(
                "expands to more than the limit of " + (MOST_EXPANDED >> 20) + " MB");
          }
          if (FAR_CELL.matcher(new String(content, StandardCharsets.ISO_8859_1)).find()) {
            throw new InputException("is damaged: it names a cell beyond the last column");
          }
        }
      }
    }
  }

  private void findTables(byte[] bytes, Predicate<Row> isHeader, Map<String, Table> tables)
      throws IOException {
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
      List<Sheet> sheets = book.getSheets().toList();
      if (sheets.size() > MOST_ENTRIES) {
        throw new InputException("holds more than the limit of " + MOST_ENTRIES + " parts");
      }
      for (Sheet sheet : sheets) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
          Table.find(rows(sheet), isHeader).ifPresent(table -> tables.put(sheet.getName(), table));
        }
      }
    }
  }

  private List<Row> rows(Sheet sheet) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
      stream.forEach(
          row -> {
            cells += 1 + row.getCellCount();
            if (cells > MOST_CELLS) {
              throw new InputException("has more than the limit of " + MOST_CELLS + " cells");
            }
            Row.collect(rows, row.getRowNum(), row.stream().map(XlsxCells::shown).toList());
          });
    }
    return rows;
  }
}
