package com.example.oled;

import static oledqa.api.OledAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import oledqa.api.Look;
import oledqa.api.Unit;
import oledqa.picture.Dots;

/** Steps for a picture that our own firmware draws. One object serves one scenario. */
public final class ProgressBarSteps {
  private final Unit unit;
  private Dots bar;

  public ProgressBarSteps(Unit unit) {
    this.unit = unit;
    this.bar = unit.glass().dark();
  }

  @When("our firmware shows a bar at {int} %")
  public void showBar(int percent) {
    int length = unit.glass().width() * percent / 100;
    bar = unit.glass().picture((x, y) -> x < length && y >= 4 && y < 12);
    unit.draw(bar);
    unit.attach("Bar", length + " dots long");
  }

  @Then("the bar is on the glass")
  public void barShows() {
    Look look = unit.look();
    assertThat(look).shows(bar);
    // AssertJ's own assertions fail the unit too.
    assertThat(look.luminance(0, 4)).as("the light of the bar's first dot").isGreaterThan(30);
  }

  @Then("the first rail draws at most {double} mA")
  public void withinBudget(double milliamps) {
    assertThat(unit.current(unit.rails().get(0))).isAtMost(milliamps);
  }
}
