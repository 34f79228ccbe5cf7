package oledqa.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import oledqa.Browser;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.interactions.Actions;

/** Works the page with a keyboard and a scanner. Keys go wherever the focus is. */
final class Inspector {
  static final String FIRST = ".socket:nth-child(1)";
  static final String SECOND = ".socket:nth-child(2)";

  /** Longer than the silence by which the page tells a key from a scan. */
  static final Duration PAUSE = Duration.ofMillis(350);

  private static final Duration PATIENCE = Duration.ofSeconds(25);
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(40);
  private static final Path SCREENSHOTS = Path.of("target", "screenshots");

  private final Browser browser;
  private boolean newLotPhotographed;

  Inspector(Browser browser) {
    this.browser = browser;
  }

  Inspector press(CharSequence... keys) {
    new Actions(browser.driver()).sendKeys(keys).perform();
    return this;
  }

  Inspector pause() {
    new Actions(browser.driver()).pause(PAUSE).perform();
    return this;
  }

  Inspector scan(String serial) {
    return press(serial, Keys.ENTER);
  }

  /** The visible text of an element, or nothing if there is none. */
  String read(String selector) {
    Object text =
        browser.script(
            "const e = document.querySelector(arguments[0]);"
                + " return e?.checkVisibility() ? e.innerText : ''",
            selector);
    return text.toString().replaceAll("\\s+", " ").strip();
  }

  /** Waits until an element shows these words. */
  Inspector sees(String selector, String words) {
    return waits("'" + words + "' in " + selector, () -> read(selector).contains(words));
  }

  /** Confirms a form, and waits for it to go. */
  Inspector confirms() {
    return press(Keys.F10).waits("the form to go", () -> read("dialog").isEmpty());
  }

  Inspector waits(String what, BooleanSupplier done) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!done.getAsBoolean()) {
      assertThat(deadline - System.nanoTime())
          .withFailMessage(
              () -> "waited for " + what + "; " + read("#dialog-notice") + " " + read("main"))
          .isPositive();
      LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
    }
    return this;
  }

  Inspector signsIn(Served station) {
    browser.driver().get(station.address().toString());
    sees("dialog", "Who is inspecting?").press("QA-7").pause().press(Keys.ENTER);
    return sees("dialog", "Which lot?");
  }

  Inspector opensLot(Served station, String part, int quantity) throws IOException {
    signsIn(station).press(Keys.ENTER).sees("dialog", "Quantity");
    press(part, Keys.TAB, "" + quantity, Keys.TAB, "Acme Displays", Keys.TAB, "PO-1187");
    if (!newLotPhotographed) {
      photographs("new-lot");
      newLotPhotographed = true;
    }
    press(Keys.F10).sees("dialog", "The plan for SIM-0001");
    return press(Keys.ESCAPE);
  }

  /** Makes the next emulated unit this, by the first letters of its name. */
  Inspector chooses(String fault) {
    press(Keys.INSERT).sees("dialog", "next unit").press(fault);
    return confirms().sees("#heading", fault);
  }

  /** Brings an element to the top of the form that it is in. */
  Inspector scrollsTo(String selector) {
    browser.script("document.querySelector(arguments[0]).scrollIntoView()", selector);
    return this;
  }

  /** For a person to look at. */
  Inspector photographs(String name) throws IOException {
    Files.createDirectories(SCREENSHOTS);
    Files.write(
        SCREENSHOTS.resolve(name + ".png"), browser.driver().getScreenshotAs(OutputType.BYTES));
    return this;
  }
}
