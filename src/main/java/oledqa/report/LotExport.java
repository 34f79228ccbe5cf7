package oledqa.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import oledqa.input.AtomicFile;
import oledqa.input.InputException;
import oledqa.lot.Lot;

/** A lot's records, for scripts and for spreadsheets. */
public final class LotExport {
  private static final byte[] DATABASE = "SQLite format 3".getBytes(UTF_8);

  private LotExport() {}

  /** One JSON document, with no line break after it. */
  public static String json(Lot lot) {
    return LotJson.of(lot);
  }

  /** UTF-8 with a byte-order mark, and safe to open in a spreadsheet. */
  public static byte[] csv(Lot lot) {
    return LotCsv.of(lot);
  }

  /**
   * Replaces a file with an export, atomically.
   *
   * @throws InputException if it cannot be written, or is a database, as the records may be
   */
  public static void save(byte[] export, Path file) {
    if (Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        if (Arrays.equals(in.readNBytes(DATABASE.length), DATABASE)) {
          throw new InputException(file + ": is a database, which an export does not replace");
        }
      } catch (IOException e) {
        throw InputException.cannot("replace", file, e);
      }
    } else if (Files.exists(file)) {
      throw new InputException(file + ": cannot write: it is not a plain file");
    }
    AtomicFile.replace(file, export);
  }
}
