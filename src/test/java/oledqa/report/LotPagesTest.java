package oledqa.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import oledqa.Browser;
import oledqa.lot.Event;
import oledqa.lot.Inspection;
import oledqa.verdict.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

/** A lot's three pages in a browser, with markup in all that a user can type. */
class LotPagesTest {
  private static final String MARKUP = "<i id=x>A&amp;\"B</i>";

  @TempDir private Path folder;

  @Test
  void failureLeadsToItsPicturesAndTypedMarkupStaysText() throws IOException {
    try (Browser browser = new Browser();
        TestLots lots = new TestLots(folder)) {
      Inspection lot = lots.open(MARKUP, true);
      TestLots.test(lot, MARKUP + 1, null, Records.check("PIX-1", Outcome.FAIL, MARKUP));
      TestLots.test(lot, MARKUP + 1, MARKUP, Records.passed("PIX-1"));
      TestLots.look(lot, MARKUP + 1, new Event.Flaw(TestLots.SCRATCH.defect(), MARKUP));
      TestLots.reject(lot, MARKUP);
      lot.dispose(Event.Disposition.RETURN, MARKUP, MARKUP);
      lot.correct(MARKUP, MARKUP);
      LotReports.write(lot.lot(), lots.store, folder);

      browser.open(folder);
      assertThat(browser.text(".qa-lot")).contains("REJECTED");
      assertShowsText(browser, ".qa-lot");
      browser.find("qa-requirement", "dot is dark").click();
      assertShowsText(browser, ".qa-per-unit");
      browser.find(".qa-per-unit a").click();
      assertThat(browser.imageWidth(".qa-picture img[alt='Difference']")).isGreaterThan(128);
      assertShowsText(browser, ".tree");
      browser.find(".side-nav a[href='#']").click();
      browser.driver().findElement(By.xpath("//td[div[contains(., 'VISUAL')]]/a")).click();
      browser.find(".qa-per-unit a").click();
      browser.find("qa-facts", "length_mm: 3.0");
      assertShowsText(browser, ".status-details");

      browser.find(".side-nav a[href='#']").click();
      browser.find("a[href='certificate.html']").click();
      assertThat(browser.imageWidth(".curve img")).isPositive();
      assertShowsText(browser, ".retests");
      browser.find("a[href='history.html']").click();
      assertShowsText(browser, ".lots");

      assertThat(browser.requests())
          .allMatch(
              address ->
                  address.startsWith("data:") || address.startsWith(folder.toUri().toString()));
      assertThat(browser.errors()).isEmpty();
    }
  }

  private static void assertShowsText(Browser browser, String selector) {
    assertThat(browser.text(selector)).contains(MARKUP);
    assertThat(browser.script("return document.getElementById('x')")).isNull();
    assertThat(browser.text("body")).contains("SIMULATED");
  }
}
