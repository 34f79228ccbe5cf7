package oledqa.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oledqa.input.InputException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads delimited text. The delimiter is whichever one makes a header appear. */
final class CsvReader {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

  /** Windows code pages agree on ASCII, the no-break space, and the degree and micro signs. */
  private static final Pattern BY_CODE_PAGE = Pattern.compile("[^\\x00-\\x7F\\xA0°µ]");

  /** How people keep leading zeros from a spreadsheet: ="007" or '007. */
  private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"(.*)\"|'([^']*)");

  private static final int LONGEST_LINE = 100_000;

  private CsvReader() {}

  static Optional<Table> read(byte[] bytes, Predicate<Row> isHeader) {
    Charset charset = charset(bytes);
    String text;
    boolean guessed = false;
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (!charset.equals(StandardCharsets.UTF_8)) {
        throw new InputException("is cut short, or is not CSV, TSV or XLSX", e);
      }
      int mark = Sheets.startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
      text = new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
      guessed = true;
    }
    if (text.indexOf('\0') >= 0) {
      throw new InputException("is not CSV, TSV or XLSX: it holds binary data");
    }
    if (text.lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
      throw new InputException(
          "has a line longer than the limit of " + LONGEST_LINE + " characters");
    }
    for (char delimiter : DELIMITERS) {
      List<Row> rows = new ArrayList<>();
      boolean whole = parse(text.replace("\uFEFF", ""), delimiter, guessed, rows);
      Optional<Table> table = Table.find(rows, isHeader);
      if (table.isPresent()) {
        if (!whole) {
          throw new InputException(
              "a quotation mark after row %s is never closed"
                  .formatted(rows.get(rows.size() - 1).number()));
        }
        return table;
      }
    }
    return Optional.empty();
  }

  private static Charset charset(byte[] bytes) {
    if (Sheets.startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (Sheets.startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (Sheets.startsWith(bytes, 0xFE, 0xFF) || Sheets.startsWith(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    boolean little = Sheets.startsWith(bytes, 0xFF, 0xFE) || (bytes.length > 1 && bytes[1] == 0);
    return little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
  }

  /** Returns whether the text could be read to its end. */
  private static boolean parse(String text, char delimiter, boolean guessed, List<Row> rows) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<Cell> cells = record.stream().map(value -> cell(value, guessed)).toList();
        Row.collect(rows, (int) record.getRecordNumber(), cells);
      }
      return true;
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  private static Cell cell(String value, boolean guessed) {
    if (value.isEmpty()) {
      return Cell.EMPTY;
    }
    Matcher kept = KEPT_AS_TEXT.matcher(value);
    return new Cell(
        kept.matches() ? Objects.requireNonNullElse(kept.group(1), kept.group(2)) : value,
        guessed && BY_CODE_PAGE.matcher(value).find()
            ? "depends on a code page that the file does not name; save it as CSV UTF-8"
            : "");
  }
}
