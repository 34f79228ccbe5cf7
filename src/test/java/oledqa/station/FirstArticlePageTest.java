package oledqa.station;

import static oledqa.station.Inspector.FIRST;
import static oledqa.station.Inspector.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.ARROW_DOWN;
import static org.openqa.selenium.Keys.ARROW_RIGHT;
import static org.openqa.selenium.Keys.ENTER;
import static org.openqa.selenium.Keys.ESCAPE;
import static org.openqa.selenium.Keys.F10;
import static org.openqa.selenium.Keys.F3;
import static org.openqa.selenium.Keys.F4;
import static org.openqa.selenium.Keys.F7;
import static org.openqa.selenium.Keys.F8;
import static org.openqa.selenium.Keys.HOME;
import static org.openqa.selenium.Keys.PAGE_DOWN;
import static org.openqa.selenium.Keys.SPACE;
import static org.openqa.selenium.Keys.TAB;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import oledqa.Browser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Dimension;

/** A first article in Chromium, with no mouse. Screenshots land in {@code target/screenshots}. */
class FirstArticlePageTest {
  private static final String PART = "MI1602AO-WP";
  private static final String MARKUP = "<img src=x>";

  private static Browser browser;
  private static Inspector inspector;

  @TempDir Path folder;

  @BeforeAll
  static void startBrowser() throws IOException {
    browser = new Browser();
    browser.driver().manage().window().setSize(new Dimension(1366, 900));
    inspector = new Inspector(browser);
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void forgetEarlierPages() {
    browser.driver().get("about:blank");
    browser.errors();
  }

  @Test
  void theSoldSupplyIsAChoiceThatIsWarnedOfAndNeverRemembered() throws IOException {
    try (Served station = Served.training(folder, Duration.ZERO)) {
      inspector.signsIn(station).press(HOME).sees("dialog", "does not exist yet");
      inspector.press("MDOB").sees("dialog", "MDOB128032HV-WS has no golden unit");
      inspector.pause().press(ENTER).sees("dialog", "Capture a first article of MDOB");
      assertThat(inspector.read("dialog")).doesNotContain("signals follow");
      inspector.scan("X-1").press(TAB, "fails-at-high").pause().press(TAB, "U0001").pause();
      assertThat(browser.find("select[name=supply]").getDomProperty("value")).isEmpty();
      inspector.press(ARROW_DOWN);
      inspector.sees("dialog", "signals follow").photographs("sold-start").press(F10);
      inspector.sees("dialog", "It cannot be approved: it was tested up to 5.2 V on VIN");
      inspector
          .sees("dialog", "Needs the supplier (1)")
          .sees("dialog", "Its report is")
          .photographs("sold-review");
      assertThat(inspector.read(".disagreement p"))
          .startsWith("Fail: ")
          .doesNotContain("Operation at");
      inspector.press(F10).sees("dialog", "This discards");
      assertThat(browser.find("select[name=supply]").getDomProperty("value")).isEmpty();
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void aUnitIsWaivedForCapturedAgainAndApproved() throws IOException {
    try (Served station = Served.training(folder, Duration.ZERO)) {
      inspector
          .signsIn(station)
          .photographs("first-lots")
          .press(HOME)
          .sees("dialog", "does not exist yet");
      inspector.press(PART).sees("dialog", PART + " has no golden unit").photographs("first-none");
      inspector.pause().press(ENTER).sees("dialog", "Capture a first article of " + PART);
      inspector
          .scan(MARKUP)
          .press(TAB, "wrong-font")
          .sees("dialog", "TABLE")
          .photographs("first-start");
      inspector
          .press(F10)
          .sees("dialog", "It cannot be approved")
          .sees("dialog", "First article " + MARKUP);
      inspector.sees("dialog", "Needs a waiver, to be kept (2)").sees(".glasses", "Expected");
      inspector.photographs("first-objection").press(PAGE_DOWN).sees("dialog", "contrast setting");
      assertThat(browser.script("return document.querySelector('dialog .body').scrollTop > 0"))
          .isEqualTo(true);
      inspector
          .photographs("first-notes")
          .scrollsTo("section:has(.charts)")
          .photographs("first-fonts");
      inspector.scrollsTo("pre").sees("pre", "US-CHT-02: {by: \"QA-7\"").photographs("first-lines");

      inspector
          .press(F4)
          .sees("dialog", "Waive checks")
          .press(F10)
          .sees("#dialog-notice", "Choose the checks");
      inspector.press(SPACE, TAB, SPACE, F7, "; " + MARKUP).photographs("first-waive").press(F10);
      inspector
          .sees(".news", ".simulated.waivers.yaml")
          .sees("dialog", "NOW WAIVED")
          .photographs("first-waived");
      inspector.press(F10).sees("dialog", "This discards").press(F10);
      inspector.sees("dialog", "It can be approved").sees("dialog", "US-CHT-02 was waived by QA-7");
      browser.driver().navigate().refresh();
      inspector.sees("dialog", "It can be approved").photographs("first-fit");
      inspector
          .press(F10)
          .sees("dialog", "as the golden unit?")
          .press(F10)
          .sees("#dialog-notice", "Your name");
      inspector.press("Ann").photographs("first-approve").press(F10);
      inspector.sees(".news", "is approved").sees(".waiver", MARKUP).photographs("first-approved");
      assertThat(browser.script("return document.querySelector('img[src=x]')")).isNull();
      openALotAndWithdrawTheWaiver();
    }
  }

  private void openALotAndWithdrawTheWaiver() throws IOException {
    inspector.press(ESCAPE).sees("dialog", "Which lot?").press(ENTER).sees("dialog", "Quantity");
    inspector.press(PART, TAB, "3", TAB, "Acme").sees("dialog", "approved by Ann");
    inspector.sees(".waiver", "US-CHT-02").photographs("first-new-lot").press(F10);
    inspector.sees("dialog", "US-CHT-02 is waived by QA-7").press(ESCAPE).sees("#heading", MARKUP);
    inspector
        .press(HOME)
        .sees("dialog", "2 waived")
        .press(F3)
        .sees("dialog", "already open keep it");
    inspector
        .photographs("first-withdraw")
        .press(F10)
        .sees("dialog", "is withdrawn")
        .press(F3)
        .sees("dialog", "already open keep it")
        .press(F10)
        .sees("dialog", "approved with CHR-01, US-CHT-02 waived");
    inspector.photographs("first-withdrawn").press(F3).sees("#dialog-notice", "has no waiver");
    inspector.press(ESCAPE, F8).sees("dialog", "Which lot?");
    assertThat(browser.errors()).allMatch(error -> error.contains("status of 400"));
  }

  @Test
  void oneRunsBesideALotAndCanBeStoppedAndDiscarded() throws IOException {
    try (Served station = Served.training(folder, Duration.ofHours(1))) {
      inspector.opensLot(station, PART, 3).chooses("none").scan("A-1").sees(FIRST, "The glass now");
      inspector
          .press(HOME)
          .sees("dialog", "has no golden unit")
          .press(ENTER)
          .sees("dialog", "Socket 1, in use");
      inspector.press("G-1").confirms().sees(SECOND, "first article").sees(SECOND, "The glass now");
      inspector
          .photographs("first-beside")
          .press(ARROW_RIGHT, F3)
          .sees("dialog", "Stop the test of G-1?");
      inspector.confirms().sees(SECOND, "ON HOLD").photographs("first-on-hold");
      inspector.press(HOME).sees("dialog", "interrupted").photographs("first-stopped");
      inspector.press(F3).sees("dialog", "Discard the first article G-1?").press(ESCAPE);
      inspector.sees("dialog", "interrupted").press(F3).sees("dialog", "is not kept").confirms();
      inspector.sees(SECOND, "READY");
      assertThat(station.lot().units().get(1).serial()).isEmpty();
    }
  }

  @Test
  void theOperatorIsAskedWithNoLotOnTheBench() throws IOException {
    try (Served station = Served.on(folder, List.of(new Metered(), new Metered()), true)) {
      inspector.signsIn(station).press(HOME).sees("dialog", "Golden units and waivers");
      inspector.press(ARROW_DOWN, ENTER).sees("dialog", "Serial").press("G-1").confirms();
      inspector
          .sees(FIRST + " .question", "The glass now")
          .sees("#next", "Watch Jig")
          .photographs("first-question");
      inspector
          .pause()
          .press("d")
          .sees(".marks", "Mark where")
          .press(F10)
          .sees("dialog", "Needs another unit")
          .photographs("first-unfit");
      assertThat(inspector.read(".buttons")).doesNotContain("Approve", "F4");
    }
  }

  @Test
  void whatTheBenchCannotCheckIsWaivedAtOnce() throws IOException {
    try (Served station = Served.on(folder, List.of(new Unmetered()), false)) {
      inspector.signsIn(station).press(HOME).sees("dialog", "Golden units and waivers");
      inspector.press(ENTER).sees("dialog", "Serial").press("G-1", F10);
      inspector.sees("dialog", "Needs a waiver, for units to pass").photographs("first-gaps");
      inspector.press(F10).sees("dialog", "that are not waived").press(ESCAPE);
      inspector.sees("dialog", "It can be approved").press(F4).sees("dialog", "Waive checks");
      inspector.press(F4, F7).photographs("first-waive-all").press(F10).sees(".news", "Waived");
      assertThat(inspector.read(".buttons")).doesNotContain("F4");
      inspector.press(F10).sees("dialog", "as the golden unit?");
      assertThat(inspector.read("dialog")).doesNotContain("not waived");
    }
  }

  @Test
  void withNoFolderThePageSaysWhy() throws IOException {
    try (Served station = Served.training(folder, Duration.ZERO, Served.approvals(null))) {
      inspector.signsIn(station).press(HOME).sees("dialog", "--golden is 'none'").press(ENTER);
      inspector.sees("#dialog-notice", "Nothing can be captured").photographs("first-refused");
      inspector.press(ESCAPE).sees("dialog", "Which lot?").press(ENTER).sees("dialog", "Quantity");
      inspector.press(PART, TAB, "3", TAB, "Acme").sees("dialog", "has no golden unit").press(F10);
      inspector.sees("dialog", "This lot has no golden unit").photographs("first-plan");
    }
  }
}
