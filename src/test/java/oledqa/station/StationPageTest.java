package oledqa.station;

import static oledqa.station.Inspector.FIRST;
import static oledqa.station.Inspector.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.ARROW_DOWN;
import static org.openqa.selenium.Keys.ARROW_LEFT;
import static org.openqa.selenium.Keys.ARROW_RIGHT;
import static org.openqa.selenium.Keys.ENTER;
import static org.openqa.selenium.Keys.ESCAPE;
import static org.openqa.selenium.Keys.F1;
import static org.openqa.selenium.Keys.F10;
import static org.openqa.selenium.Keys.F2;
import static org.openqa.selenium.Keys.F3;
import static org.openqa.selenium.Keys.F4;
import static org.openqa.selenium.Keys.F6;
import static org.openqa.selenium.Keys.F7;
import static org.openqa.selenium.Keys.F8;
import static org.openqa.selenium.Keys.F9;
import static org.openqa.selenium.Keys.TAB;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import oledqa.Browser;
import oledqa.Runs;
import oledqa.cli.Cli;
import oledqa.emulator.unit.Specimen;
import oledqa.jig.Cable;
import oledqa.jig.Station;
import oledqa.lot.Event;
import oledqa.lot.SampleUnit;
import oledqa.part.Profile;
import oledqa.suite.Watcher;
import oledqa.verdict.Verdict;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The page in Chromium, with no mouse. Screenshots land in {@code target/screenshots}. */
class StationPageTest {
  private static final String PART = "MI1602AO-WP";
  private static final Dimension WINDOW = new Dimension(1366, 900);
  private static final Duration FOR_EVER = Duration.ofMinutes(5);

  private static Browser browser;
  private static Inspector inspector;

  @TempDir Path folder;

  @BeforeAll
  static void startBrowser() throws IOException {
    browser = new Browser();
    browser.driver().manage().window().setSize(WINDOW);
    inspector = new Inspector(browser);
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void forgetEarlierPages() throws IOException {
    browser.driver().get("about:blank");
    browser.requests();
    browser.errors();
  }

  @Test
  void dustIsWipedAndADeadDotIsMarkedBesideItsPhotograph() throws IOException {
    try (Served station = Served.on(folder, List.of(new Dusty()), false)) {
      inspector.opensLot(station, Runs.WEH, 3).scan("D-1").sees(FIRST + " .verdict", "WIPE IT");
      inspector.sees(FIRST + " .why", "wipe the glass").photographs("wipe").press(F10);
      inspector.sees(FIRST + " .verdict", "FAIL").sees(".evidence", "dots at fault marked");
      inspector.sees(".evidence", "Photograph of dot (12,3)").photographs("marked");
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void aLotIsAcceptedFromBoxToCertificate() throws IOException {
    try (Served station = Served.training(folder, Duration.ZERO)) {
      inspector.opensLot(station, PART, 3).chooses("none").photographs("ready");
      inspector
          .press(F1)
          .sees("dialog", "first lot of this part")
          .photographs("plan")
          .press(ESCAPE);
      inspector.press(F7).sees("dialog", "18 to 28").press("23", TAB, "50");
      inspector.photographs("conditions").confirms();
      inspector.press("q").pause().scan("A-1").sees("#notice", "keys were mixed");
      for (SampleUnit place : station.lot().units()) {
        inspector.sees("#next", "Take unit " + place.pick() + " of the box");
        inspector.press(F9).sees("#notice", "cannot be decided yet");
        inspector.scan("A-" + place.position()).sees(FIRST + " .verdict", "LOOK");
        inspector.photographs("look").press(F2).sees(FIRST + " .verdict", "PASS");
      }
      inspector.sees("#next", "The sample is complete").press(F9).sees("dialog", "as ACCEPTED?");
      inspector.scan("A-4").sees("dialog", "scan was ignored").photographs("close");
      assertThat(station.lot().closed()).isEmpty();
      inspector.confirms().sees(".verdict", "ACCEPTED");
      inspector.press(F9).sees("dialog", "Stock").confirms().sees(".why", "Disposition: stock");
      inspector.photographs("accepted");
      assertThat(browser.errors()).isEmpty();
      assertThat(browser.requests())
          .isNotEmpty()
          .allMatch(url -> url.startsWith(station.address().toString()) || url.startsWith("data:"));

      inspector.press(F6).sees("dialog", "Certificate").press(ENTER);
      inNewTab(
          () -> {
            inspector.sees("body", "QA-7");
            assertThat(inspector.read("body")).contains("SIMULATED", "SIM-0001", "PO-1187");
            browser.driver().get(station.address() + "reports/SIM-0001/index.html");
            browser.find(".side-nav");
            assertThat(browser.errors()).isEmpty();
          });
      assertThat(Cli.run("lot", "status", "SIM-0001", "--records", station.records()).out())
          .contains("ACCEPT; disposition: stock");
      assertThat(station.lot().units().get(2).inspection().orElseThrow().event().conditions())
          .isEqualTo(Map.of("temperature", "23", "humidity", "50"));
    }
  }

  private static void inNewTab(Runnable look) {
    RemoteWebDriver driver = browser.driver();
    String page = driver.getWindowHandle();
    for (int tries = 0; tries < 30 && driver.getWindowHandles().size() < 2; tries++) {
      inspector.pause();
    }
    driver
        .switchTo()
        .window(driver.getWindowHandles().stream().filter(t -> !t.equals(page)).findAny().get());
    try {
      look.run();
    } finally {
      driver.close();
      driver.switchTo().window(page);
    }
  }

  @Test
  void aLotIsRejectedAndMarkupInASerialStaysText() throws IOException {
    String markup = "<img src=x onerror=alert(1)>";
    try (Served station = Served.training(folder, Duration.ZERO)) {
      inspector.opensLot(station, PART, 150).chooses("none");
      inspector.scan(markup).sees(FIRST + " .verdict", "LOOK").sees("#sample", "<img src=x");
      inspector.press(F4).sees("dialog", "Findings on " + markup);
      assertThat(browser.script("return document.querySelector('img[src=x]')")).isNull();
      inspector.press("spot", TAB, "0,2", TAB, "0.2").sees(".ruling", "PASS");
      inspector.pause().scan("0042").sees("dialog", "scan was ignored");
      browser.driver().navigate().refresh();
      inspector.sees(FIRST, "LOOK").press(F2).sees("#notice", "findings that were not saved");
      inspector.press(F4).sees(".ruling", "size 0.2 mm");
      inspector.press(F4, "crack").sees(".ruling", "FAIL").sees(".ruling", "Panel crack");
      inspector.photographs("findings");
      assertThat(station.lot().units().get(0).inspections()).isEmpty();
      inspector.confirms().sees(FIRST + " .verdict", "FAIL").sees("#next", "Rejection is certain");

      inspector.press(F2).sees("#notice", "has been looked over");
      inspector.press(F4).sees(".ruling", "FAIL").press(TAB, TAB, TAB, TAB, TAB, TAB, F3);
      inspector.sees(".ruling", "PASS").press(F10).sees("#dialog-notice", "needs a reason");
      inspector.press(TAB, TAB, TAB, TAB, TAB, TAB, "It was a hair", F10);
      inspector.sees("#dialog-notice", "would drop").photographs("withdraw");
      inspector.press(TAB, "y").confirms().sees(FIRST + " .verdict", "PASS");
      assertThat(station.lot().units().get(0).inspection().orElseThrow().event().findings())
          .containsExactly(Map.of("defect", "spot", "length_mm", "0.2", "width_mm", "0.2"));

      inspector.press(ARROW_RIGHT).chooses("missing-row").scan("B-2");
      inspector.sees(SECOND + " .verdict", "FAIL").sees(SECOND, "Missing line, major");
      assertThat(inspector.read(SECOND + " .lead b")).matches("(Row|Column) \\d+ .* dark");
      inspector.press(F3).sees("dialog", "Test B-2 again").press(F10);
      inspector.sees("#dialog-notice", "The reason must").press("To be sure").confirms();
      inspector.sees(SECOND, "Retested from fail to fail: To be sure").photographs("fail");
      inspector.press(F9).sees("dialog", "as REJECTED?").confirms().sees(".verdict", "REJECTED");
      inspector.press(F9).sees("dialog", "Return").press(ARROW_DOWN).confirms();
      inspector.sees(".why", "Disposition: screen");
      inspector.press(F4).sees("dialog", "correction").press("The order was PO-1188").confirms();
      inspector.sees(".why", "Correction by QA-7").photographs("rejected");
      inspector.press(F8).sees("dialog", "rejected").photographs("lots");
      assertThat(station.lot().closed().orElseThrow().event().accepted()).isFalse();
    }
  }

  @Test
  void aReloadOrARestartInMidUnitLosesNothing() throws IOException {
    try (Served station = Served.training(folder, FOR_EVER)) {
      inspector.opensLot(station, "MDOB128032HV-WS", 400).chooses("none");
      inspector.press(F7).sees("dialog", "Temperature").press("35").confirms();
      inspector.scan("C-1").sees(FIRST, "The glass now");
      inspector.scan("C-2").sees("#notice", "Socket 1 is still testing");
      inspector.press(ARROW_RIGHT, ENTER).sees(SECOND, "The glass now");
      browser.driver().navigate().refresh();
      inspector.sees(FIRST, "TESTING").sees(SECOND, "TESTING").photographs("testing");

      inspector.press(F3).sees("dialog", "Stop the test of C-2?").confirms();
      inspector.sees(SECOND, "NO VERDICT").sees(SECOND, "interrupted").photographs("stopped");
      inspector.press(F2).sees("#notice", "Nothing was entered: temperature was 35 C");

      station.crash();
      inspector.sees("#offline", "not answering").photographs("offline");
      station.startAgain();
      inspector.sees("#next", "Scan C-1 again").sees("#counts", "Temperature was 35 C");
      inspector.sees("#heading", "QA-7").photographs("restarted");
      assertThat(station.lot().units().get(0).tests()).isEmpty();
      inspector.chooses("none").scan("c-1").sees(SECOND, "C-1 no. 1").sees(SECOND, "The glass now");

      station.close();
      station.startAgain();
      assertThat(station.lot().units().get(0).tests())
          .extracting(test -> test.event().verdict())
          .containsExactly(Verdict.ERROR);
    }
  }

  @Test
  void anOperatorAnswersWithOneKeyAndAScanAnswersNothing() throws IOException {
    Metered metered = new Metered();
    try (Served station = Served.on(folder, List.of(metered, new Metered()), true)) {
      inspector.opensLot(station, PART, 150).scan("D-1");
      inspector.sees(FIRST + " .question", "The glass now").photographs("question");
      inspector.sees("#next", "Watch Jig");
      String question = inspector.read(".ask");
      inspector.press(ARROW_RIGHT).scan("y").sees("#notice", "with no Enter").press(ARROW_LEFT);
      inspector.scan("D-2").sees("#notice", "scan was ignored").pause();
      assertThat(inspector.read(".ask")).isEqualTo(question);
      assertThat(station.lot().units().get(1).serial()).isEmpty();
      inspector.press(ARROW_RIGHT, ENTER).sees(SECOND, "WAITING").press(ARROW_LEFT);
      inspector.press("z").sees("#notice", "is not one of the answers");
      for (int turn = 0; !inspector.pause().read(FIRST).contains("LOOK"); turn++) {
        assertThat(turn).as(inspector.read(FIRST)).isLessThan(100);
        answerAsForAGoodUnit(inspector.read(FIRST + " .prompt"), metered);
        assertThat(inspector.pause().read(FIRST)).doesNotContain("NO VERDICT", "FAIL");
      }
      assertThat(metered.typed).isNotEmpty().containsOnly(62.5);
      inspector
          .sees(SECOND + " .question", "Dots are missing")
          .press("m")
          .sees(".marks", "Mark where");
      browser.find(".markable canvas").click();
      inspector.press(" row 3").photographs("marks").press(F10);
      inspector
          .sees(SECOND + " .verdict", "FAIL")
          .sees(SECOND, "Some dots stay dark, at dot (")
          .sees(SECOND, "row 3")
          .photographs("marked");
      assertThat(station.lot().units().get(0).test().orElseThrow().event().results())
          .flatMap(Event.Result::observers)
          .anyMatch(observer -> observer.contains("QA-7"));
    }
  }

  private static void answerAsForAGoodUnit(String prompt, Metered jig) throws IOException {
    if (prompt.contains("Read the meter")) {
      inspector.press("62.5 0.29").pause().scan("0042").sees("#notice", "scan was ignored");
      inspector.press(" 0.31").photographs("reading").press(F10);
    } else if (prompt.contains("three digits")) {
      inspector.photographs("code").press(Watcher.code(jig.seen.dots(), 1));
    } else if (prompt.contains("in turn") && !prompt.contains("once through")) {
      inspector.photographs("stages").press("y");
    } else if (!prompt.isEmpty()) {
      inspector.press("y");
    }
  }

  @Test
  void aKeyHardOnAScanIsNotForTheUnitBefore() throws IOException {
    try (Served station = Served.training(folder, Duration.ZERO)) {
      inspector.opensLot(station, PART, 3).chooses("none").scan("F-1").sees(FIRST, "LOOK");
      browser.script(
          "const send = fetch; window.fetch = async (url, options) => {"
              + " if (url.endsWith('scan')) await new Promise(go => setTimeout(go, 700));"
              + " return send(url, options); }");
      inspector.scan("F-2").press(F2).sees(FIRST, "F-2").sees(FIRST, "Look it over");
      assertThat(station.lot().units().get(0).inspections()).isEmpty();
    }
  }

  @Test
  void aPromptsPicturesFitASmallWindowBesideFiveOtherSockets() throws IOException {
    browser.driver().manage().window().setSize(new Dimension(1024, 740));
    try (Served station = Served.on(folder, Collections.nCopies(6, new Metered()), true)) {
      inspector.opensLot(station, PART, 3).scan("G-1").sees(".question", "The glass now");
      inspector.photographs("small");
      assertThat((Number) browser.script("return document.querySelector('.live img').height"))
          .matches(height -> height.intValue() >= 80, "is at least 80 pixels");
    } finally {
      browser.driver().manage().window().setSize(WINDOW);
    }
  }

  @Test
  void twoJigsWorkSideBySideAndOneWithNoCameraAsks() throws Exception {
    Profile part = Runs.PARTS.find("MCOT096016AV-WI");
    try (Cable blind = new Cable(folder).serve(part, Specimen.TYPICAL, false);
        Cable sighted = new Cable(folder).serve(part, Runs.faulty(part, "dead-dot:5,2"), true);
        Served station = Served.on(folder, List.of(jig(blind), jig(sighted)), false)) {
      inspector.opensLot(station, part.part(), 150).scan("E-1").sees("dialog", "Which part");
      inspector
          .press(Runs.MI, F10)
          .sees("#dialog-notice", "no power was applied")
          .photographs("which-part");
      inspector.press(ESCAPE).scan("E-1").sees("dialog", "Which part").press(part.part(), F10);
      inspector.sees(FIRST + " .question", "lit");
      inspector.press(ARROW_RIGHT).scan("E-2").sees(SECOND + " .verdict", "FAIL");
      inspector.sees(FIRST + " .question", "lit").photographs("jigs");
      inspector.press(F3).sees("dialog", "Stop the test of E-1?").press(ESCAPE, F3).confirms();
      inspector.sees(FIRST, "NO VERDICT");
    }
  }

  private static Fixture jig(Cable cable) {
    return JigFixture.reach(Station.at(cable.port()));
  }
}
