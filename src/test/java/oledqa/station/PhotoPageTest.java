package oledqa.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import oledqa.Browser;
import oledqa.Runs;
import oledqa.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;

/** Corners set with a mouse in Chromium. Screenshots land in {@code target/screenshots}. */
class PhotoPageTest {
  /** Shown as 420 by 100 pixels, with the dots' area from (10, 10) to (394, 74). */
  private static final Path TURNED =
      Path.of("src/test/resources/oledqa/camera/turned.tif").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void clickedCornersGiveTheReadingAndItsCommand() throws IOException {
    try (Served station = Served.training(folder, Duration.ZERO);
        Browser browser = new Browser()) {
      browser.driver().manage().window().setSize(new Dimension(1366, 900));
      browser.driver().get(station.address() + "photo.html");
      Inspector inspector = new Inspector(browser).sees("#part", Runs.MCOT);
      browser.find("#part").sendKeys(Runs.MCOT);
      browser.find("#file").sendKeys(Path.of("pom.xml").toAbsolutePath().toString());
      inspector.sees("#reading", "pom.xml: is not a PNG");
      browser.find("#file").sendKeys(TURNED.toString());
      inspector.sees("#step", "top left");

      WebElement view = browser.find("#view");
      Actions mouse = new Actions(browser.driver(), Duration.ZERO);
      mouse.scrollFromOrigin(ScrollOrigin.fromElement(view), 0, 100).perform();
      double zoom = 0.8 * (view.getSize().getWidth() - 2) / 420;
      for (int[] at : new int[][] {{10, 10}, {394, 10}, {394, 74}, {10, 74}}) {
        int x = (int) Math.round((at[0] - 210) * zoom);
        mouse.moveToElement(view, x, (int) Math.round((at[1] - 50) * zoom)).click().perform();
      }
      inspector.sees("#reading", "dots lit").sees("#reading", "place open").photographs("photo");
      String command = inspector.read("#reading code");
      assertThat(command).contains("--corners-as shown");
      Cli run = Cli.run("photo", "--part", Runs.MCOT, "--corners", command.split("\"")[1], TURNED);
      assertThat(run.out()).contains(inspector.read(".trusted"));

      mouse.clickAndHold().moveByOffset(0, -30).release().perform();
      inspector.sees("#reading", "Refused").photographs("photo-refused");
      assertThat(browser.imageWidth("#reading img")).isPositive();
    }
  }
}
