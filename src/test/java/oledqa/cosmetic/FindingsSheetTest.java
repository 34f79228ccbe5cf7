package oledqa.cosmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import oledqa.input.InputException;
import oledqa.sheet.Sheets;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sheets as people save them. */
class FindingsSheetTest {
  private static final String HEADER = "serial,defect,length_mm,width_mm\n";

  @TempDir Path folder;

  private Path text(String text, String charset) throws IOException {
    return Files.write(folder.resolve("f.csv"), text.getBytes(Charset.forName(charset)));
  }

  private Path workbook(Consumer<Worksheet> change) throws IOException {
    Path file = folder.resolve("f.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("Cover").value(0, 0, "Incoming inspection");
      Worksheet tab = book.newWorksheet("Lot 7");
      tab.value(0, 0, "Lot 7");
      List<String> headings = List.of("Serial", "Defect", "Length (mm)", "Width (mm)");
      IntStream.range(0, 4).forEach(i -> tab.value(2, i, headings.get(i)));
      tab.value(3, 0, 7);
      tab.style(3, 0).format("000").set();
      tab.value(3, 1, "Spot");
      tab.value(3, 2, 0.1 + 0.2);
      tab.value(3, 3, "0,1 mm");
      change.accept(tab);
    }
    return file;
  }

  private static void isTheSpot(Path file) {
    assertThat(FindingsSheet.read(file))
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("place")
        .containsExactly(
            new Finding("007", "spot", Map.of("length_mm", "0.3", "width_mm", "0.1"), ""));
  }

  private static void isRefused(Path file, String words) {
    assertThatThrownBy(() -> FindingsSheet.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADER + "007,spot,0.3,0.1",
        "\uFEFF" + HEADER + "007,spot,.30,1E-01\r\n,,,\r\n",
        HEADER + ",,(mm),mm\n007,spot,0.3,0.1\nTotal,,0.3,0.1",
        "sep=;\nserial;defect;length_mm;width_mm\n007;spot;0,3;0,1\n",
        "Lot 7, line 2\n\nSerial No.\tDEFECT\tLength (mm)\tWidth\n\n 007 \t Spot\t0.3 mm\t100 µm\n",
        HEADER + "=\"007\", \"spot\" ,\"0,3\",0.10000000000000001\n" + HEADER,
        ",width_mm,serial,length_mm,defect,zone\r,0.1,'007,0.3\u00A0mm,SPOT,-\r"
      })
  void eachSpellingGivesTheSameFinding(String sheet) throws IOException {
    isTheSpot(text(sheet, "UTF-8"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "x-UTF-16LE-BOM",
        "windows-1252",
        "windows-1250"
      })
  void eachEncodingGivesTheSameFinding(String charset) throws IOException {
    isTheSpot(text("Prüfung\n" + HEADER + "007,spot,300 µm,0.1\n", charset));
  }

  @Test
  void aWorkbookGivesTheSameFinding() throws IOException {
    isTheSpot(workbook(tab -> {}));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1,spot,abc,0.1        | :2: cell C2 (length_mm): 'abc' is not a number
          1,spot,0.1,-0.1       | cell D2 (width_mm): '-0.1' is not from 0
          1,spot,0.1 in,0.1     | cell C2 (length_mm): unknown unit 'in'
          1,spot,"1,200 um",0.1 | cell C2 (length_mm): the number could be 1.2 or 1200
          1,spot,0,1,0,1        | cell F2: has no heading
          ,spot,0.1,0.1         | cell A2 (serial): is empty
          ,,um,um               | cell A2 (serial): is empty
          1,,0.1,0.1            | cell B2 (defect): is empty
          1.23E+11,none         | cell A2 (serial): '1.23E+11' was rounded
          Ä1,none               | cell A2 (serial): 'Ä1' depends on a code page
          1,"spot,0.1,0.1       | a quotation mark after row 1 is never closed
          ,,,                   | has no findings
          """)
  void aDoubtfulCellIsNamed(String row, String message) throws IOException {
    isRefused(text(HEADER + row, "windows-1252"), message);
  }

  @Test
  void whatASpreadsheetHasSpoiltIsNamed() throws IOException {
    isRefused(
        workbook(tab -> tab.style(3, 2).format("dd.mm").set()),
        "C4 (length_mm): '0.3' was turned into a date");
    isRefused(workbook(tab -> tab.formula(3, 2, "1/4")), "C4 (length_mm): '=1/4' is a formula");
  }

  @Test
  void aFileThatIsNoFindingsSheetIsRefused() throws IOException {
    isRefused(text("a,b\n1,2\n", "UTF-8"), "no row has the headings");
    isRefused(text("serial,defect,length,length_mm\n", "UTF-8"), "D1 (length_mm): a second column");
    isRefused(text("PK\3\4 and no more", "UTF-8"), "is damaged");
    isRefused(folder.resolve("absent.csv"), "no such file");
  }

  @Test
  void limitsAreKept() throws IOException {
    isRefused(text("x".repeat(5 << 20), "UTF-8"), "limit of 4 MB");
    isRefused(text(HEADER + "1,none\n".repeat(50_000), "UTF-8"), "limit of 50000 rows");
    isRefused(text("x,".repeat(201), "UTF-8"), "limit of 200 columns");
    Path swollen = folder.resolve("swollen.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(swollen))) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      zip.write(new byte[33 << 20]);
    }
    isRefused(swollen, "expands to more than the limit of 32 MB");
  }

  @Test
  void writtenCellsAreNeverFormulas() throws IOException {
    Path file = folder.resolve("out.csv");
    Sheets.create(file, Map.of("tab", List.of(List.of("a", "=1+1", "@x", "-2"))));
    assertThat(Files.readString(file)).contains("a,'=1+1,'@x,'-2");
  }
}
