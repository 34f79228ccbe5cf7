package oledqa.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import oledqa.Browser;
import oledqa.verdict.UnitRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the HTML report in a browser, from a file, as its reader would. */
class PageTest {
  private static Browser browser;

  @TempDir Path folder;

  /** Started here, not once for the class, so that each test is reported as skipped without it. */
  @BeforeEach
  void startBrowser() throws IOException {
    if (browser == null) {
      browser = new Browser();
    }
  }

  @AfterEach
  void thePageAskedForNothingButItself() throws IOException {
    if (browser != null) {
      String page = folder.resolve("index.html").toUri().toString();
      assertThat(browser.requests())
          .filteredOn(address -> !address.startsWith("data:"))
          .containsOnly(page);
      assertThat(browser.errors()).isEmpty();
    }
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void overviewGivesEachVerdictWithItsBenchAndNotes() throws IOException {
    show(Records.everyOutcome("17", false), Records.unit("18", false, Records.passed("PIX-9")));

    assertThat(browser.texts(".qa-units .qa-badge")).containsExactly("FAIL", "PASS");
    assertThat(browser.text(".qa-units"))
        .contains("serial 17", "jig on COM3", "start-up bytes are a stand-in");
    assertThat(browser.text("body")).doesNotContain("SIMULATED");
    browser.find("qa-unit", "serial 18").click();
    assertThat(browser.text(".node__expanded")).contains("serial 18: PASS");
  }

  @Test
  void failureIsOneClickAwayAndShowsThreePictures() throws IOException {
    show(Records.everyOutcome("17", true));
    browser.find(".qa-failure").click();

    for (String name : List.of("Expected", "Seen", "Difference")) {
      assertThat(browser.imageWidth(".qa-picture img[alt='" + name + "']"))
          .isGreaterThan(Records.GLASS.width());
    }
    assertThat(browser.text(".test-result"))
        .contains("PIX-1", "1 dot is dark", "(70,9) dark", "Missing dot (major, AQL 0.65)")
        .contains("Every dot must light.", "9.2 Inspection criteria", "0.25 s", "incoming");
    browser.find("attachment-row", "Bus trace").click();
    assertThat(browser.text(".attachment__text")).isEqualTo("AE d:FF*512 AF");
  }

  @Test
  void checksAreInRunOrderAndAPassShowsItsTableAndPicture() throws IOException {
    show(Records.everyOutcome("17", true));
    browser.find(".qa-unit").click();
    browser.find("node__title", "Pixels").click();

    assertThat(String.join(" ", browser.texts(".node__leaf .node__name")))
        .containsSubsequence("PIX-9", "PIX-1", "[REVIEW] Luminance is 102.5", "LUM-2", "BUS-1");
    browser.find("node__leaf", "PIX-9").click();
    assertThat(browser.text(".step .attachment__text")).isEqualTo("| A5 | AF |");
    assertThat(browser.imageWidth(".step img")).isGreaterThan(Records.GLASS.width());
  }

  @Test
  void reviewHasItsOwnListAndShowsTheReadingBesideItsLimits() throws IOException {
    show(Records.everyOutcome("17", true));
    browser.openTab("review", "Review");
    browser.find(".node__title").click();

    assertThat(browser.texts(".node__leaf .node__name"))
        .containsExactly(
            "[REVIEW] Luminance is 102.5 cd/m2, closer to the minimum of 100 cd/m2 than the"
                + " instrument's ±5 cd/m2 [LUM-1]");
    browser.find(".node__leaf").click();
    assertThat(browser.text(".qa-measurements"))
        .contains("luminance 102.5 ± 5 cd/m2 100 120 – datasheet REVIEW");
  }

  @Test
  void everyPageOfASimulatedRunSaysSo() throws IOException {
    show(Records.everyOutcome("17", true));

    assertThat(browser.texts(".side-nav__menu .side-nav__text"))
        .containsExactly("Overview", "Units", "Categories", "Review", "Not checked");
    assertThat(browser.text("#simulated")).startsWith("SIMULATED");
    browser.openTab("categories", "Categories");
    assertThat(browser.text("#simulated")).startsWith("SIMULATED");
    browser.openTab("not-checked", "Not checked");
    assertThat(browser.text("#simulated")).startsWith("SIMULATED");
    assertThat(browser.text(".node__name")).isEqualTo("the bench has no colour sensor");
  }

  @Test
  void secondRunShowsTheTrendAndEachChecksHistory() throws IOException {
    Reports.write(List.of(Records.unit("16", true, Records.passed("PIX-1"))), folder, true);
    show(Records.everyOutcome("17", true));

    browser.find("tick", "#2");
    assertThat(browser.text(".history-trend")).contains("#1", "#2");
    browser.find(".qa-failure").click();
    browser.find("a[href$='/history']").click();
    assertThat(browser.text(".qa-history table"))
        .isEqualTo("PASS serial 16 run #1 2025-03-04 05:06:07 UTC");
  }

  @Test
  void damagedHistoryIsOwnedUpTo() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("history")).resolve("real.json"), "{");
    show(Records.everyOutcome("17", false));

    assertThat(browser.text(".qa-warning")).contains("the trend starts again");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "</script><script>window.ran=1</script><img id=markup src=x onerror=window.ran=1> &amp;",
        "http://\"id=markup <b id=markup> ${7*7} {{name}}"
      })
  void markupStaysText(String text) throws IOException {
    Reports.write(List.of(Records.saying(text)), folder, true);
    show(Records.saying(text));
    assertText(text, ".qa-unit", ".qa-bench", ".qa-notes", "[data-id=categories] .table__row");

    browser.find(".qa-failure").click();
    assertText(text, ".test-result__name", ".status-details__message", ".qa-measurements");
    assertText(text, ".qa-facts", ".step__name", ".attachment__text", ".node__name");
    browser.find("a[href$='/history']").click();
    assertText(text, ".qa-history");
    browser.openTab("not-checked", "Not checked");
    assertText(text, ".node__name");
  }

  private void show(UnitRecord... units) throws IOException {
    Reports.write(List.of(units), folder, true);
    browser.open(folder);
  }

  private static void assertText(String text, String... selectors) {
    for (String selector : selectors) {
      String shown = browser.text(selector).replaceAll("\\p{Cf}", "");
      assertThat(shown).as(selector).contains(text);
    }
    assertThat(browser.script("return window.ran || document.getElementById('markup')")).isNull();
  }
}
