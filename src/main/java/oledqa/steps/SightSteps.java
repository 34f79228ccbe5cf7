package oledqa.steps;

import static oledqa.api.OledAssertions.assertThat;
import static oledqa.steps.Faults.assertNone;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.time.Duration;
import oledqa.input.InputException;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.picture.Region;

/** Steps that look at the glass. */
public final class SightSteps {
  private final Session session;
  private final Glass glass;
  private final Motion motion;

  public SightSteps(Session session) {
    this.session = session;
    this.glass = session.profile().glass();
    this.motion = new Motion(session);
  }

  @When("the host draws {picture}")
  @Meaning("Shows the picture on a started module, in whatever way its controller needs.")
  public void draw(Dots picture) {
    session.draw(picture);
  }

  @Then("the glass shows {picture}{remark}")
  @Meaning("Every dot is lit or dark as the picture says.")
  public void shows(Dots picture, String remark) {
    assertThat(session.lookFor(picture)).shows(picture);
  }

  @Then("the glass shows these dots at its top left:")
  @Meaning("Takes a text block of # (lit) and . (dark). The rest of the glass is dark.")
  public void showsDots(String rows) {
    Dots corner = Dots.parse(rows.lines().map(String::strip).toList());
    if (corner.width() > glass.width() || corner.height() > glass.height()) {
      throw new InputException(
          "these dots do not fit on a glass of " + glass.width() + "x" + glass.height());
    }
    assertThat(session.look("")).shows(glass.picture(corner::lit));
  }

  @Then("the glass shows {text}{remark}")
  @Meaning(
      "Letters, digits and common signs in the unit's own font; other characters as on the golden"
          + " unit, or for review with none. No cursor shows.")
  public void showsText(Text text, String remark) {
    assertThat(session.look("")).showsText(text.lines(), glass.dark());
  }

  @Then("the glass shows {text} with the cursor at line {int}, column {int}")
  @Meaning("The same, with the underline. Lines and columns count from 1, as in the datasheets.")
  public void showsTextAndCursor(Text text, int line, int column) {
    if (line < 1 || line > glass.lines() || column < 1 || column > glass.columns()) {
      throw new InputException("this glass has no line " + line + ", column " + column);
    }
    Dots cursor =
        glass.picture(
            (x, y) -> y == line * Glass.CELL_HEIGHT - 1 && x / Glass.CELL_WIDTH == column - 1);
    assertThat(session.look("")).showsText(text.lines(), cursor);
  }

  @Then("each code shows its character, dot for dot:")
  @Meaning(
      "Takes a chart: on each line a hex code, a space, and the characters from that code on; ∅ is"
          + " not judged. With no golden unit it calls for review, and only a blank letter fails.")
  public void showsWholeChart(String chart) {
    assertNone(session.alphabet().findFaultIn(chart));
  }

  @Then("each letter, digit and common sign is drawn soundly")
  @Meaning(
      "Shows every code of the start-up's table. Each must be as on the golden unit; with none, no"
          + " letter may be blank, nor many alike, nor a row dark in all. An operator is shown one"
          + " screenful.")
  public void lettersAreSound() {
    assertNone(session.alphabet().findFault());
  }

  @Then("the glass blinks within {string} and nowhere else")
  @Meaning("Dots in these places change and change back within 2.5 s.")
  public void blinks(String places) {
    assertNone(motion.blinkingWithin(Region.parse(places, glass)));
  }

  @Then("exactly {int} dot(s) is/are lit, within {string}")
  @Meaning("For a picture that is moving, where the oscillator's tolerance leaves its place open.")
  public void litWithin(int count, String places) {
    assertNone(motion.litWithin(count, places));
  }

  @Then("the picture holds still for {int} ms")
  @Meaning("No dot changes in that time.")
  public void holdsStill(int millis) {
    assertNone(motion.stillFor(Duration.ofMillis(millis)));
  }
}
