package oledqa.steps;

import static oledqa.api.OledAssertions.assertThat;
import static oledqa.steps.Faults.assertNone;

import io.cucumber.java.en.Then;
import oledqa.part.Golden;
import oledqa.trace.Hex;

/** Steps that compare a unit with the golden one. During a capture, they record it instead. */
public final class GoldenSteps {
  private final Session session;
  private final Likeness likeness;

  public GoldenSteps(Session session) {
    this.session = session;
    this.likeness = new Likeness(session);
  }

  @Then("each rail's current is near the golden unit's")
  @Meaning("Within 30 %, or it calls for review. Draw a checkerboard first.")
  public void currents() {
    likeness
        .rails()
        .forEach(
            rail ->
                compare(
                    rail,
                    new MeterFigure(
                        session, rail + " current", session.meters().milliamps(rail), "mA")));
  }

  @Then("each rail's current {string} is near the golden unit's")
  @Meaning(
      "The same for another state, under these words. A capture that lacks it is not compared.")
  public void currents(String state) {
    likeness.currentsIn(state);
  }

  @Then("the luminance is near the golden unit's")
  @Meaning("The same, for the light of the lit dots.")
  public void luminance() {
    compare(
        Golden.LUMINANCE,
        new MeterFigure(session, "luminance", session.meters().litLuminance(), "cd/m2"));
  }

  private void compare(String key, MeterFigure figure) {
    likeness.limitFor(key, figure).ifPresent(assertThat(figure)::isWithin);
  }

  @Then("the contrast setting for the typical luminance is recorded")
  @Meaning(
      "Tries contrast bytes on the picture last drawn, and notes the nearest on the unit. It is not"
          + " judged.")
  public void contrastSetting() {
    new ContrastSearch(session).record();
  }

  @Then("codes {word} to {word} show what the golden unit's {word} does")
  @Meaning("Every glyph of a font table, such as ws0010-ft00, dot for dot. Select the table first.")
  public void fontTable(String firstCode, String lastCode, String table) {
    assertNone(likeness.glyphFault(table, Hex.parse(firstCode, 0xFF), Hex.parse(lastCode, 0xFF)));
  }
}
