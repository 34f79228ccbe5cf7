package oledqa.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import oledqa.driver.Replay;
import oledqa.picture.Dots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The start-up bytes of public drivers give the pictures and warnings that the manuals predict. */
class DriverStartUpsTest {
  /** Ends with the cursor beyond the glass, since some drivers turn it on. */
  private static final String TEXT = " 80 d:41 d:5C C0 d:42 A0";

  private static final String TWO_CORNERS = " 80 40 d:01 E3 41 d:80";

  /** How a picture appears on the glass. */
  enum View {
    UPRIGHT,
    TOP_DOWN,
    TURNED,
    RIGHT_16,
    /** The picture's lower half, on every other row. */
    ODD_ROWS_ONLY;

    Dots of(Dots sent) {
      int right = sent.width() - 1;
      int bottom = sent.height() - 1;
      return Dots.of(
          sent.width(),
          sent.height(),
          (x, y) ->
              switch (this) {
                case UPRIGHT -> sent.lit(x, y);
                case TOP_DOWN -> sent.lit(x, bottom - y);
                case TURNED -> sent.lit(right - x, bottom - y);
                case RIGHT_16 -> sent.lit(x - 16, y);
                case ODD_ROWS_ONLY -> y % 2 == 1 && sent.lit(x, 16 + y / 2);
              });
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "ws0010-drivers.csv", delimiter = '|', quoteCharacter = '\'')
  void ws0010(String driver, Unit unit, String bytes, String picture, String warnings) {
    unit.shows(
        bytes + (picture.startsWith("\"") ? TEXT : TWO_CORNERS),
        picture,
        warnings == null ? new String[0] : warnings.split("; "));
  }

  @ParameterizedTest(name = "after \"{0}\"")
  @ValueSource(strings = {"", "n:2 28", "n:2 28 n:0", "n:2 28 n:3", "n:2 28 n:C"})
  void fiveZeroNibblesStartAWs0010WhereverTheLastHostStopped(String before) {
    Unit.of("WEH 4-bit")
        .shows(before + " n:0 n:0 n:0 n:0 n:0 n:2 2A 08 2A 17 01 06 0C" + TEXT, "\"A¢\" \"B\"");
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "us2066-drivers.csv", delimiter = '|', quoteCharacter = '\'')
  void us2066(String driver, String bytes, String picture) {
    Unit.of("MI").shows(bytes + " d:41 d:5B A0 d:32 C0 d:34", picture);
  }

  /** The bytes of iggymayer/SSD1311. What they show is undefined. */
  @Test
  void us2066ArgumentsSentAsCommandsAreReported() {
    Replay replay =
        Unit.of("MI")
            .replay(
                "2A 71 5C 28 08 2A 79 D5 70 78 08 07 72 00 2A 79 DA 10 DC 03 81 FF D9 F1 DB 20 78"
                    + " 28 2A 06 08 28 01 80 0C");

    assertThat(replay.warnings())
        .contains(
            "the argument of 71 must be a data byte", "the argument of 72 must be a data byte");
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "ssd1306-128x32-drivers.csv", delimiter = '|')
  void ssd1306With128x32(String driver, View view, String bytes) {
    assertView("MDOB", view, bytes, 0, 0);
    if (view == View.ODD_ROWS_ONLY) {
      // The glass that these drivers are written for.
      assertView("SEQUENTIAL-32", View.UPRIGHT, bytes, 0, 0);
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "ssd1306-96x16-drivers.csv", delimiter = '|')
  void ssd1306With96x16(String driver, View view, int column, int page, String bytes) {
    assertView("MCOT", view, bytes, column, page);
  }

  private static void assertView(String name, View view, String bytes, int column, int page) {
    Unit unit = Unit.of(name);
    Dots sent = Pictures.noise(unit.part().glass().width(), unit.part().glass().height());

    Replay replay = unit.replay(bytes + Pictures.write(sent, column, page));

    assertThat(replay.glass().dots()).isEqualTo(view.of(sent));
    assertThat(replay.warnings()).isEmpty();
  }
}
