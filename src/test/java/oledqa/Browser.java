package oledqa;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Headless Chromium, from the PATH. A look-up waits for its element to appear. */
public final class Browser implements AutoCloseable {
  private final ChromeDriverService service;
  private final RemoteWebDriver driver;

  public Browser() throws IOException {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Prerequisites.program("chromium").toFile())
            .addArguments(
                "--headless",
                "--window-size=1500,1100",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Prerequisites.program("chromedriver").toFile())
            .build();
    service.start();
    try {
      driver = new RemoteWebDriver(service.getUrl(), options, false);
    } catch (RuntimeException e) {
      service.stop();
      throw e;
    }
    driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
  }

  /** Opens the report in a folder at its overview, and forgets what earlier pages logged. */
  public void open(Path folder) throws JsonProcessingException {
    driver.get("about:blank");
    requests();
    errors();
    driver.get(folder.resolve("index.html").toUri().toString());
    find(".qa-units");
  }

  public RemoteWebDriver driver() {
    return driver;
  }

  public WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** The first element of a class that has some words in it. The words hold no apostrophe. */
  public WebElement find(String className, String words) {
    return driver.findElement(
        By.xpath(
            "//*[contains(concat(' ', @class, ' '), ' %s ')][contains(., '%s')]"
                .formatted(className, words)));
  }

  /** The visible text of an element, once it has any. */
  public String text(String selector) {
    return await(selector, "element.innerText").toString().replaceAll("\\s+", " ").strip();
  }

  /** The width of an image's own pixels, once they have loaded. */
  public long imageWidth(String selector) {
    return (Long) await(selector, "element.naturalWidth");
  }

  /** Polls inside the page, because Allure draws an attachment empty and then replaces it. */
  private Object await(String selector, String property) {
    return driver.executeAsyncScript(
        """
        const [selector, done] = arguments;
        (function poll() {
          const element = document.querySelector(selector);
          const value = element && element.checkVisibility() && %s;
          value ? done(value) : setTimeout(poll, 20);
        })();
        """
            .formatted(property),
        selector);
  }

  public List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream().map(WebElement::getText).toList();
  }

  public void openTab(String tab, String title) {
    find(".side-nav a[href='#" + tab + "']").click();
    find("pane__title", title);
  }

  public Object script(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** The addresses that the page has asked for since the last call. */
  public List<String> requests() throws JsonProcessingException {
    List<String> addresses = new ArrayList<>();
    ObjectMapper json = new ObjectMapper();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = json.readTree(entry.getMessage()).path("message");
      if (event.path("method").asText().equals("Network.requestWillBeSent")) {
        addresses.add(event.at("/params/request/url").asText());
      }
    }
    return addresses;
  }

  /** Script errors, and whatever the page's security policy has blocked, since the last call. */
  public List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    try {
      driver.quit();
    } finally {
      service.stop();
    }
  }
}
